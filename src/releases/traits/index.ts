import type { Release } from '../release.js';
import { ROWS, SHAPE_ROWS } from './table.js';
import type { Shape, Traits } from './traits.js';

export type * from './traits.js';

export function traitsOfShape(shape: Shape): Traits {
  return Object.assign({ shape }, ...SHAPE_ROWS.map(([shapes, traits]) => (shapes.includes(shape) ? traits : {})));
}

const tables = new Map<Release, Map<string, Traits | undefined>>();

/** By library name: `Add`, `fmt.Println`. Undefined for a component that the table does not list. */
export function traitsOf(release: Release, libraryName: string): Traits | undefined {
  let table = tables.get(release);
  if (!table) tables.set(release, (table = new Map()));
  if (!table.has(libraryName)) table.set(libraryName, mergeRows(release, libraryName));
  return table.get(libraryName);
}

/** The library component that a user's `#extern(runtimeFunction)` is another signature of. */
export function componentRunBy(release: Release, runtimeFunction: string): string | undefined {
  return ROWS.find(
    ([, traits, range]) => traits.runtimeFunction === runtimeFunction && release.isIn(range ?? '..'),
  )?.[0];
}

/** For a table whose rows start with names that have blanks between them. */
export const listsName = (names: string, name: string): boolean =>
  names.includes(name) && names.split(' ').includes(name);

function mergeRows(release: Release, libraryName: string): Traits | undefined {
  const own: Partial<Traits> = {};
  for (const row of ROWS) {
    if (listsName(row[0], libraryName) && release.isIn(row[2] ?? '..')) Object.assign(own, row[1]);
  }
  return own.shape && { ...traitsOfShape(own.shape), ...own };
}
