import { instance } from '@viz-js/viz';
import { UsageError } from '../../engine/index.js';
import { toDot } from './dot.js';
import type { Picture } from './picture.js';

/** The time that Graphviz takes grows much faster than a tangled network. */
const MAX_PARTS = 600;

export async function toSvg(picture: Picture): Promise<string> {
  const { boxes, arrows } = picture;
  if (boxes.length + arrows.length > MAX_PARTS) {
    throw new UsageError(
      `the network is too large to lay out as SVG: it has ${boxes.length} boxes and ${arrows.length} arrows, ` +
        `and the limit is ${MAX_PARTS} together; use --format dot, which has none`,
    );
  }
  return (await instance()).renderString(toDot(picture), { format: 'svg' });
}
