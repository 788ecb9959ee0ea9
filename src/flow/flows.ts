// The bounds of a file's networks, for the rules that warn of what never happens.
import { concatMap, type Edge, type FileModel, type Network, type Node } from '../semantic/index.js';
import { flowOf, neverAnswers } from './bounds/analysis.js';
import { hasLoop } from './bounds/dead-loops.js';
import type { Flow } from './bounds/flow.js';
import { isStraightLine } from './bounds/straight-line.js';
import { verdictOfPackage } from './verdict.js';

/** A library node in a flow. */
export interface LibraryNode {
  readonly flow: Flow;
  readonly node: Node;
}

/** Whether a network is part of a program or a public component that surely fails. */
export function isDoomed(network: Network): boolean {
  const verdict = verdictOfPackage(network.file.package);
  if (verdict?.networks.has(network) && verdict.diagnoses.some(({ effect }) => effect === 'always')) return true;
  return neverAnswers(network);
}

/** Undefined for a network that has a fault or is doomed, for that finding says it all. */
const flowToJudge = (network: Network): Flow | undefined => (isDoomed(network) ? undefined : flowOf(network));

/** False where a run has shown a message on the edge, which spares working out the bounds. */
export const mayBeSilent = ({ file }: Network, edge: Edge): boolean =>
  !verdictOfPackage(file.package)?.busyEdges.has(edge);

/** The flows that may have a loop which never runs. */
export function loopingFlowsIn(file: FileModel): Flow[] {
  return concatMap(file.networks, (network) => {
    if (isStraightLine(network) || !hasLoop(network.edges.filter((edge) => mayBeSilent(network, edge)))) return [];
    const flow = flowToJudge(network);
    return flow ? [flow] : [];
  });
}

/** The bounds are worked out only for the networks that have such a node. */
export function libraryNodesIn(file: FileModel, isWanted: (node: Node, network: Network) => boolean): LibraryNode[] {
  const found: LibraryNode[] = [];
  for (const network of file.networks) {
    if (isStraightLine(network)) continue;
    for (const node of network.nodes) {
      const flow = node.traits && isWanted(node, network) ? flowToJudge(network) : undefined;
      if (flow) found.push({ flow, node });
    }
  }
  return found;
}
