import type { Finding } from '../../engine/index.js';
import { counted } from '../text.js';
import { fitted, signOf } from './labels.js';
import type { LegendEntry, Mark } from './picture.js';

const MAX_ENTRIES = 20;
const MAX_MESSAGE = 320;
const LINE = /\S.{0,71}(?= |$)|\S{1,72}/gu;

/** Says in words what each number on the picture stands for. */
export function legendOf(marked: readonly { finding: Finding; mark: Mark }[]): LegendEntry[] {
  const entries = marked.slice(0, MAX_ENTRIES).map(({ finding, mark }): LegendEntry => {
    const { severity, rule, message, source, span } = finding;
    const heading = `${severity}: ${rule}, line ${source.positionAt(span.start).line}`;
    const marks = [mark];
    return { sign: signOf({ marks }), marks, lines: [heading, ...(fitted(message, MAX_MESSAGE).match(LINE) ?? [])] };
  });
  const rest = marked.length - entries.length;
  return rest > 0 ? [...entries, { sign: '…', marks: [], lines: [`and ${counted(rest, 'more finding')}`] }] : entries;
}
