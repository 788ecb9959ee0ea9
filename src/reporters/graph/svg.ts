import { instance } from '@viz-js/viz';
import { UsageError } from '../../engine/index.js';
import { groupBy } from '../../rules/index.js';
import { FONT, toDot } from './dot.js';
import type { Box, Picture } from './picture.js';

/** Graphviz takes a few seconds for this many boxes and arrow segments, and its time grows much faster than their number. */
const MAX_LAYOUT_SIZE = 3000;

export async function toSvg(picture: Picture): Promise<string> {
  const { boxes, arrows } = picture;
  if (isTooLarge(picture)) {
    throw new UsageError(
      `the network is too large or too tangled to lay out as SVG in good time (${boxes.length} boxes, ` +
        `${arrows.length} arrows); use --format dot, or split the component`,
    );
  }
  const svg = (await instance()).renderString(toDot(picture), { format: 'svg' });
  return svg.replaceAll(`font-family="${FONT}"`, `font-family="${FONT},Helvetica,sans-serif"`);
}

/** Graphviz places each box, and each arrow once for every row that it passes. A count is the same on every machine. */
function isTooLarge({ boxes, arrows }: Picture): boolean {
  const ports = boxes.reduce((sum, { cells }) => sum + cells.length, 0);
  if (boxes.length + arrows.length > MAX_LAYOUT_SIZE || ports > MAX_LAYOUT_SIZE) return true;
  const rows = rowsOf(boxes, arrows);
  const lengths = arrows.map(({ from, to }) => Math.abs((rows.get(to.box) ?? 0) - (rows.get(from.box) ?? 0)));
  return lengths.reduce((sum, length) => sum + length, boxes.length) > MAX_LAYOUT_SIZE;
}

/** Each box lies below its senders, but for those in a loop. One that only sends lies just above its first receiver. */
function rowsOf(boxes: Picture['boxes'], arrows: Picture['arrows']): Map<Box, number> {
  const inputs = groupBy(arrows, ({ to }) => to.box);
  const rows = new Map<Box, number>();
  const place = (box: Box): number => {
    if (!rows.has(box)) {
      rows.set(box, 0);
      rows.set(box, Math.max(0, ...(inputs.get(box) ?? []).map(({ from }) => place(from.box) + 1)));
    }
    return rows.get(box) as number;
  };
  boxes.forEach(place);
  for (const [box, outputs] of groupBy(arrows, ({ from }) => from.box)) {
    if (!inputs.has(box)) rows.set(box, Math.min(...outputs.map(({ to }) => place(to.box))) - 1);
  }
  return rows;
}
