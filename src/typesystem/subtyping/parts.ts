// Compares two types that have the same constructor, part by part. If all parts fit, so does the whole.
import { unlistedField } from '../constructors.js';
import type { SubtypingOptions } from '../options.js';
import { finderOf } from '../structure.js';
import type { ArrayType, EnumType, FunctionType, InstanceType, NominalType, RecordType } from '../types.js';
import type { TaggedUnionType, TupleType, Type } from '../types.js';
import type { Reason, Step } from './mismatch.js';

/** How to compare parts and report a failure. The quick path needs only that there is one; a mismatch says where. */
export interface PartComparison<Failure> {
  compare(sub: Type, sup: Type): Failure | undefined;
  /** A failure of the two types themselves. */
  refuse(sub: Type, sup: Type, reason: Reason): Failure;
  /** A failure of the parts that `step` leads to. */
  below(step: Step, failure: Failure): Failure;
  /** A tag or optional field that can hold no value is no reason to fail. */
  isEmpty(type: Type): boolean;
}

export function compareParts<Failure>(
  sub: Type,
  sup: Type,
  parts: PartComparison<Failure>,
  options: SubtypingOptions,
): Failure | undefined {
  switch (sub.kind) {
    case 'record':
      return compareFields(sub, sup as RecordType, parts);
    case 'instance':
      return compareArguments(sub, sup as InstanceType, parts);
    case 'tagged-union':
      return compareTags(sub, sup as TaggedUnionType, parts, options);
    case 'enum':
      return compareMembers(sub, sup as EnumType, parts, options);
    case 'array':
      return compareElements(sub, sup as ArrayType, parts);
    case 'tuple':
      return compareItems(sub, sup as TupleType, parts);
    case 'function':
      return compareSignatures(sub, sup as FunctionType, parts);
    case 'nominal':
      // The bodies are compared as well, in case a parameter is declared with a variance that the body does not have.
      return compareArguments(sub, sup as NominalType, parts) ?? parts.compare(sub.body, (sup as NominalType).body);
    default:
      return undefined;
  }
}

function compareFields<Failure>(sub: RecordType, sup: RecordType, parts: PartComparison<Failure>): Failure | undefined {
  if (sup.closed) {
    const findWanted = finderOf(sup.fields);
    const extra = sub.fields.find(({ name, type }) => !findWanted(name) && !parts.isEmpty(type));
    if (extra) return parts.refuse(sub, sup, { kind: 'extra-field', field: extra });
    if (!sub.closed) return parts.refuse(sub, sup, { kind: 'open-record' });
  }
  const find = finderOf(sub.fields);
  for (const wanted of sup.fields) {
    const field = find(wanted.name);
    if (!field && !wanted.optional) return parts.refuse(sub, sup, { kind: 'missing-field', field: wanted });
    if (field?.optional && !wanted.optional) return parts.refuse(sub, sup, { kind: 'optional-field', field });
    const failure = parts.compare((field ?? unlistedField(sub, wanted.name)).type, wanted.type);
    if (!failure) continue;
    if (!field) return parts.refuse(sub, sup, { kind: 'unlisted-field', field: wanted });
    return parts.below({ kind: 'field', name: field.name, sub: field, sup: wanted }, failure);
  }
  return undefined;
}

function compareArguments<Applied extends InstanceType | NominalType, Failure>(
  sub: Applied,
  sup: Applied,
  parts: PartComparison<Failure>,
): Failure | undefined {
  const { definition } = sub;
  if (sub.args.length !== sup.args.length) return parts.refuse(sub, sup, { kind: 'different' });
  for (const [index, given] of sub.args.entries()) {
    const wanted = sup.args[index] ?? given;
    const variance = definition.parameters[index]?.variance ?? 'out';
    const failure =
      (variance === 'in' ? undefined : parts.compare(given, wanted)) ??
      (variance === 'out' ? undefined : parts.compare(wanted, given));
    if (failure) return parts.below({ kind: 'argument', index, definition }, failure);
  }
  return undefined;
}

function compareTags<Failure>(
  sub: TaggedUnionType,
  sup: TaggedUnionType,
  parts: PartComparison<Failure>,
  { payloadFitsBareTag }: SubtypingOptions,
): Failure | undefined {
  const find = finderOf(sup.tags);
  for (const tag of sub.tags) {
    const wanted = find(tag.name);
    if (tag.payload && wanted?.payload) {
      const failure = parts.compare(tag.payload, wanted.payload);
      if (failure) return parts.below({ kind: 'tag', name: tag.name, sub: tag, sup: wanted }, failure);
    } else if (!wanted || wanted.payload || (tag.payload && !payloadFitsBareTag)) {
      if (tag.payload && parts.isEmpty(tag.payload)) continue;
      return parts.refuse(
        sub,
        sup,
        wanted ? { kind: 'tag-payload', sub: tag, sup: wanted } : { kind: 'extra-tag', tag },
      );
    }
  }
  return undefined;
}

function compareMembers<Failure>(
  sub: EnumType,
  sup: EnumType,
  parts: PartComparison<Failure>,
  { enumOrder }: SubtypingOptions,
): Failure | undefined {
  const allowed = new Set(sup.members);
  const member = sub.members.find((name) => !allowed.has(name));
  if (member !== undefined) return parts.refuse(sub, sup, { kind: 'extra-member', member });
  const isOutOfOrder = enumOrder === 'prefix' && sub.members.some((name, index) => name !== sup.members[index]);
  return isOutOfOrder ? parts.refuse(sub, sup, { kind: 'enum-order' }) : undefined;
}

function compareElements<Failure>(sub: ArrayType, sup: ArrayType, parts: PartComparison<Failure>): Failure | undefined {
  if (sub.length < sup.length) return parts.refuse(sub, sup, { kind: 'too-short' });
  if ((sub.maxLength ?? Infinity) > (sup.maxLength ?? Infinity)) return parts.refuse(sub, sup, { kind: 'too-long' });
  const failure = parts.compare(sub.element, sup.element);
  return failure && parts.below({ kind: 'element' }, failure);
}

function compareItems<Failure>(sub: TupleType, sup: TupleType, parts: PartComparison<Failure>): Failure | undefined {
  if (sub.items.length !== sup.items.length) return parts.refuse(sub, sup, { kind: 'item-count' });
  for (const [index, item] of sub.items.entries()) {
    const failure = parts.compare(item, sup.items[index] ?? item);
    if (failure) return parts.below({ kind: 'item', index }, failure);
  }
  return undefined;
}

function compareSignatures<Failure>(
  sub: FunctionType,
  sup: FunctionType,
  parts: PartComparison<Failure>,
): Failure | undefined {
  if (sub.parameters.length !== sup.parameters.length) return parts.refuse(sub, sup, { kind: 'parameter-count' });
  for (const [index, parameter] of sub.parameters.entries()) {
    const failure = parts.compare(sup.parameters[index] ?? parameter, parameter);
    if (failure) return parts.below({ kind: 'parameter', index }, failure);
  }
  const failure = parts.compare(sub.result, sup.result);
  return failure && parts.below({ kind: 'result' }, failure);
}
