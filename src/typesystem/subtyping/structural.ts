import { finderOf } from '../structure.js';
import type { ArrayType, EnumType, InstanceType, NominalType, RecordType, TaggedUnionType, Type } from '../types.js';
import { below, mismatchOf, type Mismatch } from './mismatch.js';

export interface SubtypingOptions {
  /** With `prefix`, an enum fits only an enum whose members start with its own, in order. Default: `any`. */
  readonly enumOrder?: 'any' | 'prefix' | undefined;
  /** Lets a tag with a payload fit the same tag without one. Default: false. */
  readonly payloadFitsBareTag?: boolean | undefined;
}

export type Compare = (sub: Type, sup: Type) => Mismatch | undefined;

/** Whether two types are of one sort, such as two records or two lists, so that their parts decide. */
export function areOfOneSort(first: Type, second: Type): boolean {
  switch (first.kind) {
    case 'instance':
    case 'nominal':
      return second.kind === first.kind && second.definition === first.definition;
    case 'record':
    case 'tagged-union':
    case 'array':
    case 'enum':
      return second.kind === first.kind;
    default:
      return false;
  }
}

/** Compares two types that are of one sort, leaving their parts to `compare`. */
export function compareParts(sub: Type, sup: Type, compare: Compare, options: SubtypingOptions): Mismatch | undefined {
  if (sub.kind === 'record' && sup.kind === 'record') return compareFields(sub, sup, compare);
  if (sub.kind === 'instance' && sup.kind === 'instance') return compareArguments(sub, sup, compare);
  if (sub.kind === 'tagged-union' && sup.kind === 'tagged-union') return compareTags(sub, sup, compare, options);
  if (sub.kind === 'enum' && sup.kind === 'enum') return compareMembers(sub, sup, options);
  if (sub.kind === 'array' && sup.kind === 'array') return compareElements(sub, sup, compare);
  // The bodies are compared as well, so that a variance which the body belies cannot make the verdict unsound.
  if (sub.kind === 'nominal' && sup.kind === 'nominal') {
    return compareArguments(sub, sup, compare) ?? compare(sub.body, sup.body);
  }
  return mismatchOf(sub, sup);
}

function compareFields(sub: RecordType, sup: RecordType, compare: Compare): Mismatch | undefined {
  const find = finderOf(sub.fields);
  for (const wanted of sup.fields) {
    const field = find(wanted.name);
    if (!field) return mismatchOf(sub, sup, { kind: 'missing-field', field: wanted });
    const mismatch = compare(field.type, wanted.type);
    if (mismatch) return below({ kind: 'field', name: field.name, sub: field, sup: wanted }, mismatch);
  }
  return undefined;
}

function compareArguments<Applied extends InstanceType | NominalType>(
  sub: Applied,
  sup: Applied,
  compare: Compare,
): Mismatch | undefined {
  const { definition } = sub;
  if (sub.args.length !== sup.args.length) return mismatchOf(sub, sup);
  for (const [index, given] of sub.args.entries()) {
    const wanted = sup.args[index] ?? given;
    const variance = definition.parameters[index]?.variance ?? 'out';
    const mismatch =
      (variance === 'in' ? undefined : compare(given, wanted)) ??
      (variance === 'out' ? undefined : compare(wanted, given));
    if (mismatch) return below({ kind: 'argument', index, definition }, mismatch);
  }
  return undefined;
}

function compareTags(
  sub: TaggedUnionType,
  sup: TaggedUnionType,
  compare: Compare,
  { payloadFitsBareTag }: SubtypingOptions,
): Mismatch | undefined {
  const find = finderOf(sup.tags);
  for (const tag of sub.tags) {
    const wanted = find(tag.name);
    if (!wanted) return mismatchOf(sub, sup, { kind: 'extra-tag', tag });
    if (tag.payload && wanted.payload) {
      const mismatch = compare(tag.payload, wanted.payload);
      if (mismatch) return below({ kind: 'tag', name: tag.name, sub: tag, sup: wanted }, mismatch);
    } else if (wanted.payload || (tag.payload && !payloadFitsBareTag)) {
      return mismatchOf(sub, sup, { kind: 'tag-payload', sub: tag, sup: wanted });
    }
  }
  return undefined;
}

function compareMembers(sub: EnumType, sup: EnumType, { enumOrder }: SubtypingOptions): Mismatch | undefined {
  const allowed = new Set(sup.members);
  const member = sub.members.find((name) => !allowed.has(name));
  if (member !== undefined) return mismatchOf(sub, sup, { kind: 'extra-member', member });
  const isOutOfOrder = enumOrder === 'prefix' && sub.members.some((name, index) => name !== sup.members[index]);
  return isOutOfOrder ? mismatchOf(sub, sup, { kind: 'enum-order' }) : undefined;
}

function compareElements(sub: ArrayType, sup: ArrayType, compare: Compare): Mismatch | undefined {
  if (sub.length < sup.length) return mismatchOf(sub, sup, { kind: 'too-short' });
  const mismatch = compare(sub.element, sup.element);
  return mismatch && below({ kind: 'element' }, mismatch);
}
