/** Types are immutable values. Each may carry the caller's own `meta`, such as a source span; the engine only keeps it. */
interface Common {
  readonly meta?: unknown;
  /** Set by the resolver: the outermost alias that led to this type, with its resolved arguments. For display only. */
  readonly alias?: { readonly name: string; readonly args: readonly Type[] } | undefined;
}

/** A name as it is written, such as `list<int>`, `Pair<A, B>` or `T`. The resolver replaces it. */
export interface ReferenceType extends Common {
  readonly kind: 'reference';
  readonly name: string;
  readonly args: readonly Type[];
}

/** A base type with its arguments. Two instances are of one base type if they share the definition object. */
export interface InstanceType extends Common {
  readonly kind: 'instance';
  readonly definition: Definition;
  readonly args: readonly Type[];
}

/** The point where a resolved type leads back to an alias that encloses it. */
export interface RecursiveType extends Common {
  readonly kind: 'recursive';
  readonly definition: Definition;
  readonly args: readonly Type[];
  /** The resolved type that this stands for; always the same object, and never itself `recursive`. */
  readonly unfold: () => Type;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  /** The field may be missing. If it is there, it has `type`. */
  readonly optional?: boolean | undefined;
  readonly meta?: unknown;
}

export interface RecordType extends Common {
  readonly kind: 'record';
  readonly fields: readonly Field[];
  /** A value has no other fields. Those of an open record may have any others. */
  readonly closed?: boolean | undefined;
}

export interface TupleType extends Common {
  readonly kind: 'tuple';
  readonly items: readonly Type[];
}

/** Functions that accept these arguments and, if they return, give a `result`. */
export interface FunctionType extends Common {
  readonly kind: 'function';
  readonly parameters: readonly Type[];
  readonly result: Type;
}

export interface EnumType extends Common {
  readonly kind: 'enum';
  readonly members: readonly string[];
}

/** `A | B`. The resolver keeps the members as written: it neither flattens nor removes repeats. */
export interface UnionType extends Common {
  readonly kind: 'union';
  readonly members: readonly Type[];
}

export interface Tag {
  readonly name: string;
  readonly payload: Type | undefined;
  readonly meta?: unknown;
}

export interface TaggedUnionType extends Common {
  readonly kind: 'tagged-union';
  readonly tags: readonly Tag[];
}

export interface ArrayType extends Common {
  readonly kind: 'array';
  /** The least length. */
  readonly length: number;
  /** The greatest length; there is none if this is left out. */
  readonly maxLength?: number | undefined;
  readonly element: Type;
}

export interface AnyType extends Common {
  readonly kind: 'any';
}

/** What could not be worked out. Unlike `any` it fits both ways, so that one fault does not cause others. */
export interface UnknownType extends Common {
  readonly kind: 'unknown';
}

export interface NeverType extends Common {
  readonly kind: 'never';
}

export type ScalarKind = 'int' | 'float' | 'string' | 'bool';

/** A `bigint` is an int and a `number` is a float, so `3n` and `3` are different values. */
export type Scalar = bigint | number | string | boolean;

export interface LiteralType extends Common {
  readonly kind: 'literal';
  readonly value: Scalar;
}

/** The values between two ends of one kind. Either end may be left out, but not both. */
export interface Interval<End = bigint | number> {
  readonly min?: End | undefined;
  readonly max?: End | undefined;
  readonly excludesMin?: boolean | undefined;
  readonly excludesMax?: boolean | undefined;
}

/** Ints or floats. */
export interface IntervalType extends Common, Interval {
  readonly kind: 'interval';
}

/** Strings in dictionary order, by code points: `'a'..'c'` holds `'banana'`. */
export interface StringIntervalType extends Common, Interval<string> {
  readonly kind: 'string-interval';
}

/** `A & B` */
export interface IntersectionType extends Common {
  readonly kind: 'intersection';
  readonly members: readonly Type[];
}

/** `A - B - C`: the first member without the others. */
export interface DifferenceType extends Common {
  readonly kind: 'difference';
  readonly members: readonly Type[];
}

/** `not A` */
export interface ComplementType extends Common {
  readonly kind: 'complement';
  readonly operand: Type;
}

/** What the resolver makes of a reference to a `nominal` definition. */
export interface NominalType extends Common {
  readonly kind: 'nominal';
  readonly definition: Definition;
  readonly args: readonly Type[];
  readonly body: Type;
}

/** A rigid type variable: a type parameter as the body of its generic sees it, some unknown subtype of `constraint`. */
export interface VariableType extends Common {
  readonly kind: 'variable';
  /** Two variables are the same if they share this object. */
  readonly parameter: Parameter;
  readonly constraint: Type;
}

export type Type =
  | ReferenceType
  | InstanceType
  | RecursiveType
  | RecordType
  | TupleType
  | FunctionType
  | EnumType
  | UnionType
  | TaggedUnionType
  | ArrayType
  | AnyType
  | UnknownType
  | NeverType
  | LiteralType
  | IntervalType
  | StringIntervalType
  | IntersectionType
  | DifferenceType
  | ComplementType
  | NominalType
  | VariableType;

/** How the arguments of two instances compare: covariantly (`out`), contravariantly (`in`) or both ways. */
export type Variance = 'out' | 'in' | 'inout';

export interface Parameter {
  readonly name: string;
  /** `any` if left out. It may name earlier parameters of its list. */
  readonly constraint?: Type | undefined;
  /** `out` if left out. For base and nominal types only: an alias compares by its body. */
  readonly variance?: Variance | undefined;
  readonly meta?: unknown;
}

export interface Definition {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** A definition without a body is a base type. */
  readonly body?: Type | undefined;
  /** Lets a cycle of aliases pass through the arguments of this base type. */
  readonly permitsRecursion?: boolean | undefined;
  /** Makes this base type hold any number of values of its one argument. A collection always permits recursion. */
  readonly collection?: 'list' | 'dict' | undefined;
  /** Makes this base type the one that holds every literal and interval of that kind. */
  readonly scalar?: ScalarKind | undefined;
  /** The type fits its body, but its body does not fit it. */
  readonly nominal?: boolean | undefined;
  readonly meta?: unknown;
}

/** The caller's way from a reference to its definition, and to the scope in which that definition is read. */
export interface Scope {
  lookup(reference: ReferenceType): { readonly definition: Definition; readonly scope: Scope } | undefined;
}

/** Resolved types for the parameters in scope. They hide definitions of the same name. */
export type Bindings = ReadonlyMap<string, Type>;

/** Expected failures are values, never exceptions. */
export type Result<Value, Failure> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: Failure };
