// What a simulation can find. Rules put these into words.
import type { Crash } from '../../releases/behaviour/index.js';
import type { Channel, Unit } from '../linking/circuit.js';
import type { Cell } from '../linking/sharing.js';

/** An input of a node, and how many messages it would get if nothing backed up. */
export interface Feed {
  readonly channel: Channel;
  readonly count: number;
}

/** A router that sent messages one way when they were needed on another. */
export interface Diversion {
  readonly router: Unit;
  readonly missed: Channel;
  /** Undefined if it drops them. */
  readonly taken: Channel | undefined;
}

/** Two inputs of one node that do not get equally many messages. */
export interface Imbalance {
  readonly join: Unit;
  readonly plenty: Feed;
  readonly scarce: Feed;
  /** What the plentiful input gets a message for. */
  readonly round: 'item' | 'lap' | 'message';
}

interface Kinds {
  // Why a run hangs
  /** Each of the channels waits for the next, and the last for the first. `seed` is a branch that would start it. */
  'unseeded-loop': { readonly loop: readonly Channel[]; readonly seed?: Channel };
  'one-shot': Imbalance & { readonly isConstant: boolean };
  /** The scarce input is fed only on one branch. */
  'skipped-rounds': Imbalance & { readonly diversion: Diversion };
  /** The plentiful input gets more than one message a round, from a fan-in. */
  'doubled-rounds': Imbalance & { readonly fanIn: Unit };
  /** The inputs are fed by different branches of one router. */
  'joined-branches': Imbalance & { readonly router: Unit };
  /** One of them is never fed, since the router fires just once. */
  'exclusive-branches': Imbalance & { readonly router: Unit };
  'back-pressure': {
    readonly join: Unit;
    readonly blocked: Channel;
    readonly awaited: Channel;
    readonly isStream: boolean;
  };
  /** Every node of a loop holds a message that the next cannot take. */
  'full-loop': { readonly fanIn: Unit; readonly entry: Channel | undefined };
  'receive-order': { readonly join: Unit; readonly blocked: Channel; readonly awaited: Channel };
  'untaken-branch': Diversion;
  /** The handler of `host` gives no answer. */
  unanswered: {
    readonly host: Unit;
    readonly asked: number;
    readonly answered: number;
    readonly diversion?: Diversion;
  };
  overanswered: { readonly host: Unit; readonly asked: number; readonly answered: number };
  'diverted-end': Diversion;
  'empty-stream': { readonly source: Unit };
  'endless-stream': { readonly source: Unit };
  /** It needs the item with index 0 to start. */
  'missing-first-item': { readonly unit: Unit };
  'short-group': { readonly group: Unit; readonly wanted: number; readonly signals: Feed };
  'second-job': { readonly unit: Unit };
  undrained: { readonly channel: Channel; readonly lottery: Unit };
  'unwired-error': { readonly channel: Channel; readonly lottery: Unit };
  /** The compiler has made no process for a node. */
  absent: { readonly unit: Unit };
  /** A wire to or from a handler has no other end. */
  'loose-handler': { readonly channel: Channel };
  flood: { readonly constant: Unit; readonly fanIn: Unit };
  /** Uses of one component disagree on something that they share. */
  conflict: { readonly cell: Cell };
  /** Nothing more telling was found than that this channel stays silent, or that the program goes round for ever. */
  silence: { readonly channel: Channel; readonly isEndless: boolean };

  crash: { readonly unit: Unit; readonly crash: Crash; readonly origins: readonly Unit[] };

  // What spoils the result of a run that ends
  /** `host` is the node in whose handler the first writer lies. */
  'pending-output': {
    readonly writers: readonly Unit[];
    readonly stop: Channel;
    readonly host: Unit | undefined;
    readonly isAwaitedByHost: boolean;
    /** Whether `:stop` does follow from an earlier output of the first writer. */
    readonly isRepeated: boolean;
  };
  /** A message from the middle of a stream leads to `:stop`. */
  'cut-stream': { readonly stream: Channel; readonly stop: Channel };
  'overtaken-items': { readonly fanIn: Unit; readonly consumer: Channel };
  'stale-message': Imbalance & { readonly diversion: Diversion };
  race: {
    readonly fanIn: Unit;
    readonly early: Channel;
    readonly late: Channel;
    readonly printed: readonly [string, string];
  };
  /** The message on `channel` would match, had it not passed a fan-in. */
  'wrapped-operand': { readonly unit: Unit; readonly channel: Channel; readonly fanIn: Unit };
  'spinning-reducer': { readonly host: Unit };
  'slow-reducer': { readonly host: Unit; readonly culprit: Unit };
}

export type FaultKind = keyof Kinds;
export type Fault<Kind extends FaultKind = FaultKind> = { [One in Kind]: { readonly kind: One } & Kinds[One] }[Kind];
