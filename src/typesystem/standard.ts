import { scopeOf } from './builders.js';
import type { Definition, ScalarKind, Scope } from './types.js';

export const SCALAR_TYPES: Readonly<Record<ScalarKind, Definition>> = {
  int: { name: 'int', parameters: [], scalar: 'int' },
  float: { name: 'float', parameters: [], scalar: 'float' },
  string: { name: 'string', parameters: [], scalar: 'string' },
  bool: { name: 'bool', parameters: [], scalar: 'bool' },
};

// Shared by all standard scopes, since base types are told apart by their definitions.
const CONTAINERS: readonly Definition[] = [
  { name: 'list', parameters: [{ name: 'T' }], permitsRecursion: true },
  { name: 'dict', parameters: [{ name: 'T' }], permitsRecursion: true },
];

/** A scope with `int`, `float`, `string`, `bool`, `list<T>` and `dict<T>`. */
export function standardScope(): Scope {
  return scopeOf([...Object.values(SCALAR_TYPES), ...CONTAINERS]);
}
