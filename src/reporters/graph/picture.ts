// What a picture shows, in no format's terms. Its text is printable and on one line, but not yet escaped.
import type { Direction } from '../../semantic/index.js';
import type { Span } from '../../syntax/index.js';

export interface Picture {
  readonly title: string;
  readonly boxes: readonly Box[];
  /** In the order of the network's edges. */
  readonly arrows: readonly Arrow[];
  readonly legend: readonly LegendEntry[];
  /** Asks Graphviz for a low picture without title and legend, for a page that has little height and sets those itself. */
  readonly isCompact?: boolean;
}

/** A finding, by its number in the legend. */
export interface Mark {
  readonly number: number;
  readonly isError: boolean;
}

export interface Marked {
  readonly marks: Mark[];
}

/** `form` is a selector, a range, an expression, a `switch` or braces. `unknown` is unresolved or unparsed. */
export type BoxKind = 'own-port' | 'node' | 'constant' | 'form' | 'fan' | 'unknown';

export interface Box extends Marked {
  readonly id: string;
  readonly kind: BoxKind;
  readonly title: string;
  readonly detail: string | undefined;
  /** Where it is written, if that is one place. */
  readonly span: Span | undefined;
  /** Set on an own port without a connection. */
  isUnused?: boolean;
  /** Empty where the ports need no names. */
  readonly cells: PortCell[];
}

/** A port, or one slot of an array port. */
export interface PortCell extends Marked {
  readonly id: string;
  readonly direction: Direction;
  readonly label: string;
  readonly state: 'wired' | 'unused' | 'missing' | 'unknown';
}

export interface ArrowEnd {
  readonly box: Box;
  readonly cell: PortCell | undefined;
}

export interface Arrow extends Marked {
  readonly from: ArrowEnd;
  readonly to: ArrowEnd;
  readonly kind: 'plain' | 'guard' | 'bypass';
  /** Empty if it cannot be known. */
  readonly type: string;
  /** Set where a run hangs. */
  blockage: Blockage | undefined;
}

/** What is the matter with an arrow when a run hangs. The legend says what each kind means. */
export interface Blockage {
  readonly kind: 'cycle' | 'starved' | 'dry' | 'held' | 'stuck';
  readonly message?: string;
}

export interface LegendEntry extends Marked {
  /** What refers to this entry in the picture, such as `#1`. */
  readonly key: string;
  readonly heading: string;
  readonly lines: readonly string[];
}
