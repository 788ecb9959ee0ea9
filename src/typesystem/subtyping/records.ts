import { intersection, record } from '../builders.js';
import { foldHalves } from '../fold.js';
import { deeper } from '../limits.js';
import { finderOf } from '../structure.js';
import type { RecordType, Type } from '../types.js';
import type { NormalForms } from './normal-form.js';

/** Intersects records. Each pair is merged once, so records that share parts give results that do. */
export class Records {
  readonly #merged = new WeakMap<RecordType, WeakMap<RecordType, RecordType>>();
  readonly #empty = new WeakMap<RecordType, boolean>();

  constructor(private readonly forms: NormalForms) {}

  /** The same intersection of types, with all its records made into one. */
  flatten(types: readonly Type[]): readonly Type[] {
    const records = types.filter((type) => type.kind === 'record');
    if (records.length < 2) return types;
    const flat = foldHalves(records, (first, second) => this.#merge(first, second), record({}));
    return [...types.filter(({ kind }) => kind !== 'record'), flat];
  }

  /** Whether a type is a record that no value can fill, such as `struct { kind 1 & 2 }`. */
  isEmpty(type: Type, depth = 0): boolean {
    if (type.kind !== 'record') return false;
    let isEmpty = this.#empty.get(type);
    if (isEmpty === undefined) {
      isEmpty = type.fields.some((field) => this.#holdsNothing(field.type, deeper(depth)));
      this.#empty.set(type, isEmpty);
    }
    return isEmpty;
  }

  #holdsNothing(type: Type, depth: number): boolean {
    // An unknown field fits `never`, but it must not let its record fit everything.
    if (type.kind === 'unknown' || type.kind === 'recursive') return false;
    return this.forms
      .of(type)
      .every(({ required }) => this.flatten(required).some((part) => this.isEmpty(part, depth)));
  }

  #merge(first: RecordType, second: RecordType): RecordType {
    let row = this.#merged.get(first);
    if (!row) this.#merged.set(first, (row = new WeakMap()));
    let merged = row.get(second);
    if (!merged) row.set(second, (merged = mergeFields(first, second)));
    return merged;
  }
}

function mergeFields(first: RecordType, second: RecordType): RecordType {
  const [inFirst, inSecond] = [finderOf(first.fields), finderOf(second.fields)];
  const narrowed = first.fields.map((field) => {
    const other = inSecond(field.name)?.type ?? field.type;
    return other === field.type ? field : { ...field, type: intersection(field.type, other) };
  });
  return { kind: 'record', fields: [...narrowed, ...second.fields.filter(({ name }) => !inFirst(name))] };
}
