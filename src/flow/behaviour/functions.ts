// Nodes that take a message from every inport and answer it.
import { first, messages } from '../traffic.js';
import { Values } from '../values/values.js';
import { RESULTS } from './results.js';
import type { Site } from './site.js';

export function answer(site: Site): void {
  const rounds = site.rounds();
  if (rounds === 0) return;
  if (site.firing.forwards) site.sendAll(first(rounds, site.input('data')));
  else site.sendAll(messages(rounds, RESULTS.get(site.node.builtin)?.(site)));
}

/** For a node whose outports need different inports. */
export function answerEach(site: Site): void {
  site.sendAll(({ port }) => messages(site.rounds(site.firing.needs?.[port.name])));
}

export function constant(site: Site): void {
  const { form, instance } = site.node;
  const value = form.kind === 'constant' ? form.value : instance?.boundConstant?.value;
  site.sendAll(messages(site.rounds(), value && Values.of(value, site.wiring.release.has('enums'))));
}
