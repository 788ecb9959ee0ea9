import type {
  AnyType,
  ArrayType,
  ComplementType,
  Definition,
  DifferenceType,
  EnumType,
  Field,
  FunctionType,
  InstanceType,
  IntersectionType,
  Interval,
  IntervalType,
  LiteralType,
  NeverType,
  Parameter,
  RecordType,
  ReferenceType,
  Scalar,
  Scope,
  StringIntervalType,
  TaggedUnionType,
  TupleType,
  Type,
  UnionType,
  UnknownType,
  VariableType,
} from './types.js';
import { hasStringEnds } from './values/strings.js';

export const ANY: AnyType = { kind: 'any' };
export const NEVER: NeverType = { kind: 'never' };
export const UNKNOWN: UnknownType = { kind: 'unknown' };

export function ref(name: string, ...args: Type[]): ReferenceType {
  return { kind: 'reference', name, args };
}

export function instance(definition: Definition, ...args: Type[]): InstanceType {
  return { kind: 'instance', definition, args };
}

type OptionalField = Pick<Field, 'type' | 'optional'>;
type FieldTable = Readonly<Record<string, Type | OptionalField>>;

export function record(fields: FieldTable): RecordType {
  return {
    kind: 'record',
    fields: Object.entries(fields).map(([name, field]) =>
      'kind' in field ? { name, type: field } : { name, ...field },
    ),
  };
}

export function closedRecord(fields: FieldTable): RecordType {
  return { ...record(fields), closed: true };
}

/** A field that may be missing, as in `record({ a: optional(ref('int')) })`. */
export function optional(type: Type): OptionalField {
  return { type, optional: true };
}

export function tuple(...items: Type[]): TupleType {
  return { kind: 'tuple', items };
}

export function func(parameters: readonly Type[], result: Type): FunctionType {
  return { kind: 'function', parameters, result };
}

export function enumOf(...members: string[]): EnumType {
  return { kind: 'enum', members };
}

export function taggedUnion(tags: Readonly<Record<string, Type | undefined>>): TaggedUnionType {
  return { kind: 'tagged-union', tags: Object.entries(tags).map(([name, payload]) => ({ name, payload })) };
}

/** A single number is the least length. */
export function array(length: number | Pick<Interval<number>, 'min' | 'max'>, element: Type): ArrayType {
  if (typeof length === 'number') return { kind: 'array', length, element };
  return { kind: 'array', length: length.min ?? 0, maxLength: length.max, element };
}

export function literal(value: Scalar): LiteralType {
  return { kind: 'literal', value };
}

export function interval(ends: Interval<string>): StringIntervalType;
export function interval(ends: Interval): IntervalType;
export function interval(ends: Interval | Interval<string>): IntervalType | StringIntervalType {
  return hasStringEnds(ends) ? { ...ends, kind: 'string-interval' } : { ...ends, kind: 'interval' };
}

export function union(...members: Type[]): UnionType {
  return { kind: 'union', members };
}

export function intersection(...members: Type[]): IntersectionType {
  return { kind: 'intersection', members };
}

export function difference(first: Type, ...excluded: Type[]): DifferenceType {
  return { kind: 'difference', members: [first, ...excluded] };
}

export function not(operand: Type): ComplementType {
  return { kind: 'complement', operand };
}

/** A new rigid type variable, different from every other. `constraint` is a resolved type. */
export function variable(name: string, constraint: Type = ANY): VariableType {
  return { kind: 'variable', parameter: { name }, constraint };
}

/** A name alone stands for a parameter without a constraint. */
type ParameterList = readonly (string | Parameter)[];

function toParameters(list: ParameterList): Parameter[] {
  return list.map((parameter) => (typeof parameter === 'string' ? { name: parameter } : parameter));
}

export function baseType(
  name: string,
  parameters: ParameterList = [],
  traits: Pick<Definition, 'permitsRecursion' | 'scalar' | 'collection'> = {},
): Definition {
  return { name, parameters: toParameters(parameters), ...traits };
}

export function alias(name: string, body: Type, parameters: ParameterList = []): Definition {
  return { name, parameters: toParameters(parameters), body };
}

export function nominal(name: string, body: Type, parameters: ParameterList = []): Definition {
  return { ...alias(name, body, parameters), nominal: true };
}

/** A scope whose definitions see each other, and those of `parent` that they do not hide. */
export function scopeOf(definitions: Iterable<Definition>, parent?: Scope): Scope {
  const entries = new Map<string, ReturnType<Scope['lookup']>>();
  const scope: Scope = { lookup: (reference) => entries.get(reference.name) ?? parent?.lookup(reference) };
  for (const definition of definitions) entries.set(definition.name, { definition, scope });
  return scope;
}
