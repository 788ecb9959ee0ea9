// Says in words what each number and each word of warning on the picture stands for.
import type { Finding } from '../../engine/index.js';
import { counted } from '../text.js';
import { fitted, signOf, STALL_WORDS } from './labels.js';
import type { Arrow, LegendEntry, Mark } from './picture.js';

const MAX_FINDINGS = 20;
const MAX_MESSAGE = 320;
const LINE = /\S.{0,63}(?= |$)|\S{1,64}/gu;

const STALL_MEANINGS = [
  ['cycle', 'a cycle in which each arrow waits for the one before it'],
  ['starved', 'no message ever travels along this arrow'],
] as const;

interface MarkedFinding {
  readonly finding: Finding;
  readonly mark: Mark;
}

export function legendOf(marked: readonly MarkedFinding[], arrows: readonly Arrow[]): LegendEntry[] {
  const entries = marked.slice(0, MAX_FINDINGS).map(entryOf);
  const rest = marked.length - entries.length;
  if (rest > 0) entries.push(remark('…', `and ${counted(rest, 'more finding')}`));
  for (const [stall, meaning] of STALL_MEANINGS) {
    if (arrows.some((arrow) => arrow.stall === stall)) entries.push(remark(`${STALL_WORDS[stall]}:`, meaning));
  }
  return entries;
}

function entryOf({ finding: { severity, rule, message, source, span }, mark }: MarkedFinding): LegendEntry {
  return {
    sign: signOf({ marks: [mark] }),
    heading: `${severity}: ${rule}, line ${source.positionAt(span.start).line}`,
    lines: fitted(message, MAX_MESSAGE).match(LINE) ?? [],
    marks: [mark],
  };
}

const remark = (sign: string, text: string): LegendEntry => ({ sign, heading: '', lines: [text], marks: [] });
