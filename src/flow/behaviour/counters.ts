// Nodes that hold messages back until they have counted enough others.
import { first, messages } from '../traffic.js';
import { boundsOf } from '../values/ints.js';
import type { Site } from './site.js';

export function gate(site: Site): void {
  if (site.input('if').values.mayBe(true)) site.sendAll(first(site.rounds(), site.input('data')));
}

export function turn(site: Site): void {
  site.sendAll(first(site.input('done').count + 1, site.input('data')));
}

export function waitGroup(site: Site): void {
  const { count, values } = site.input('count');
  const smallest = Number(boundsOf(values).min);
  site.sendAll(messages(smallest > 0 ? Math.min(count, Math.floor(site.input('sig').count / smallest)) : count));
}

export function accumulator(site: Site): void {
  const starts = site.input('init').count;
  if (starts === 0) return;
  site.send('cur', messages(starts + site.rounds(['upd', 'last'])));
  if (site.input('last').values.mayBe(true)) site.send('res', messages(site.rounds()));
}
