import type { Release } from '../../releases/index.js';
import { inputsOf, type Edge, type Endpoint, type Network, type Node, type Port } from '../../semantic/index.js';
import { merge, SILENT, type Traffic } from './traffic.js';

/** What can pass along the edges of one network, given what its user sends and injects. */
export class Flow {
  readonly release: Release;
  /** An edge that is left out is silent. */
  readonly traffic = new Map<Edge, Traffic>();
  /** The flow inside each node that is written in Neva, and inside the handler of each higher-order library node. */
  readonly inner = new Map<Node, Flow>();
  /** Whether `os.Exit` may end the program, here or further in. */
  mayExit = false;

  constructor(readonly network: Network) {
    this.release = network.file.release;
  }

  /** The traffic on the edge that has this end. */
  at({ edge }: Endpoint): Traffic {
    return this.traffic.get(edge) ?? SILENT;
  }

  /** The traffic on all edges of a port. */
  through({ uses }: Port): Traffic {
    return uses.reduce((sum, use) => merge(sum, this.at(use)), SILENT);
  }

  /** Whether some own outport can send. For `Main`, that is `:stop`. */
  get answers(): boolean {
    return this.network.output.inports.some((port) => this.through(port).count > 0);
  }
}

/** An upper bound on the rounds of a node that needs every inport. */
export const roundsOf = (flow: Flow, node: Node): number =>
  inputsOf(node).reduce((fewest, to) => Math.min(fewest, flow.at(to).count), Infinity);
