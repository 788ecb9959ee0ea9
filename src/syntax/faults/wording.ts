import { releasesWith, type Capability, type Release } from '../../releases/index.js';
import { SENDER_START } from '../lexer/kinds.js';
import type { Tokens } from '../lexer/tokens.js';
import type { SourceFile, Span } from '../source.js';

const LONGEST_EXCERPT = 48;

/** The user's own text, on one line and cut short. */
export function excerpt(source: SourceFile, { start, end }: Span): string {
  const text = source.text.slice(start, Math.min(end, start + 4 * LONGEST_EXCERPT)).replace(/\s+/g, ' ');
  return text.length > LONGEST_EXCERPT ? `${[...text].slice(0, LONGEST_EXCERPT).join('')}…` : text;
}

export const quote = (source: SourceFile, span: Span): string => `\`${excerpt(source, span)}\``;

/** Says where something is allowed. `things` is a plural. */
export function onlyIn(things: string, capability: Capability, release: Release): string {
  return `${things} are allowed in Neva ${releasesWith(capability)}, but not in ${release.name}`;
}

/** The one of a few fixed words that has nearly the same letters. */
export function lookalike(word: string, candidates: readonly string[]): string | undefined {
  const lower = word.toLowerCase();
  const lettersApart = (candidate: string): number => {
    const unmatched = [...lower].reduce((rest, letter) => rest.replace(letter, ''), candidate);
    return Math.max(unmatched.length, unmatched.length + lower.length - candidate.length);
  };
  return candidates.find((candidate) => lettersApart(candidate) <= (candidate.length > 5 ? 2 : 1));
}

const PHRASE = `${SENDER_START}.¦`;

/** A token together with those that are written in one piece with it, such as `node:port[0]`. */
export function phraseAt(tokens: Tokens, at: number): Span {
  let first = tokens.match(at - 3, /n\[[0*]\]/y) ? at - 3 : at;
  let last = at;
  while (tokens.touchesPrevious(first) && tokens.is(first, PHRASE) && tokens.is(first - 1, PHRASE)) first--;
  while (tokens.is(last, PHRASE) && tokens.is(last + 1, PHRASE) && tokens.touchesPrevious(last + 1)) last++;
  return tokens.span(first, last);
}
