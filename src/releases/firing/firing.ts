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

export interface Firing {
  readonly shape: Shape;
  /** The message on `data` leaves unchanged. */
  readonly forwards?: boolean;
  /** It is no process, so it holds no message. */
  readonly isWire?: boolean;
  /** The inports that an outport needs, where that is not all of them. */
  readonly needs?: Readonly<Record<string, readonly string[]>>;
  /** It takes its inports in this order, and a sender to a later one blocks meanwhile. */
  readonly order?: readonly string[];
  /** The inport that must deliver a whole stream before the next in `order` is read. */
  readonly drains?: string;
  /** How many messages or streams it serves before it stalls for good. */
  readonly serves?: number;
  /** A message whose handler failed goes on all the same, so `err` and `res` both send. */
  readonly survivesErrors?: boolean;
  /** A range with equal bounds counts down without end. Without this, it has no items. */
  readonly overshoots?: boolean;
}
