import { descendantsOf, partsOf, typesIn } from './structure.js';
import type { Definition, IntervalType, StringIntervalType, Type } from './types.js';

export interface ValidationOptions {
  /** The fewest members that an enum may have; 0 by default. */
  readonly minEnumMembers?: number | undefined;
  /** The fewest members that an untagged union may have; 0 by default. */
  readonly minUnionMembers?: number | undefined;
  /** The fewest tags that a tagged union may have; 0 by default. */
  readonly minTags?: number | undefined;
  /** The shortest length of a fixed array; 0 by default. */
  readonly minArrayLength?: number | undefined;
}

type Named = 'definition' | 'parameter' | 'field' | 'tag' | 'member';

/** `meta` is that of the smallest part at fault that has any: a parameter, field or tag, else its type or definition. */
export type ValidationError = { readonly meta: unknown } & (
  | { readonly kind: 'repeated'; readonly what: Named; readonly name: string }
  | { readonly kind: 'too-small'; readonly type: Type; readonly minimum: number; readonly actual: number }
  | { readonly kind: 'malformed-number'; readonly type: Type }
  | { readonly kind: 'malformed-interval'; readonly type: IntervalType | StringIntervalType }
  | {
      readonly kind:
        'permit-with-body' | 'variance-on-alias' | 'nominal-without-body' | 'malformed-scalar' | 'malformed-collection';
      readonly definition: Definition;
    }
);

/** Everything that is malformed in a type or definition as it is written. Needs no scope and follows no name. */
export function validate(subject: Type | Definition, options: ValidationOptions = {}): ValidationError[] {
  if ('kind' in subject) return [...descendantsOf(subject)].flatMap((type) => faultsOfType(type, options));
  return [...faultsOfDefinition(subject), ...typesIn(subject).flatMap((type) => validate(type, options))];
}

/** The first fault of what the parser made. That shares no parts and is not deep, so a plain recursion will do. */
export function firstFaultOf(parsed: Type | Definition): ValidationError | undefined {
  const isType = 'kind' in parsed;
  let fault = (isType ? faultsOfType(parsed, NO_OPTIONS) : faultsOfDefinition(parsed))[0];
  for (const part of isType ? partsOf(parsed) : typesIn(parsed)) fault ??= firstFaultOf(part);
  return fault;
}

const NO_OPTIONS: ValidationOptions = {};

function faultsOfDefinition(definition: Definition): ValidationError[] {
  const { parameters, body, nominal, meta } = definition;
  const faults = repeats('parameter', parameters, meta);
  if (body && definition.permitsRecursion) faults.push({ kind: 'permit-with-body', definition, meta });
  if (!body && nominal) faults.push({ kind: 'nominal-without-body', definition, meta });
  if (definition.scalar && (body || parameters.length > 0)) faults.push({ kind: 'malformed-scalar', definition, meta });
  if (definition.collection && (body || parameters.length !== 1 || (parameters[0]?.variance ?? 'out') !== 'out')) {
    faults.push({ kind: 'malformed-collection', definition, meta });
  }
  const variant = body && !nominal ? parameters.find((parameter) => parameter.variance) : undefined;
  if (variant) faults.push({ kind: 'variance-on-alias', definition, meta: variant.meta ?? meta });
  return faults;
}

function faultsOfType(type: Type, options: ValidationOptions): ValidationError[] {
  const { meta } = type;
  const atLeast = (actual: number, minimum = 0): ValidationError[] =>
    actual < minimum ? [{ kind: 'too-small', type, minimum, actual, meta }] : [];

  switch (type.kind) {
    case 'record':
      return repeats('field', type.fields, meta);
    case 'tagged-union':
      return [...repeats('tag', type.tags, meta), ...atLeast(type.tags.length, options.minTags)];
    case 'enum': {
      const members = type.members.map((name) => ({ name }));
      return [...repeats('member', members, meta), ...atLeast(members.length, options.minEnumMembers)];
    }
    case 'union':
      return atLeast(type.members.length, options.minUnionMembers);
    case 'array':
      if (![type.length, type.maxLength ?? 0].every(Number.isSafeInteger))
        return [{ kind: 'malformed-number', type, meta }];
      return atLeast(type.length, options.minArrayLength);
    case 'literal':
      return isNotFinite(type.value) ? [{ kind: 'malformed-number', type, meta }] : [];
    case 'interval':
    case 'string-interval': {
      const ends = [type.min, type.max].filter((end) => end !== undefined);
      if (ends.some(isNotFinite)) return [{ kind: 'malformed-number', type, meta }];
      const [first, last] = [typeof ends[0], typeof ends.at(-1)];
      const isWellFormed = ends.length > 0 && first === last && (first === 'string') === (type.kind !== 'interval');
      return isWellFormed ? [] : [{ kind: 'malformed-interval', type, meta }];
    }
    default:
      return [];
  }
}

function isNotFinite(value: unknown): boolean {
  return typeof value === 'number' && !Number.isFinite(value);
}

/** An error for each item that has the name of an earlier one. */
export function repeats(
  what: Named,
  items: readonly { readonly name: string; readonly meta?: unknown }[],
  ownerMeta?: unknown,
): ValidationError[] {
  if (items.length < 2) return [];
  const seen = new Set<string>();
  const faults: ValidationError[] = [];
  for (const { name, meta } of items) {
    if (seen.has(name)) faults.push({ kind: 'repeated', what, name, meta: meta ?? ownerMeta });
    seen.add(name);
  }
  return faults;
}
