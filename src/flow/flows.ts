// The bounds of a file's networks, for the rules that warn of what never happens.
import type { Traits } from '../releases/index.js';
import { concatMap, memoize, type FileModel, type Network, type Node } from '../semantic/index.js';
import { flowOf, neverAnswers } from './bounds/analysis.js';
import type { Flow } from './bounds/flow.js';
import { isStraightLine } from './bounds/straight-line.js';
import { verdictOfPackage } from './verdict.js';

/** A library node in a flow. */
export interface LibraryNode {
  readonly flow: Flow;
  readonly node: Node;
  readonly traits: Traits;
}

/** Whether a network is part of a program or a public component that surely fails. */
export function isDoomed(network: Network): boolean {
  const verdict = verdictOfPackage(network.file.package);
  if (verdict?.networks.has(network) && verdict.diagnoses.some(({ effect }) => effect === 'always')) return true;
  return neverAnswers(network);
}

/** Leaves out the networks that have a fault or are doomed, for that finding says it all. */
export const flowsIn = memoize((file: FileModel): readonly Flow[] =>
  concatMap(file.networks, (network) => {
    const flow = isStraightLine(network) || isDoomed(network) ? undefined : flowOf(network);
    return flow ? [flow] : [];
  }),
);

export const libraryNodesIn = memoize((file: FileModel): readonly LibraryNode[] =>
  concatMap(flowsIn(file), (flow) =>
    concatMap(flow.network.nodes, (node) => (node.traits ? [{ flow, node, traits: node.traits }] : [])),
  ),
);
