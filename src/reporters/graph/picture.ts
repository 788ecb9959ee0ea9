// What a picture shows, in no format's terms. Its text is printable and on one line, but not yet escaped.
import type { Direction } from '../../semantic/index.js';

export interface Picture {
  readonly title: string;
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
  readonly legend: readonly LegendEntry[];
}

/** A finding, by its number in the legend. */
export interface Mark {
  readonly number: number;
  readonly isError: boolean;
}

export interface Marked {
  readonly marks: Mark[];
}

/** `form` is a selector, a range, an expression, a `switch` or braces. `unknown` is a name or text at fault. */
export type BoxKind = 'own-port' | 'node' | 'constant' | 'form' | 'fan' | 'unknown';

export interface Box extends Marked {
  readonly id: string;
  readonly kind: BoxKind;
  readonly title: string;
  readonly detail: string | undefined;
  /** Set on an own port without a connection. */
  isUnused?: boolean;
  /** Empty where the ports need no names. */
  readonly sockets: Socket[];
}

/** A port, or one slot of an array port. */
export interface Socket extends Marked {
  readonly id: string;
  readonly direction: Direction;
  readonly label: string;
  readonly state: 'wired' | 'unused' | 'missing' | 'unknown';
}

export interface End {
  readonly box: Box;
  readonly socket: Socket | undefined;
}

export interface Arrow extends Marked {
  readonly from: End;
  readonly to: End;
  readonly kind: 'plain' | 'guard' | 'bypass';
  /** Empty if it cannot be known. */
  readonly type: string;
  /** Set where a finding says that no message ever comes: on the cycle that waits, or on the way out of it. */
  stall: 'cycle' | 'starved' | undefined;
}

export interface LegendEntry {
  /** As it stands in the picture. */
  readonly sign: string;
  readonly heading: string;
  readonly lines: readonly string[];
  readonly marks: readonly Mark[];
}
