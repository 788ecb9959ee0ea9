// The words on a picture, which all formats share.
import { terminalSafeLine } from '../text.js';
import type { Arrow, Box, Marked, Socket } from './picture.js';

const MAX_LABEL = 48;
const MAX_MARKS = 3;

export const STALL_WORDS = { cycle: 'waits', starved: 'never sent' } as const;

/** Users' text, printable and cut to a length. XML, and so Graphviz, has no place for U+FFFE and U+FFFF. */
export function fitted(text: string, length = MAX_LABEL): string {
  const characters = [...text.slice(0, 2 * length + 1)];
  const kept = characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
  return terminalSafeLine(kept).replaceAll('\ufffe', '<U+FFFE>').replaceAll('\uffff', '<U+FFFF>');
}

/** Like `fitted`, for code whose layout means nothing. */
export const fittedCode = (text: string, length?: number): string => fitted(text.replace(/\s+/g, ' ').trim(), length);

/** `#1 #4` */
export function signOf({ marks }: Marked): string {
  const signs = marks.slice(0, MAX_MARKS).map(({ number }) => `#${number}`);
  return signs.join(' ') + (marks.length > MAX_MARKS ? ' …' : '');
}

export const joined = (...words: (string | false | undefined)[]): string => words.filter(Boolean).join(' ');

export const boxFault = (box: Box): string => joined(box.isUnused && 'unused', signOf(box));

/** An outport that may stay unused is not called so. */
export function socketText(socket: Socket): string {
  const isAtFault = socket.state !== 'wired' && socket.marks.length > 0;
  return joined(socket.label, isAtFault && socket.state, signOf(socket));
}

/** What travels along an arrow, and what is wrong with it. Either may be empty. */
export function arrowText(arrow: Arrow): { cargo: string; fault: string } {
  return {
    cargo: joined(arrow.kind !== 'plain' && `${arrow.kind}:`, arrow.type).replace(/:$/, ''),
    fault: joined(arrow.stall && STALL_WORDS[arrow.stall], signOf(arrow)),
  };
}
