// Takes `|`, `&`, `-` and `not` apart at the top of resolved types.
import { ANY } from '../builders.js';
import { haveSameConstructor, isNamed } from '../constructors.js';
import { deeper } from '../limits.js';
import type { SubtypingOptions } from '../options.js';
import { alternativesOf, isOperation, unionOf } from '../structure.js';
import type { NominalType, Scalar, Type, UnionType, VariableType } from '../types.js';
import { ValueSet } from '../values/value-set.js';
import type { Condition, Conjunction } from './search.js';

/** A condition that is met in one of several ways, such as being inside a union or outside an intersection. */
export interface Disjunction extends Condition {
  readonly ways: readonly Condition[];
}

/** A conjunction of atoms, which are types that cannot be taken apart, and the disjunctions that are left. */
export interface Flattened {
  readonly inside: Type[];
  readonly outside: Type[];
  readonly disjunctions: Disjunction[];
  hasUnknown: boolean;
}

/** Those of `values` that lie in every required atom and in no excluded one. */
export interface Clause {
  readonly values: ValueSet;
  /** Names, and constructors that are all the same. */
  readonly required: readonly Type[];
  readonly excluded: readonly Type[];
}

/** The members of a union, with those of nested unions. */
export interface Members {
  /** Of all members that a value set can express. */
  readonly values: ValueSet;
  /** The union of those members. */
  readonly scalars: Type;
  readonly others: readonly Type[];
}

export interface FlattenOptions extends SubtypingOptions {
  /** For rewriting a type: every atom is one that was written, and names are atoms too. */
  readonly asWritten?: boolean;
}

export class Flattener {
  readonly #values = new WeakMap<Type, ValueSet | false>();
  readonly #members = new WeakMap<UnionType, Members>();
  readonly #operands = new WeakMap<Type, readonly Condition[]>();

  constructor(private readonly options: FlattenOptions) {}

  flatten({ inside, outside }: Conjunction): Flattened {
    const flat: Flattened = { inside: [], outside: [], disjunctions: [], hasUnknown: false };
    // Types may share parts, and each is taken apart once for each side.
    let opened: [inside: Set<Type>, outside: Set<Type>] | undefined;

    const add = (type: Type, isInside: boolean, depth: number): void => {
      if (type.kind === 'unknown') flat.hasUnknown = true;
      if (this.#isAtom(type)) return void (isInside ? flat.inside : flat.outside).push(type);
      const seen = (opened ??= [new Set(), new Set()])[isInside ? 0 : 1];
      if (seen.has(type)) return;
      seen.add(type);

      const operands = this.#operandsOf(type);
      const isDisjunction = (type.kind === 'union') === isInside && operands.length > 1;
      if (isDisjunction) flat.disjunctions.push({ type, isInside, ways: isInside ? operands : operands.map(negated) });
      else for (const operand of operands) add(operand.type, operand.isInside === isInside, deeper(depth));
    };

    for (const type of inside) add(type, true, 0);
    for (const type of outside) add(type, false, 0);
    return flat;
  }

  /** Sorts atoms into a value set and the rest; `undefined` if that alone shows that no value is left. */
  clauseOf({ inside, outside }: Conjunction): Clause | undefined {
    const [[kept, required], [removed, excluded]] = [this.#partition(inside), this.#partition(outside)];
    const values = valuesBetween(kept, removed);
    const constructor = required.find((type) => !isNamed(type));
    if (!constructor) return values.isEmpty() ? undefined : { values, required, excluded };

    const isRelevant = (type: Type): boolean => isNamed(type) || haveSameConstructor(constructor, type);
    // A value set holds either all constructed values or none.
    if (!values.others.inverted || !required.every(isRelevant)) return undefined;
    return { values: ValueSet.ALL, required, excluded: excluded.filter(isRelevant) };
  }

  /** The values of a type, if a value set can express them. */
  valuesOf(type: Type, depth = 0): ValueSet | undefined {
    switch (type.kind) {
      case 'any':
        return ValueSet.ALL;
      case 'never':
        return ValueSet.NONE;
      case 'literal':
        return ValueSet.of(type.value);
      case 'interval':
      case 'string-interval':
        return ValueSet.interval(type);
      case 'instance':
        return type.args.length === 0 ? ValueSet.base(type.definition) : undefined;
      case 'union': {
        const { values, others } = this.membersOf(type, depth);
        return others.length === 0 ? values : undefined;
      }
      case 'enum':
      case 'intersection':
      case 'difference':
      case 'complement': {
        let values = this.#values.get(type);
        if (values === undefined) this.#values.set(type, (values = this.#combineValues(type, depth) ?? false));
        return values || undefined;
      }
      default:
        return undefined;
    }
  }

  membersOf(union: UnionType, depth = 0): Members {
    let members = this.#members.get(union);
    if (!members) this.#members.set(union, (members = this.#sortMembers(union, deeper(depth))));
    return members;
  }

  #sortMembers(union: UnionType, depth: number): Members {
    const isNested = union.members.some(({ kind }) => kind === 'union');
    const [literals, sets, scalars, others]: [Scalar[], ValueSet[], Type[], Type[]] = [[], [], [], []];
    for (const member of isNested ? alternativesOf(union) : union.members) {
      const values = member.kind !== 'literal' && this.valuesOf(member, depth);
      if (member.kind === 'literal') literals.push(member.value);
      else if (values) sets.push(values);
      (values === undefined ? others : scalars).push(member);
    }
    if (literals.length > 0) sets.push(ValueSet.ofAll(literals));
    return { values: ValueSet.unionOf(sets), scalars: others.length > 0 ? unionOf(scalars) : union, others };
  }

  #combineValues(type: Type, depth: number): ValueSet | undefined {
    // Once the order counts, an enum is more than the set of its members.
    if (type.kind === 'enum') return this.options.enumOrder === 'prefix' ? undefined : ValueSet.members(type.members);
    const [kept, removed]: [ValueSet[], ValueSet[]] = [[], []];
    for (const operand of this.#operandsOf(type)) {
      const values = this.valuesOf(operand.type, deeper(depth));
      if (!values) return undefined;
      (operand.isInside ? kept : removed).push(values);
    }
    return valuesBetween(kept, removed);
  }

  #partition(atoms: readonly Type[]): [ValueSet[], Type[]] {
    const [sets, others]: [ValueSet[], Type[]] = [[], []];
    for (const atom of atoms.length > 1 ? new Set(atoms) : atoms) {
      const values = this.valuesOf(atom);
      if (values) sets.push(values);
      else others.push(atom);
    }
    return [sets, others];
  }

  #isAtom(type: Type): boolean {
    if (isOperation(type)) return this.valuesOf(type) !== undefined;
    if (this.options.asWritten) return true;
    if (type.kind === 'nominal') return type.body.kind === 'any';
    return type.kind === 'variable' ? type.constraint.kind === 'any' : type.kind !== 'recursive';
  }

  /** Conditions of which a value of `type` meets one if that is a union, and all if it is not. */
  #operandsOf(type: Type): readonly Condition[] {
    let operands = this.#operands.get(type);
    if (!operands) this.#operands.set(type, (operands = this.#listOperands(type)));
    return operands;
  }

  #listOperands(type: Type): Condition[] {
    switch (type.kind) {
      case 'union': {
        const { values, scalars, others } = this.membersOf(type);
        return (values.isEmpty() ? others : [scalars, ...others]).map(inside);
      }
      case 'intersection':
        return (this.options.asWritten || this.options.partByPart ? type.members : withRecordsJoined(type.members)).map(
          inside,
        );
      case 'difference':
        return type.members.map((member, index) => ({ type: member, isInside: index === 0 }));
      case 'complement':
        return [{ type: type.operand, isInside: false }];
      case 'recursive':
        return [inside(type.unfold())];
      case 'nominal':
      case 'variable':
        return [brandOf(type), type.kind === 'nominal' ? type.body : type.constraint].map(inside);
      default:
        return [inside(type)];
    }
  }
}

function valuesBetween(kept: readonly ValueSet[], removed: readonly ValueSet[]): ValueSet {
  const common = kept.reduce((values, set) => values.intersection(set), ValueSet.ALL);
  return removed.length === 0 ? common : common.difference(ValueSet.unionOf(removed));
}

function inside(type: Type): Condition {
  return { type, isInside: true };
}

function negated({ type, isInside }: Condition): Condition {
  return { type, isInside: !isInside };
}

/** A nominal type or a variable holds those values of its body that carry its brand. Any value may carry any brands. */
function brandOf(type: NominalType | VariableType): Type {
  if (type.kind === 'variable') return { kind: 'variable', parameter: type.parameter, constraint: ANY };
  return { kind: 'nominal', definition: type.definition, args: type.args, body: ANY };
}

/** Makes `Base & struct { kind 1 }` one atom. A field that is then listed twice has to meet both of its types. */
function withRecordsJoined(members: readonly Type[]): readonly Type[] {
  const isOpenRecord = (type: Type): boolean => type.kind === 'record' && !type.closed;
  if (members.filter(isOpenRecord).length < 2) return members;
  const fields = members.flatMap((type) => (type.kind === 'record' && !type.closed ? type.fields : []));
  return [{ kind: 'record', fields }, ...members.filter((type) => !isOpenRecord(type))];
}
