import type {
  AnyType,
  ArrayType,
  ComplementType,
  Definition,
  DifferenceType,
  EnumType,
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
  TaggedUnionType,
  Type,
  UnionType,
  UnknownType,
} from './types.js';

export const ANY: AnyType = { kind: 'any' };
export const NEVER: NeverType = { kind: 'never' };
export const UNKNOWN: UnknownType = { kind: 'unknown' };

export function ref(name: string, ...args: Type[]): ReferenceType {
  return { kind: 'reference', name, args };
}

export function instance(definition: Definition, ...args: Type[]): InstanceType {
  return { kind: 'instance', definition, args };
}

export function record(fields: Readonly<Record<string, Type>>): RecordType {
  return { kind: 'record', fields: Object.entries(fields).map(([name, type]) => ({ name, type })) };
}

export function enumOf(...members: string[]): EnumType {
  return { kind: 'enum', members };
}

export function taggedUnion(tags: Readonly<Record<string, Type | undefined>>): TaggedUnionType {
  return { kind: 'tagged-union', tags: Object.entries(tags).map(([name, payload]) => ({ name, payload })) };
}

export function array(length: number, element: Type): ArrayType {
  return { kind: 'array', length, element };
}

export function literal(value: Scalar): LiteralType {
  return { kind: 'literal', value };
}

export function interval(ends: Interval): IntervalType {
  return { ...ends, kind: 'interval' };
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

/** A bare name stands for a parameter without a constraint. */
type ParameterList = readonly (string | Parameter)[];

function toParameters(list: ParameterList): Parameter[] {
  return list.map((parameter) => (typeof parameter === 'string' ? { name: parameter } : parameter));
}

export function baseType(
  name: string,
  parameters: ParameterList = [],
  traits: Pick<Definition, 'permitsRecursion' | 'scalar'> = {},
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
