// Ways on which a message goes on at once, whatever else is under way.
import { firingOf, inputsOf } from '../../../flow/index.js';
import type { Component, Endpoint, Network, Node } from '../../../semantic/index.js';
import { componentOf, summarizer } from './summaries.js';

const PASSING = new Set<string | undefined>(['all', 'either', 'constant', 'fan-out']);

type Passes = (component: Component) => boolean | undefined;

function walkBack({ file }: Network, end: Endpoint, passes: Passes): Set<Endpoint> {
  const isPassing = (node: Node): boolean | undefined => {
    if (node.builtin) return PASSING.has(firingOf(node, file.release)?.shape);
    const callee = node.instance && componentOf(node.instance);
    return callee && passes(callee);
  };
  const ends = new Set([end]);
  for (const { edge } of ends) {
    const { node } = edge.from;
    const inputs = node.inports.length === 1 ? inputsOf(node) : [];
    if (node.builtin === 'FanIn' || (inputs.length === 1 && isPassing(node))) for (const to of inputs) ends.add(to);
  }
  return ends;
}

/** Whether a component has one result, and answers each message with it. */
const passesOn = summarizer<boolean>(
  ({ instances }) => instances.filter(({ entity }) => !entity?.file.package.isLibrary),
  ({ network }, known) => {
    const [result, another] = network?.output.inports.filter(({ name }) => name !== 'err') ?? [];
    const end = result?.uses[0];
    if (!network || !end || another) return false;
    return [...walkBack(network, end, known)].some(({ edge }) => edge.from.node.isOwn);
  },
);

/** The edges whose first message goes on to a receiver and waits for nothing else, nearest first. */
export const straightInto = (network: Network, end: Endpoint): Endpoint[] => [...walkBack(network, end, passesOn)];
