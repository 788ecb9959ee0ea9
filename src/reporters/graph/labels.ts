// The words on a picture, which all formats share.
import { terminalSafeLine } from '../text.js';
import type { Arrow, Box, Marked, PortCell } from './picture.js';

const MAX_LABEL = 48;
const MAX_MESSAGE = 24;
const MAX_MARKS = 3;

export const BLOCKAGE_WORDS = {
  cycle: 'waits',
  starved: 'never sent',
  dry: 'no more',
  held: 'held',
  stuck: 'stuck',
} as const;

/** Users' text, printable and cut to a length. XML, and so Graphviz, has no place for U+FFFE and U+FFFF. */
export function toLabel(text: string, length = MAX_LABEL): string {
  const characters = [...text.slice(0, 2 * length + 1)];
  const kept = characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
  return terminalSafeLine(kept).replaceAll('\ufffe', '<U+FFFE>').replaceAll('\uffff', '<U+FFFF>');
}

/** Like `fitted`, for code whose layout means nothing. */
export const toCodeLabel = (text: string, length?: number): string => toLabel(text.replace(/\s+/g, ' ').trim(), length);

/** `#1 #4` */
export function markNumbers({ marks }: Marked): string {
  const numbers = marks.slice(0, MAX_MARKS).map(({ number }) => `#${number}`);
  return numbers.join(' ') + (marks.length > MAX_MARKS ? ' …' : '');
}

export const joined = (...words: (string | false | undefined)[]): string => words.filter(Boolean).join(' ');

export const boxFault = (box: Box): string => joined(box.isUnused && 'unused', markNumbers(box));

/** An outport that may stay unused is not called so. */
export function cellText(cell: PortCell): string {
  const isAtFault = cell.state !== 'wired' && cell.marks.length > 0;
  return joined(cell.label, isAtFault && cell.state, markNumbers(cell));
}

/** What travels along an arrow, and what is wrong with it. Either may be empty. */
export function arrowText(arrow: Arrow): { typeText: string; fault: string } {
  return {
    typeText: joined(arrow.kind !== 'plain' && `${arrow.kind}:`, arrow.type).replace(/:$/, ''),
    fault: joined(
      arrow.blockage && BLOCKAGE_WORDS[arrow.blockage.kind],
      toLabel(arrow.blockage?.message ?? '', MAX_MESSAGE),
      markNumbers(arrow),
    ),
  };
}
