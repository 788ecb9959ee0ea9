// Records and tuples. A value lies outside one of them if any one of its parts does.
import { ANY, NEVER } from '../builders.js';
import type { RecordType, TupleType } from '../types.js';
import type { Example } from '../values/example.js';
import { unusedName } from '../values/selection.js';
import { fillParts, type Choice, type GrowingPart } from './backtracking.js';
import type { Search } from './search.js';

export function findTuple(
  search: Search,
  required: readonly TupleType[],
  excluded: readonly TupleType[],
): Example | undefined {
  const [{ items } = { items: [] }] = required;
  const hasSameLength = (tuple: TupleType): boolean => tuple.items.length === items.length;
  if (!required.every(hasSameLength)) return undefined;

  const parts = items.map((_, part) => ({ inside: required.flatMap((tuple) => tuple.items[part] ?? []), outside: [] }));
  const choices = excluded
    .filter(hasSameLength)
    .map((tuple) => tuple.items.map((type, part) => ({ part, type, isInside: false })));
  const filling = fillParts(search, parts, choices);
  return filling && { kind: 'tuple', items: filling.filter((item) => item !== undefined) };
}

export function findRecord(
  search: Search,
  required: readonly RecordType[],
  excluded: readonly RecordType[],
): Example | undefined {
  // There is a part for each field that any of the records lists.
  const indexes = new Map<string, number>();
  const parts: GrowingPart[] = [];
  const indexOf = (name: string): number => {
    if (!indexes.has(name)) indexes.set(name, parts.push({ inside: [], outside: [], mayBeMissing: true }) - 1);
    return indexes.get(name) ?? 0;
  };
  for (const { fields } of required) {
    for (const { name, type, optional = false } of fields) {
      const part = parts[indexOf(name)] as GrowingPart;
      part.inside.push(type);
      part.mayBeMissing &&= optional;
    }
  }
  const requiredNames = [...indexes.keys()];
  const unlistedBy = (record: RecordType, names: readonly string[]): string[] => {
    search.spend(names.length);
    const listed = new Set(record.fields.map(({ name }) => name));
    return names.filter((name) => !listed.has(name));
  };

  // If the value may have any further field, one that nobody lists takes it outside all closed records at once.
  const isOpen = required.every(({ closed }) => !closed);
  const choices = excluded
    .filter(({ closed }) => !(closed && isOpen))
    .map((record): Choice => {
      const listed = record.fields.map(({ name, type, optional }) => ({
        part: indexOf(name),
        type,
        isInside: false,
        allowsMissing: !optional,
      }));
      const unlisted = record.closed ? unlistedBy(record, requiredNames) : [];
      return [...listed, ...unlisted.map((name) => ({ part: indexOf(name), type: ANY, isInside: true }))];
    });
  for (const record of required.filter(({ closed }) => closed)) {
    for (const name of unlistedBy(record, [...indexes.keys()])) parts[indexOf(name)]?.inside.push(NEVER);
  }

  const filling = fillParts(search, parts, choices);
  if (!filling) return undefined;
  const fields = new Map<string, Example>();
  for (const [name, index] of indexes) if (filling[index]) fields.set(name, filling[index]);
  if (choices.length < excluded.length) {
    const listed = new Set(excluded.flatMap((record) => record.fields.map(({ name }) => name)));
    const extra = unusedName((name) => indexes.has(name) || listed.has(name), 'extra');
    fields.set(extra, { kind: 'scalar', value: 0n });
  }
  return { kind: 'record', fields };
}
