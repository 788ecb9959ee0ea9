// Ways on which a message goes on at once, whatever else is under way.
import { firingOf, inputsOf } from '../../../flow/index.js';
import type { Component, Endpoint, Network } from '../../../semantic/index.js';
import { componentOf, summarizer } from './summaries.js';

const PASSING = new Set<string | undefined>(['all', 'either', 'constant', 'fan-out']);

type Passes = (component: Component) => boolean | undefined;

function walkBack({ file }: Network, end: Endpoint, passes: Passes): Set<Endpoint> {
  const ends = new Set([end]);
  for (const { edge } of ends) {
    const { node } = edge.from;
    const inputs = inputsOf(node);
    if (inputs.length > 1 && node.builtin !== 'FanIn') continue;
    const callee = node.instance && componentOf(node.instance);
    const isPassing = node.builtin
      ? node.builtin === 'FanIn' || PASSING.has(firingOf(node, file.release)?.shape)
      : callee && passes(callee);
    if (isPassing) for (const input of inputs) ends.add(input);
  }
  return ends;
}

/** Whether a component has one result, and answers each message with it. */
const passesOn = summarizer<boolean>(
  ({ instances }) => instances,
  ({ network }, known) => {
    const [result, another] = network?.output.inports.filter(({ name }) => name !== 'err') ?? [];
    const end = result?.uses[0];
    if (!network || !end || another) return false;
    return [...walkBack(network, end, known)].some(({ edge }) => edge.from.node.isOwn);
  },
);

/** The edges whose first message goes on to a receiver and waits for nothing else, nearest first. */
export const straightInto = (network: Network, end: Endpoint): Endpoint[] => [...walkBack(network, end, passesOn)];
