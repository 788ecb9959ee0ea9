import type { Operator } from '../forms.js';

/**
 * How a library component turns messages into messages.
 *
 * | Shape          | One round                                                                           |
 * | -------------- | ----------------------------------------------------------------------------------- |
 * | `all`          | takes a message from every inport and slot, and sends one on its only outport       |
 * | `either`       | likewise, but sends on exactly one of its outports                                  |
 * | `some`         | likewise, but may send once on each of several outports                             |
 * | `constant`     | sends its value for each `sig`, or without end if it has no inport                  |
 * | `fan-out`      | sends its message on every slot                                                     |
 * | `fan-in`       | forwards a message of any one slot                                                  |
 * | `condition`    | sends on `then` or `else`, by a bool                                                |
 * | `switch`       | sends on the first `case` that matches, or on `else`                                |
 * | `race`         | sends `data` on the `case` whose inport slot got a message                          |
 * | `select`       | takes any one `if` slot and every `then` slot, and sends one of the latter          |
 * | `gate`         | sends `data` for each true `if`; a false one leaves it waiting                      |
 * | `turn`         | sends the first `data` at once, and each later one after a `done`                   |
 * | `wait-group`   | takes a count, then that many signals, and sends once                               |
 * | `accumulator`  | sends `cur` after `init` and each update, and `res` after the last update           |
 * | `source`       | takes every inport and sends a whole stream                                         |
 * | `array-stream` | sends the slots of its inport as a stream                                           |
 * | `transformer`  | sends one stream message for each that it takes                                     |
 * | `combiner`     | makes one stream of several                                                         |
 * | `collector`    | sends once when a stream ends                                                       |
 * | `sink`         | accepts for ever                                                                    |
 * | `panic`        | ends the program as a failure                                                       |
 * | `exit`         | ends the program in an orderly way                                                  |
 * | `tap`          | forwards `data` once its handler has answered                                       |
 * | `wrapper`      | sends what its handler sends as a result; its own `err` never sends                 |
 * | `map`          | replaces each item of a stream by its handler's answer                              |
 * | `for-each`     | forwards each item of a stream once its handler has answered                        |
 * | `split`        | sends each item of a stream to `then` or `else`, as its handler says                |
 * | `filter`       | keeps the items that its handler accepts                                            |
 * | `reduce`       | folds a stream with its handler, and sends once at the end                          |
 * | `unknown`      | may send anything at any time                                                       |
 */
// prettier-ignore
export type Shape =
  | 'all' | 'either' | 'some' | 'constant' | 'fan-out' | 'fan-in'
  | 'condition' | 'switch' | 'race' | 'select' | 'gate' | 'turn' | 'wait-group' | 'accumulator'
  | 'source' | 'array-stream' | 'transformer' | 'combiner' | 'collector' | 'sink' | 'panic' | 'exit'
  | 'tap' | 'wrapper' | 'map' | 'for-each' | 'split' | 'filter' | 'reduce' | 'unknown';

/** What a component does to the values that it is sent, where its shape does not tell. */
// prettier-ignore
export type Operation =
  | Operator | 'increment' | 'decrement' | 'negate' | 'not' | 'ternary' | 'match' | 'lock'
  | 'struct' | 'field' | 'union' | 'length' | 'item-at' | 'split-text' | 'printf'
  | 'range' | 'stream-of-one' | 'stream-of-items' | 'stream-of-characters';

export interface PortName {
  readonly direction: 'in' | 'out';
  readonly name: string;
}

/** What a library component is like in one release. Code asks for one of these, and never for the component's name. */
export interface Traits {
  readonly shape: Shape;
  readonly operation?: Operation;

  // What follows from its shape
  /** It sends exactly one message on each outport after taking one from each inport, and remembers nothing. */
  readonly isOneForOne?: boolean;
  /** It answers each round at once, with a result or an error. */
  readonly answersAtOnce?: boolean;
  /** It sends at most about one message for each that it takes. */
  readonly keepsRate?: boolean;
  /** It sends without end if all its inports are fed without end. */
  readonly neverRunsDry?: boolean;
  /** It takes one message from each inport for a round. */
  readonly isJoin?: boolean;
  /** It sends each message on one of several outports. */
  readonly isRouter?: boolean;
  /** It keeps nothing from one round to the next. */
  readonly isStateless?: boolean;
  /** The array inport of which a round takes any one slot, and not all. */
  readonly takesAnyOf?: string;
  readonly startsStreams?: boolean;
  /** It sends nothing until a stream has ended. */
  readonly awaitsStreamEnd?: boolean;
  /** It is given a handler as its dependency. */
  readonly hasHandler?: boolean;
  /** The inport of its handler that gets the result so far, and so has the type of `res` whatever the interface says. */
  readonly feedsBackTo?: string;

  // Its ports
  /** The message on `data` leaves unchanged. */
  readonly forwards?: boolean;
  /** The inport whose bool decides what it does. */
  readonly condition?: string;
  /** Two array ports that must have equally many slots, or it crashes at launch. */
  readonly pairedPorts?: readonly [PortName, PortName];
  /** The inports that an outport needs, where that is not all of them. */
  readonly needs?: Readonly<Record<string, readonly string[]>>;
  /** It takes its inports in this order, and a sender to a later one blocks meanwhile. */
  readonly order?: readonly string[];
  /** The inport that must deliver a whole stream before the next in `order` is read. */
  readonly drains?: string;
  /** The overload that takes a stream on `data` has the shape `collector` instead. */
  readonly alsoCollects?: boolean;

  // Its effects
  /** It writes to the console, which does not fail in practice. */
  readonly prints?: boolean;
  /** It changes something that outlasts the program. */
  readonly writes?: boolean;
  /** It waits for a clock, a person, the network or a file. */
  readonly waits?: boolean;

  // How it is implemented
  /** It is no process, so it holds no message. */
  readonly isWire?: boolean;
  /** How many messages or streams it serves before it stalls for good. */
  readonly serves?: number;
  /** A message whose handler failed goes on all the same, so `err` and `res` both send. */
  readonly survivesErrors?: boolean;
  /** A range with equal bounds counts down without end. Without this, it has no items. */
  readonly overshoots?: boolean;
  /** It only hands its dependency down to a node of its own, so the dependency must be given by name. */
  readonly handsDown?: boolean;
  /** The names of the ordinary nodes inside it that a dependency can replace. */
  readonly innerNodes?: readonly string[];
  /** The runtime has a separate function for each type. */
  readonly isPerType?: boolean;
  /** The name by which a user's own `#extern` component gets the same implementation. */
  readonly runtimeFunction?: string;
  /** A signature for such a component, where that of the library is of no use. `T` is the type of the items. */
  readonly workingSignature?: { readonly name: string; readonly ports: string; readonly fault: string };
  /** The runtime lacks a function that the signature promises: for these base types, or else for all. */
  readonly unimplemented?: { readonly types?: readonly string[]; readonly workaround: string };
}
