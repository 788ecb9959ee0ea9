import type { Release } from '../release.js';
import type { Firing } from './firing.js';
import { FIRING_ROWS } from './table.js';

export type * from './firing.js';

const tables = new Map<Release, ReadonlyMap<string, Firing>>();

/** How each library component of a release fires, by its library name: `Add`, `fmt.Println`. */
export function firingTable(release: Release): ReadonlyMap<string, Firing> {
  const known = tables.get(release);
  if (known) return known;
  const table = new Map<string, Firing>();
  for (const [names, facts, releases] of FIRING_ROWS) {
    if (releases && !release.isIn(releases)) continue;
    for (const name of names.split(' ')) table.set(name, { shape: 'unknown', ...table.get(name), ...facts });
  }
  tables.set(release, table);
  return table;
}
