import { ANY, NEVER, not } from '../builders.js';
import { CONSTRUCTOR_KINDS, isNamed } from '../constructors.js';
import { Flattener, type Clause } from '../emptiness/flatten.js';
import { Interner } from '../interner.js';
import { asLimitError, deeper, type LimitError } from '../limits.js';
import { printType } from '../notation/print.js';
import type { SubtypingOptions } from '../options.js';
import { SCALAR_TYPES } from '../standard.js';
import {
  alternativesOf,
  descendantsOf,
  intersectionOf,
  isOperation,
  mapParts,
  partsBehindNames,
  partsOf,
  unionOf,
} from '../structure.js';
import { Subtyping } from '../subtyping/subtyping.js';
import type { Result, Tag, TaggedUnionType, Type } from '../types.js';
import { membersOfValues, typeOfValues, type ScalarTypes } from '../values/to-type.js';
import { withoutAbsorbed } from './absorb.js';
import { isValueSet, normalForm } from './normal-form.js';
import { piecesOf } from './pieces.js';

export interface SimplifyOptions extends SubtypingOptions {
  /** Leaves the inside of each alias as it is, and keeps an alias in a union whole unless that takes more members. */
  readonly aliases?: boolean | undefined;
}

/**
 * A plainer resolved type with the same values. It is the very same object if there is nothing to simplify, or if
 * any part is unknown.
 */
export function simplify(type: Type, options: SimplifyOptions = {}): Result<Type, LimitError> {
  return simplifyWith(new Subtyping(options), type, options.aliases);
}

/** Like `simplify`, with the options and the memory of `subtyping`. */
export function simplifyWith(subtyping: Subtyping, type: Type, keepsAliases = false): Result<Type, LimitError> {
  const scalars = { ...SCALAR_TYPES, ...subtyping.options.scalars };
  for (const part of descendantsOf(type, partsBehindNames)) {
    if (part.kind === 'unknown') return { ok: true, value: type };
    if (part.kind === 'instance' && part.definition.scalar) scalars[part.definition.scalar] = part.definition;
  }
  try {
    return { ok: true, value: new Simplifier(subtyping, scalars, keepsAliases).simplify(type, 0) };
  } catch (thrown) {
    return { ok: false, error: asLimitError(thrown) };
  }
}

class Simplifier {
  readonly #simplified = new Map<Type, Type>();
  readonly #interner = new Interner();
  readonly #flattener: Flattener;

  constructor(
    private readonly subtyping: Subtyping,
    private readonly scalars: ScalarTypes,
    private readonly keepsAliases: boolean,
  ) {
    this.#flattener = new Flattener({ ...subtyping.options, asWritten: true });
  }

  /** Rewrites until nothing changes, which is what makes simplifying idempotent. */
  simplify(type: Type, depth: number): Type {
    if (this.#isKeptWhole(type)) return type;
    let simple = this.#simplified.get(type);
    if (simple) return simple;

    const inner = deeper(depth);
    const withSimpleParts = mapParts(type, (part) => this.simplify(part, inner));
    const rewritten = this.#rewrite(withSimpleParts, inner);
    simple = looksTheSame(rewritten, withSimpleParts) ? withSimpleParts : this.simplify(rewritten, inner);
    this.#simplified.set(type, simple).set(simple, simple);
    return simple;
  }

  readonly #isKeptWhole = (type: Type): boolean => this.keepsAliases && type.alias !== undefined;
  readonly #fits = (sub: Type, sup: Type): boolean => this.subtyping.fits(sub, sup);
  readonly #isEmpty = (type: Type): boolean => this.subtyping.isEmpty(type);

  /** One step at the top of a type whose parts are simple. */
  #rewrite(type: Type, depth: number): Type {
    if (type.kind !== 'interval' && type.kind !== 'string-interval' && !isOperation(type)) return this.#pruned(type);
    if (type.kind === 'union' && this.#fits(ANY, type)) return ANY;

    const form = normalForm(type, this.#flattener);
    const members = alternativesOf(unionOf(form.map((clause) => this.#typeOfClause(clause, depth))));
    const rebuilt = form.every(isValueSet) ? members : this.#withTagsUnited(withoutAbsorbed(members, this.#fits));
    return type.kind === 'union' ? this.#shorterUnion(type, rebuilt) : unionOf(rebuilt);
  }

  /** A constructor without what can hold no value. */
  #pruned(type: Type): Type {
    if (!CONSTRUCTOR_KINDS.has(type.kind) && type.kind !== 'enum') return type;
    if (this.#isEmpty(type)) return NEVER;
    if (type.kind !== 'tagged-union' || this.subtyping.options.partByPart) return type;
    const tags = type.tags.filter(({ payload }) => !payload || !this.#isEmpty(payload));
    return tags.length < type.tags.length ? { kind: 'tagged-union', tags } : type;
  }

  /** The writer's own members and order stay, unless some of them can be merged. */
  #shorterUnion(union: Type, rebuilt: readonly Type[]): Type {
    const written = alternativesOf(union, this.#isKeptWhole);
    const mayShrink = written.length > rebuilt.length || written.some(this.#isKeptWhole);
    const kept = mayShrink ? withoutAbsorbed(written, this.#fits) : written;
    return unionOf(kept.length <= rebuilt.length ? kept : rebuilt);
  }

  /** Makes `union { A } | union { B }` one tagged union, unless a tag has a payload in one and none in the other. */
  #withTagsUnited(members: readonly Type[]): readonly Type[] {
    const unions = members.filter(
      (type): type is TaggedUnionType => type.kind === 'tagged-union' && !this.#isKeptWhole(type),
    );
    if (unions.length < 2 || this.subtyping.options.partByPart) return members;
    const tags = new Map<string, Tag>();
    for (const tag of unions.flatMap((union) => union.tags)) {
      const known = tags.get(tag.name) ?? tag;
      if (!known.payload !== !tag.payload) return members;
      tags.set(
        tag.name,
        known.payload && tag.payload ? { ...known, payload: unionOf([known.payload, tag.payload]) } : known,
      );
    }
    const merged = new Set<Type>(unions);
    const united: Type = { kind: 'tagged-union', tags: [...tags.values()] };
    return members.flatMap((member) => (member === unions[0] ? united : merged.has(member) ? [] : member));
  }

  #typeOfClause(clause: Clause, depth: number): Type {
    const { values } = clause;
    if (isValueSet(clause)) return typeOfValues(values, this.scalars);
    // Merging would lose the name of an alias, which is needless if that lies within all the others.
    const named = clause.required.find(
      (type) => this.#isKeptWhole(type) && !isNamed(type) && clause.required.every((other) => this.#fits(type, other)),
    );
    const [piece] = piecesOf(
      named ? { ...clause, required: [named] } : clause,
      this.subtyping.options,
      this.#isEmpty,
      1,
    );
    if (!piece) return NEVER;

    const constructors = piece.required.map((type) => this.simplify(mapParts(type, this.#shared), depth));
    const scalars = values.others.inverted ? [] : [typeOfValues(values, this.scalars)];
    // The constructors take the place of the first one that was written.
    const place = Math.max(
      0,
      clause.required.findIndex((type) => !isNamed(type)),
    );
    const required = [...clause.required.filter(isNamed).toSpliced(place, 0, ...constructors), ...scalars];
    const included = intersectionOf(withoutAbsorbed(required, (type, by) => this.#fits(by, type)));
    const gaps = values.others.inverted ? membersOfValues(values.complement(), this.scalars) : [];
    const left = new Set(piece.excluded);
    const excluded = [...gaps, ...clause.excluded.filter((type) => isNamed(type) || left.has(type))];
    const overlapping = excluded.filter((type) => !this.subtyping.areDisjoint(included, type));

    const type = without(included, withoutAbsorbed(overlapping, this.#fits));
    return type !== clause.required[0] && this.#isEmpty(type) ? NEVER : type;
  }

  /** Merging makes intersections anew. Interning them keeps the result small where types share parts. */
  readonly #shared = (type: Type): Type =>
    type.kind === 'intersection' && !type.alias && !this.#simplified.has(type) ? this.#interner.intern(type) : type;
}

function without(included: Type, excluded: readonly Type[]): Type {
  if (excluded.length === 0) return included;
  if (included.kind === 'any') return not(unionOf(excluded));
  return { kind: 'difference', members: [included, ...excluded] };
}

/** Rewriting makes operators and scalars anew, and hands every other part on as the same object. */
function looksTheSame(first: Type, second: Type): boolean {
  if (first === second) return true;
  if (first.kind !== second.kind) return false;
  const [parts, others] = [partsOf(first), partsOf(second)];
  if (isOperation(first)) {
    return parts.length === others.length && parts.every((part, index) => looksTheSame(part, others[index] ?? part));
  }
  const options = { maxLength: Infinity };
  return parts.length + others.length === 0 && printType(first, options) === printType(second, options);
}
