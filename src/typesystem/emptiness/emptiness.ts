// The one decision procedure. `A` fits `B` if no value lies inside `A` and outside `B`, so this searches for such a
// value. The method is known as semantic subtyping.
import { instance, NEVER, UNKNOWN } from '../builders.js';
import { CONSTRUCTOR_KINDS, haveSameConstructor, isNamed } from '../constructors.js';
import { deeper, LimitReached, LIMITS } from '../limits.js';
import type { SubtypingOptions } from '../options.js';
import { isOperation, unfold } from '../structure.js';
import { compareParts, type PartComparison } from '../subtyping/parts.js';
import type { ArrayType, FunctionType, InstanceType, RecordType, TaggedUnionType, TupleType } from '../types.js';
import type { Scalar, Type, UnionType } from '../types.js';
import type { Example } from '../values/example.js';
import { selects, unusedName } from '../values/selection.js';
import type { ValueSet } from '../values/value-set.js';
import { fillParts } from './backtracking.js';
import { Flattener, type Clause } from './flatten.js';
import { findFunction } from './functions.js';
import { Memo } from './memo.js';
import { findRecord, findTuple } from './products.js';
import type { Conjunction, Search } from './search.js';
import { findArray, findCollection } from './sequences.js';
import { SimilarityIndex } from './similarity.js';
import { findTag } from './tags.js';

const UNKNOWN_VALUE: Example = { kind: 'opaque', types: [UNKNOWN] };

/** Its methods throw `LimitReached`. */
export class Emptiness implements Search {
  readonly flattener: Flattener;
  readonly #memo = new Memo();
  readonly #indexes = new WeakMap<UnionType, SimilarityIndex>();
  #depth = 0;
  #comparisons = 0;
  #steps = 0;

  constructor(readonly options: SubtypingOptions) {
    this.flattener = new Flattener(options);
  }

  /** Ends a question, so that the next has the whole of each limit. */
  finish(): void {
    this.#memo.tidy(this.#steps);
    this.#depth = this.#comparisons = this.#steps = 0;
  }

  spend(steps: number): void {
    if ((this.#steps += steps) > LIMITS.steps) throw new LimitReached('steps');
  }

  isSurelyEmpty(conjunction: Conjunction): boolean {
    const before = this.#memo.assumptions;
    return !this.find(conjunction) && this.#memo.assumptions === before;
  }

  find(conjunction: Conjunction): Example | undefined {
    const { inside, outside } = conjunction;
    if (inside.length === 1 && outside.length === 1) return this.findBetween(inside[0] as Type, outside[0] as Type);
    this.spend(inside.length + outside.length);
    const values = inside.length === 1 && outside.length === 0 && this.flattener.valuesOf(inside[0] as Type);
    if (values) return exampleOfValues(values, []);
    if (inside.every(isLeaf) && outside.every(isLeaf)) return this.#search(conjunction);
    return this.#memoized(conjunction, () => this.#search(conjunction));
  }

  /** A value of `given` that is no value of `wanted`. */
  findBetween(given: Type, wanted: Type): Example | undefined {
    if (given === wanted) return undefined;
    const sub = unfold(given);
    const sup = unfold(wanted);
    this.spend(1);
    if (fitsTrivially(sub, sup)) return undefined;

    const supValues = mayBeScalar(sub) && this.flattener.valuesOf(sup);
    if (supValues && sub.kind === 'literal') return supValues.has(sub.value) ? undefined : scalar(sub.value);
    const subValues = supValues && this.flattener.valuesOf(sub);
    if (subValues) return exampleOfValues(subValues.difference(supValues), []);

    const pair = { inside: [sub], outside: [sup] };
    return this.#memoized(pair, () => {
      if (sub.kind === 'union') return this.#findInMembers(sub, sup);
      return this.#fitsPlainly(sub, sup) ? undefined : this.#search(pair);
    });
  }

  #memoized(conjunction: Conjunction, search: () => Example | undefined): Example | undefined {
    return this.#memo.recall(this.#memo.entryOf(conjunction), () => {
      if (++this.#comparisons > LIMITS.comparisons) throw new LimitReached('comparisons');
      const depth = this.#depth;
      this.#depth = deeper(depth);
      const example = search();
      this.#depth = depth;
      return example;
    });
  }

  #findInMembers(sub: UnionType, sup: Type): Example | undefined {
    for (const member of sub.members) {
      const example = this.findBetween(member, sup);
      if (example) return example;
    }
    return undefined;
  }

  // The quick path. Most types that fit do so part by part, or through one member of a union. It only ever says yes.

  #fitsPlainly(sub: Type, sup: Type): boolean {
    return sup.kind === 'union' ? this.#fitsFewMembers(sub, sup) : this.#partsFit(sub, sup);
  }

  readonly #parts: PartComparison<true> = {
    compare: (sub, sup) => (this.findBetween(sub, sup) ? true : undefined),
    refuse: () => true,
    below: () => true,
    isEmpty: () => false,
  };

  #partsFit(sub: Type, sup: Type): boolean {
    this.spend(1);
    return haveSameConstructor(sub, sup) && !compareParts(sub, sup, this.#parts, this.options);
  }

  #fitsFewMembers(sub: Type, sup: UnionType): boolean {
    const subValues = this.flattener.valuesOf(sub);
    if (subValues) return subValues.isSubsetOf(this.flattener.membersOf(sup).values);

    const fits = (member: Type): boolean =>
      isOperation(sub) || isOperation(member) || isNamed(member)
        ? !this.findBetween(sub, member)
        : this.#partsFit(sub, member);
    const others = isShort(sup) ? sup.members : this.flattener.membersOf(sup).others;
    if (!SimilarityIndex.isWorthwhile(others)) return others.some(fits);
    let index = this.#indexes.get(sup);
    if (!index) this.#indexes.set(sup, (index = new SimilarityIndex(others)));
    const similar = index.similarTo(sub);
    if (similar.some(fits)) return true;
    return (similar.length > 1 && !this.find({ inside: [sub], outside: similar })) || index.scan(fits);
  }

  // The whole search.

  #search(conjunction: Conjunction): Example | undefined {
    const { inside, outside, disjunctions, hasUnknown } = this.flattener.flatten(conjunction);
    this.spend(inside.length + outside.length);
    // An unknown type passes every comparison. Where it is compared with nothing it has a value, or else a record with
    // an unknown field would be empty and fit everything.
    const isComparison = conjunction.outside.length > 0;
    if (hasUnknown) return isComparison ? undefined : UNKNOWN_VALUE;

    if (disjunctions.length === 0) {
      const clause = this.flattener.clauseOf({ inside, outside });
      return clause && this.#findInClause(clause);
    }
    const part = { inside, outside: isComparison && outside.length === 0 ? [NEVER] : outside };
    const choices = disjunctions.map(({ ways }) => ways.map((way) => ({ part: 0, ...way })));
    return fillParts(this, [part], choices)?.[0];
  }

  #findInClause({ values, required, excluded }: Clause): Example | undefined {
    // The value need carry no brand but those that are required.
    const brands = required.filter(isNamed);
    if (this.#someFits(brands, excluded)) return undefined;
    const constructors = required.filter((type) => !isNamed(type));
    const value =
      constructors.length === 0
        ? exampleOfValues(values, excluded)
        : this.#findConstructed(
            constructors,
            excluded.filter((type) => !isNamed(type)),
          );
    return value && brands.length > 0 ? { kind: 'branded', brands, value } : value;
  }

  /** All the types have the same constructor. */
  #findConstructed(required: readonly Type[], excluded: readonly Type[]): Example | undefined {
    if (this.options.partByPart) return this.#someFits(required, excluded) ? undefined : UNKNOWN_VALUE;
    const [first] = required;
    switch (first?.kind) {
      case 'record':
        return findRecord(this, required as RecordType[], excluded as RecordType[]);
      case 'tuple':
        return findTuple(this, required as TupleType[], excluded as TupleType[]);
      case 'tagged-union':
        return findTag(this, required as TaggedUnionType[], excluded as TaggedUnionType[]);
      case 'array':
        return findArray(this, required as ArrayType[], excluded as ArrayType[]);
      case 'function':
        return findFunction(this, required as FunctionType[], excluded as FunctionType[]);
      default:
        if (first?.kind === 'instance' && first.definition.collection) {
          return findCollection(this, required as [InstanceType], excluded as InstanceType[]);
        }
        // Nothing is known of what the caller's own base types hold, nor of what it means that an enum has an order.
        return this.#someFits(required, excluded) ? undefined : { kind: 'opaque', types: required };
    }
  }

  #someFits(subs: readonly Type[], sups: readonly Type[]): boolean {
    return subs.some((sub) => sups.some((sup) => sub === sup || this.#partsFit(sub, sup)));
  }
}

function fitsTrivially(sub: Type, sup: Type): boolean {
  if (sub === sup || sup.kind === 'any' || sup.kind === 'unknown') return true;
  if (sub.kind === 'unknown' || sub.kind === 'never') return true;
  if (sub.kind === 'union') return isShort(sub) && sub.members.every((member) => fitsTrivially(member, sup));
  if (sup.kind === 'union') return isShort(sup) && sup.members.some((member) => fitsTrivially(sub, member));
  if (sub.kind === 'literal') return sup.kind === 'literal' && sup.value === sub.value;
  return sub.kind === 'instance' && sub.args.length === 0 && haveSameConstructor(sub, sup);
}

/** Whether it is quicker to go through the members of a union than to sort them first. */
function isShort({ members }: UnionType): boolean {
  return members.length <= 8 && members.every(({ kind }) => kind !== 'union');
}

function mayBeScalar(type: Type): boolean {
  return type.kind === 'instance' ? type.args.length === 0 : !CONSTRUCTOR_KINDS.has(type.kind);
}

/** Whether a type leads to no other, so that deciding it again costs less than remembering it. */
function isLeaf(type: Type): boolean {
  return type.kind === 'instance' ? type.args.length === 0 : type.kind === 'literal' || type.kind === 'interval';
}

function scalar(value: Scalar): Example {
  return { kind: 'scalar', value };
}

/** A value of the set that lies in none of the `excluded` constructors. */
function exampleOfValues(values: ValueSet, excluded: readonly Type[]): Example | undefined {
  const value = values.sample();
  if (value !== undefined) return typeof value === 'object' ? { kind: 'member', name: value.member } : scalar(value);
  const { others } = values;
  if (others.inverted) {
    const listed = new Set(excluded.flatMap((type) => (type.kind === 'enum' ? type.members : [])));
    return { kind: 'member', name: unusedName((name) => !selects(others, name) || listed.has(name), 'Other') };
  }
  const [base] = others.listed;
  return typeof base === 'object' ? { kind: 'opaque', types: [instance(base)] } : undefined;
}
