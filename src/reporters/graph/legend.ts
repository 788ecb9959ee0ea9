// Says in words what each number and each word of warning on the picture stands for.
import type { Finding } from '../../engine/index.js';
import { counted } from '../text.js';
import { toLabel, markNumbers, BLOCKAGE_WORDS } from './labels.js';
import type { Arrow, LegendEntry, Mark } from './picture.js';

const MAX_FINDINGS = 20;
const MAX_MESSAGE = 320;
const LINE = /\S.{0,63}(?= |$)|\S{1,64}/gu;

const BLOCKAGE_MEANINGS = [
  ['cycle', 'a cycle in which each arrow waits for the one before it'],
  ['starved', 'no message ever travels along this arrow'],
  ['dry', 'its receiver waits for a further message, which never comes'],
  ['held', 'its receiver has taken this message, and cannot use it'],
  ['stuck', 'its sender offers this message, and it is never taken'],
] as const;

interface MarkedFinding {
  readonly finding: Finding;
  readonly mark: Mark;
}

export function legendOf(marked: readonly MarkedFinding[], arrows: readonly Arrow[]): LegendEntry[] {
  const entries = marked.slice(0, MAX_FINDINGS).map(entryOf);
  const rest = marked.length - entries.length;
  if (rest > 0) entries.push(plainEntry('…', `and ${counted(rest, 'more finding')}`));
  for (const [blockage, meaning] of BLOCKAGE_MEANINGS) {
    if (arrows.some((arrow) => arrow.blockage?.kind === blockage))
      entries.push(plainEntry(`${BLOCKAGE_WORDS[blockage]}:`, meaning));
  }
  return entries;
}

function entryOf({ finding: { severity, rule, message, source, span }, mark }: MarkedFinding): LegendEntry {
  return {
    key: markNumbers({ marks: [mark] }),
    heading: `${severity}: ${rule}, line ${source.positionAt(span.start).line}`,
    lines: toLabel(message, MAX_MESSAGE).match(LINE) ?? [],
    marks: [mark],
  };
}

const plainEntry = (key: string, text: string): LegendEntry => ({ key, heading: '', lines: [text], marks: [] });
