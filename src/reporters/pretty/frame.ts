// Draws the rows of an excerpt, with their line numbers, underlines and labels.
import { terminalSafeLine, wrapped } from '../text.js';
import type { Row } from './excerpt.js';
import type { Paint } from '../palette.js';

/** The number of terminal columns that a text fills. */
export type Measure = (text: string) => number;

export interface FrameStyle {
  /** The width of the line numbers. */
  readonly gutter: number;
  /** The columns beside them. */
  readonly room: number;
  readonly primary: Paint;
  /** For the gutter and the labels. */
  readonly secondary: Paint;
  readonly measure: Measure;
}

/** Text that starts at a column. */
interface Cell {
  readonly column: number;
  readonly text: string;
  readonly paint: Paint;
}

const isAscii = (text: string): boolean => !/[^ -~]/.test(text);

/** Loads the tables of character widths only if an underline depends on them. */
export async function loadMeasure(rows: readonly Row[]): Promise<Measure> {
  if (rows.every(({ underlines }) => underlines.every(({ toEnd }) => isAscii(toEnd)))) return (text) => text.length;
  const { default: stringWidth } = await import('string-width');
  return (text) => (isAscii(text) ? text.length : stringWidth(text));
}

export function drawFrame(place: string, rows: readonly Row[], style: FrameStyle): string[] {
  const { gutter, secondary } = style;
  const beside = (number: string, text: string): string =>
    secondary(`${number.padStart(gutter)} |`) + (text && ` ${text}`);
  const lines = [`${' '.repeat(gutter)}${secondary('-->')} ${place}`, beside('', '')];
  rows.forEach((row, index) => {
    if (row.line > (rows[index - 1]?.line ?? row.line) + 1) lines.push(secondary('...'));
    lines.push(beside(String(row.line), row.text));
    for (const cells of underlinesOf(row, style)) lines.push(beside('', drawCells(cells)));
  });
  return lines;
}

/** Underlines share a line where they fit. A label ends its line, so the next underline starts a new one. */
function underlinesOf({ underlines }: Row, { room, primary, secondary, measure }: FrameStyle): Cell[][] {
  const lines: Cell[][] = [];
  let firstFreeColumn = Infinity;
  for (const { toStart, toEnd, isPrimary, message } of underlines) {
    const column = measure(toStart);
    const width = Math.max(1, measure(toEnd) - column);
    const stroke = (isPrimary ? '^' : '-').repeat(width);
    if (column < firstFreeColumn) lines.push([]);
    const paint = isPrimary ? primary : secondary;
    const label = terminalSafeLine(message ?? '');
    if (column + width + 1 + measure(label) <= room || !label) {
      lines.at(-1)?.push({ column, text: label ? `${stroke} ${label}` : stroke, paint });
    } else {
      // The label goes under its underline, as far to the left as it has to.
      const start = Math.max(0, Math.min(column, room - measure(label)));
      lines.at(-1)?.push({ column, text: stroke, paint });
      for (const text of wrapped(label, room)) lines.push([{ column: start, text, paint }]);
    }
    firstFreeColumn = message ? Infinity : column + width;
  }
  return lines;
}

function drawCells(cells: readonly Cell[]): string {
  let line = '';
  let filled = 0;
  for (const { column, text, paint } of cells) {
    line += ' '.repeat(column - filled) + paint(text);
    filled = column + text.length;
  }
  return line;
}
