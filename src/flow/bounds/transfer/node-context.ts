import type { Traits, Release } from '../../../releases/index.js';
import { inputOf, type Endpoint, type Node } from '../../../semantic/index.js';
import { UNBOUNDED, type Traffic } from '../traffic.js';

/** What the handler of a higher-order node sends. */
export interface Answer {
  readonly result: Traffic;
  readonly error: Traffic;
  /** Whether each result depends on its own question alone. */
  readonly isMemoryless: boolean;
}

export const ANY_ANSWER: Answer = { result: UNBOUNDED, error: UNBOUNDED, isMemoryless: false };

/** The traffic around nodes, as whoever runs them keeps it. */
export interface Wiring {
  readonly release: Release;
  at(to: Endpoint): Traffic;
  send(from: Endpoint, traffic: Traffic): void;
}

/** One library node, as its behaviour sees it. An outport that is sent nothing stays silent. */
export class NodeContext {
  constructor(
    readonly node: Node,
    readonly traits: Traits,
    readonly wiring: Wiring,
    /** One for each of the node's `questionsOf`. */
    readonly answers: readonly Answer[] = [],
  ) {}

  get hasUnionStreams(): boolean {
    return this.wiring.release.has('unionStreams');
  }

  get answer(): Answer {
    return this.answers[0] ?? ANY_ANSWER;
  }

  input(name: string): Traffic {
    const to = inputOf(this.node, name);
    return to ? this.wiring.at(to) : UNBOUNDED;
  }

  /** The traffic into each slot of an array inport, by slot. */
  slots(name: string): Traffic[] {
    const slots: Traffic[] = [];
    for (const to of this.node.port('in', name)?.uses ?? []) slots[Number(to.slot)] = this.wiring.at(to);
    return slots;
  }

  /** How often it can take one message from every input, or from every slot of the named inports. */
  rounds(names?: readonly string[]): number {
    let rounds = Infinity;
    for (const { name, uses } of this.node.inports) {
      if (names && !names.includes(name)) continue;
      for (const to of uses) rounds = Math.min(rounds, this.wiring.at(to).count);
    }
    return rounds;
  }

  send(name: string, traffic: Traffic): void {
    for (const from of this.node.port('out', name)?.uses ?? []) this.wiring.send(from, traffic);
  }

  /** Sends on every outport and slot. */
  sendAll(traffic: Traffic | ((from: Endpoint) => Traffic)): void {
    for (const { uses } of this.node.outports) {
      for (const from of uses) this.wiring.send(from, typeof traffic === 'function' ? traffic(from) : traffic);
    }
  }
}

export type Behaviour = (context: NodeContext) => void;
