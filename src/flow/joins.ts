// The flows of a file, and the nodes in them that are worth a look.
import type { Traits } from '../releases/index.js';
import { concatMap, inputsOf, mainOf, memoize, type FileModel, type Network, type Node } from '../semantic/index.js';
import { fatalStallIn, liveFlowOf } from './deadlock.js';
import { MessagePath, type Flow } from './index.js';
import { isStraightLine } from './straight-line.js';

/** A library node in a flow. */
export interface LibraryNode {
  readonly flow: Flow;
  readonly node: Node;
  readonly traits: Traits;
}

/** A node with several inputs, of which some may get more than one message. */
export interface Join extends LibraryNode {
  /** One for each input that can get a message. */
  readonly paths: readonly MessagePath[];
}

/** Rules compare the inputs of a join pair by pair. */
const MAX_INPUTS = 32;

const NO_NETWORKS: ReadonlySet<Network> = new Set();

/** The networks through which the deadlock of a package's `Main` leads. */
const blamedIn = memoize((owner: FileModel['package']): ReadonlySet<Network> => {
  const network = mainOf(owner)?.overloads[0].network;
  const stall = network && fatalStallIn(network);
  return stall ? new Set(stall.chain.map(({ flow }) => flow.network)) : NO_NETWORKS;
});

/** Leaves out the networks that have a fault or a part in a deadlock, for that finding says it all. */
export const flowsIn = memoize((file: FileModel): readonly Flow[] =>
  concatMap(file.networks, (network) => {
    const flow = isStraightLine(network) ? undefined : liveFlowOf(network);
    return flow && !blamedIn(file.package).has(network) ? [flow] : [];
  }),
);

export const libraryNodesIn = memoize((file: FileModel): readonly LibraryNode[] =>
  concatMap(flowsIn(file), (flow) =>
    concatMap(flow.network.nodes, (node) => (node.traits ? [{ flow, node, traits: node.traits }] : [])),
  ),
);

export const joinsIn = memoize((file: FileModel): readonly Join[] =>
  concatMap(libraryNodesIn(file), ({ flow, node, traits }) => {
    const inputs = traits.shape === 'fan-in' ? [] : inputsOf(node);
    if (inputs.length < 2 || inputs.length > MAX_INPUTS || !inputs.some((to) => flow.at(to).count > 1)) return [];
    const paths = inputs.flatMap((to) => (flow.at(to).count > 0 ? new MessagePath(flow, to) : []));
    return [{ flow, node, traits, paths }];
  }),
);

/** The first result for two different inputs of a join. */
export function firstOfPairs<Result>(
  { paths }: Join,
  judge: (one: MessagePath, other: MessagePath) => Result | undefined,
): Result | undefined {
  for (const one of paths) {
    for (const other of paths) {
      const result = one === other ? undefined : judge(one, other);
      if (result) return result;
    }
  }
  return undefined;
}
