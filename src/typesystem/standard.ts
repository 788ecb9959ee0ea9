import { scopeOf } from './builders.js';
import type { Definition, ScalarKind, Scope } from './types.js';

export const SCALAR_TYPES: Readonly<Record<ScalarKind, Definition>> = {
  int: { name: 'int', parameters: [], scalar: 'int' },
  float: { name: 'float', parameters: [], scalar: 'float' },
  string: { name: 'string', parameters: [], scalar: 'string' },
  bool: { name: 'bool', parameters: [], scalar: 'bool' },
};

const COLLECTIONS: readonly Definition[] = [
  { name: 'list', parameters: [{ name: 'T' }], permitsRecursion: true, collection: 'list' },
  { name: 'dict', parameters: [{ name: 'T' }], permitsRecursion: true, collection: 'dict' },
];

let standard: Scope | undefined;

/** A scope with `int`, `float`, `string`, `bool`, `list<T>` and `dict<T>`. */
export function standardScope(): Scope {
  return (standard ??= scopeOf([...Object.values(SCALAR_TYPES), ...COLLECTIONS]));
}
