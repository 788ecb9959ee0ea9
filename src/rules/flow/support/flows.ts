// What the rules that warn look at. It is worked out once for all of them.
import { deadlockIn, flowOf, inputsOf, isStraight, Pace, type Flow } from '../../../flow/index.js';
import type { Firing, Shape } from '../../../releases/index.js';
import { remembered, type FileModel, type Network, type Node } from '../../../semantic/index.js';
import { fatalStallIn } from './stalls.js';

/** A library node in a flow. */
export interface Part {
  readonly flow: Flow;
  readonly node: Node;
  readonly firing: Firing;
}

/** A node with several inputs, of which some may get more than one message. */
export interface Join extends Part {
  /** One for each input that can get a message. */
  readonly paces: readonly Pace[];
}

export interface Survey {
  /** Those without a fault and without a part in a deadlock, for that finding says it all. */
  readonly flows: readonly Flow[];
  /** Their library nodes, but for the constants and fan-outs. */
  readonly parts: readonly Part[];
  readonly joins: readonly Join[];
}

/** Shapes that take one message from each input for a round. */
export const PAIRING = new Set<Shape>(['all', 'either', 'some', 'condition', 'switch', 'gate']);

/** Rules compare the inputs of a join pair by pair. */
const MAX_INPUTS = 32;

const NO_NETWORKS: ReadonlySet<Network> = new Set();

/** The networks through which the deadlock of a package's `Main` leads. */
const blamedIn = remembered((owner: FileModel['package']): ReadonlySet<Network> => {
  const main = owner.get('Main');
  const network = main?.kind === 'component' ? main.overloads[0].network : undefined;
  const stall = network && fatalStallIn(network);
  return stall ? new Set(stall.chain.map(({ flow }) => flow.network)) : NO_NETWORKS;
});

export const surveyOf = remembered((file: FileModel): Survey => {
  const flows: Flow[] = [];
  const parts: Part[] = [];
  const joins: Join[] = [];
  for (const network of file.networks) {
    const flow = isStraight(network) ? undefined : flowOf(network);
    if (!flow || deadlockIn(network) || blamedIn(file.package).has(network)) continue;
    flows.push(flow);
    for (const node of network.nodes) {
      const firing = flow.firingOf(node);
      if (!firing || firing.shape === 'constant' || firing.shape === 'fan-out') continue;
      parts.push({ flow, node, firing });
      const inputs = firing.shape === 'fan-in' ? [] : inputsOf(node);
      if (inputs.length < 2 || inputs.length > MAX_INPUTS || !inputs.some((to) => flow.at(to).count > 1)) continue;
      const paces = inputs.flatMap((to) => (flow.at(to).count > 0 ? new Pace(flow, to) : []));
      joins.push({ flow, node, firing, paces });
    }
  }
  return { flows, parts, joins };
});

/** The first result for two different inputs of a join. */
export function firstOfPairs<Result>(
  { paces }: Join,
  judge: (one: Pace, other: Pace) => Result | undefined,
): Result | undefined {
  for (const one of paces) {
    for (const other of paces) {
      const result = one === other ? undefined : judge(one, other);
      if (result) return result;
    }
  }
  return undefined;
}
