// One mistake must not also count as an unused port: what a faulty piece of text may have been meant to use is in doubt.
import { remembered, type Network, type Node, type Port } from '../../../semantic/index.js';
import { nearest } from '../../support/nearest.js';
import { MAX_NODE_SUGGESTIONS } from '../names/addresses.js';

const NONE: ReadonlySet<Node | Port> = new Set();

/** The declared nodes and own ports whose wiring is not known for sure. */
export function doubtsOf(network: Network): ReadonlySet<Node | Port> {
  const isClean = !network.hasLostText && network.addressFaults.length === 0 && network.badLinks.length === 0;
  return isClean ? NONE : findDoubts(network);
}

const findDoubts = remembered((network: Network) => {
  const { declared, input, output } = network;
  const doubts = new Set<Node | Port>();
  const words = new Set([
    ...network.lostWords,
    ...network.badLinks.flatMap((link) => network.textOf(link).match(/\w+/g) ?? []),
  ]);
  const unknownNodes = new Set<string>();
  for (const { reason, endpoint } of network.addressFaults) {
    if (reason === 'no-node') unknownNodes.add(endpoint.node.name);
    else doubts.add(endpoint.node);
  }
  [...unknownNodes].forEach((name, index) => {
    words.add(name);
    if (index < MAX_NODE_SUGGESTIONS) words.add(nearest(name, declared.keys()) ?? name);
  });
  for (const node of declared.values()) if (words.has(node.name)) doubts.add(node);
  const hasOwnFault = doubts.has(input) || doubts.has(output);
  for (const port of [...input.outports, ...output.inports]) if (hasOwnFault || words.has(port.name)) doubts.add(port);
  return doubts;
});
