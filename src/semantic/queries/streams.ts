// `stream<T>` is an ordinary alias, and users give it further names, so a stream is known by its shape alone.
import { streamPartsIn } from '../../releases/index.js';
import { unfold, type Type } from '../../typesystem/index.js';
import type { FileModel } from '../file.js';
import { fieldType, tagOf } from '../types.js';

/** The `T` of a type that is a `stream<T>`. Undefined for any other type. */
export function streamItemOf(type: Type, { release }: FileModel): Type | undefined {
  const shape = unfold(type);
  const names = streamPartsIn(release);
  const isUnion = release.has('unionStreams');
  const parts =
    shape.kind === 'tagged-union' && isUnion ? shape.tags : shape.kind === 'record' && !isUnion ? shape.fields : [];
  if (parts.length !== names.length || !parts.every(({ name }) => names.includes(name))) return undefined;
  return isUnion ? tagOf(shape, names[0])?.payload : fieldType(shape, names[0]);
}

export const isStream = (type: Type, file: FileModel): boolean => streamItemOf(type, file) !== undefined;
