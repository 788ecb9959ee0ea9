import { baseType, scopeOf } from './builders.js';
import type { Definition, ScalarKind, Scope } from './types.js';

export const SCALAR_TYPES: Readonly<Record<ScalarKind, Definition>> = {
  int: { name: 'int', parameters: [], scalar: 'int' },
  float: { name: 'float', parameters: [], scalar: 'float' },
  string: { name: 'string', parameters: [], scalar: 'string' },
  bool: { name: 'bool', parameters: [], scalar: 'bool' },
};

/** A new scope with `int`, `float`, `string`, `bool`, `list<T>` and `dict<T>`. */
export function standardScope(): Scope {
  const containers = ['list', 'dict'].map((name) => baseType(name, ['T'], { permitsRecursion: true }));
  return scopeOf([...Object.values(SCALAR_TYPES), ...containers]);
}
