import { foldHalves } from '../fold.js';
import { deeper, LimitReached, LIMITS } from '../limits.js';
import type { Scalar, Type } from '../types.js';
import { ValueSet } from '../values/value-set.js';
import { areOfOneSort, type SubtypingOptions } from './structural.js';

/**
 * Those of `values` that lie in every required type and in no excluded one. These types are the ones that a value
 * set cannot express: records, arrays, tagged unions, generic instances and nominal types.
 */
export interface Clause {
  readonly values: ValueSet;
  readonly required: readonly Type[];
  readonly excluded: readonly Type[];
}

/** A union of clauses. At most one of them is `values` alone, and it comes first. */
export type NormalForm = readonly Clause[];

export interface NormalFormOptions extends SubtypingOptions {
  /** Does not look behind the names of nominal and recursive types. */
  readonly keepNames?: boolean;
}

/** Multiplies out `|`, `&`, `-` and `not` at the top of resolved types. */
export class NormalForms {
  readonly #inside = new WeakMap<Type, NormalForm>();
  readonly #outside = new WeakMap<Type, NormalForm>();

  constructor(private readonly options: NormalFormOptions = {}) {}

  /** The values inside a type or, with `inside` false, those outside it. */
  of(type: Type, inside = true, depth = 0): NormalForm {
    const known = inside ? this.#inside : this.#outside;
    let form = known.get(type);
    if (!form) known.set(type, (form = this.#compute(type, inside, deeper(depth))));
    return form;
  }

  /** Whether a value is among the scalars that a type lists. */
  holds(type: Type, value: Scalar): boolean {
    const [first] = this.of(type);
    return first !== undefined && isPlain(first) && first.values.has(value);
  }

  #compute(type: Type, inside: boolean, depth: number): NormalForm {
    const all = inside ? intersectForms : uniteForms;
    const some = inside ? uniteForms : intersectForms;
    switch (type.kind) {
      case 'unknown':
        // Nothing is known to be inside it or outside it, which is what lets it fit both ways.
        return [];
      case 'union': {
        // Scalars are united in one go, as a union may have thousands.
        const scalars = type.members.map((member) => this.#valuesOf(member));
        const values = ValueSet.unionOf(scalars.filter((set) => set !== undefined));
        const others = type.members.filter((_, index) => !scalars[index]);
        return some([formOf(values, inside), ...others.map((member) => this.of(member, inside, depth))]);
      }
      case 'intersection':
        return all(type.members.map((member) => this.of(member, inside, depth)));
      case 'difference':
        return all(type.members.map((member, index) => this.of(member, index === 0 ? inside : !inside, depth)));
      case 'complement':
        return this.of(type.operand, !inside, depth);
      default: {
        if (type.kind === 'recursive' && !this.options.keepNames) return this.of(type.unfold(), inside, depth);
        const values = this.#valuesOf(type);
        if (values) return formOf(values, inside);
        if (!inside) return [{ values: ValueSet.ALL, required: [], excluded: [type] }];
        const form = [{ values: ValueSet.ALL, required: [type], excluded: [] }];
        if (type.kind !== 'nominal' || this.options.keepNames) return form;
        return multiply(form, this.of(type.body, true, depth));
      }
    }
  }

  #valuesOf(type: Type): ValueSet | undefined {
    switch (type.kind) {
      case 'any':
        return ValueSet.ALL;
      case 'never':
        return ValueSet.NONE;
      case 'literal':
        return ValueSet.of(type.value);
      case 'interval':
        return ValueSet.interval(type);
      case 'enum':
        // Once the order counts, an enum is more than the set of its members.
        return this.options.enumOrder === 'prefix' ? undefined : ValueSet.members(type.members);
      case 'instance':
        return type.args.length === 0 ? ValueSet.base(type.definition) : undefined;
      default:
        return undefined;
    }
  }
}

export function isPlain({ required, excluded }: Clause): boolean {
  return required.length === 0 && excluded.length === 0;
}

/** Whether a required or excluded type holds no scalar. A mere name may stand for anything. */
export function isStructured(type: Type): boolean {
  return type.kind !== 'nominal' && type.kind !== 'recursive' && type.kind !== 'reference';
}

function formOf(set: ValueSet, inside = true): NormalForm {
  const values = inside ? set : set.complement();
  return values.isEmpty() ? [] : [{ values, required: [], excluded: [] }];
}

function uniteForms(forms: readonly NormalForm[]): NormalForm {
  const clauses = [...new Set(forms.flat())];
  const values = ValueSet.unionOf(clauses.filter(isPlain).map((clause) => clause.values));
  return [...formOf(values), ...clauses.filter((clause) => !isPlain(clause))];
}

function intersectForms(forms: readonly NormalForm[]): NormalForm {
  return foldHalves([...new Set(forms)], multiply, formOf(ValueSet.ALL));
}

function multiply(first: NormalForm, second: NormalForm): NormalForm {
  checkProduct(first, second);
  const products = first.flatMap((left) =>
    second.flatMap((right): Clause[] => {
      const common = overlap(left, right);
      return common ? [{ ...common, excluded: merged(left.excluded, right.excluded) }] : [];
    }),
  );
  return products.length > 1 ? uniteForms([products]) : products;
}

export function checkProduct(first: NormalForm, second: NormalForm): void {
  const grows = first.length > 1 && second.length > 1;
  if (grows && first.length * second.length > LIMITS.alternatives) throw new LimitReached('alternatives');
}

/** What two clauses share, apart from their exclusions; `undefined` if that is plainly nothing. */
export function overlap(first: Clause, second: Clause): Omit<Clause, 'excluded'> | undefined {
  const required = merged(first.required, second.required);
  const shape = required.find(isStructured);
  if (!shape) {
    const values = first.values.intersection(second.values);
    return values.isEmpty() ? undefined : { values, required };
  }
  // A value set holds either all structured values or none.
  const admitsShapes = first.values.others.inverted && second.values.others.inverted;
  const agree = required.every((type) => type === shape || !isStructured(type) || areOfOneSort(shape, type));
  return admitsShapes && agree ? { values: ValueSet.ALL, required } : undefined;
}

function merged(first: readonly Type[], second: readonly Type[]): readonly Type[] {
  if (first.length === 0) return second;
  return second.length === 0 ? first : [...new Set([...first, ...second])];
}
