// Finds the arrow, comma or bracket whose addition or removal makes skipped text parse. Each guess is tried.
import { editText, insert, remove, replace, unsafeFix } from '../edits.js';
import { BLOCK_KEYWORD, END_OF_LINE } from '../lexer/kinds.js';
import type { Tokens } from '../lexer/tokens.js';
import { LISTS } from '../parser/lists.js';
import type { SkippedText } from '../parser/state.js';
import { indentationAt, type Fix, type Span, type TextEdit } from '../source.js';
import { phraseAt, quote } from './wording.js';

export interface Repair {
  readonly hint: string;
  readonly fix: Fix;
}

/** How many faults the parser finds in a text that is a whole file. */
export type FaultCounter = (text: string) => number;

const OPENERS = '([{<';
const CLOSERS = ')]}>';
/** A missing token is looked for this many tokens before the failure. */
const REACH = 24;
/** In tokens. */
const LONGEST_LIST = 1000;
/** The characters that may be parsed again for one file, which keeps a file full of faults quick. */
const BUDGET = 200_000;

export class Repairer {
  private budget = BUDGET;

  constructor(
    private readonly tokens: Tokens,
    private readonly countFaults: FaultCounter,
  ) {}

  /** `declaration` is the text around it that is parsed again. Of the edits of one guess, the one that leaves the fewest faults is taken; a tie gives no repair. */
  repair(skipped: SkippedText, declaration: Span): Repair | undefined {
    if (this.budget < 0) return undefined;
    const text = this.tokens.source.slice(declaration);
    const faultsAfter = (edits: readonly TextEdit[]): number => {
      this.budget -= text.length;
      const { start } = declaration;
      const moved = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
      return this.budget < 0 ? NaN : this.countFaults(editText(text, moved));
    };
    const faults = faultsAfter([]);
    for (const guess of GUESSES) {
      const tried = guess(this.tokens, skipped).map((repair) => ({ repair, left: faultsAfter(repair.fix.edits) }));
      if (this.budget < 0) break;
      const [best, second] = tried.filter(({ left }) => left < faults).sort((a, b) => a.left - b.left);
      if (best) return best.left === second?.left ? undefined : best.repair;
    }
    return undefined;
  }
}

type Guess = (tokens: Tokens, skipped: SkippedText) => Repair[];

const shown = (tokens: Tokens, at: number): string => quote(tokens.source, phraseAt(tokens, at));

function addition(tokens: Tokens, token: string, after: number, edit: TextEdit): Repair {
  return { hint: `add \`${token}\` after ${shown(tokens, after)}`, fix: unsafeFix(`Add \`${token}\``, [edit]) };
}

/** The tokens up to the failure, from the start of the line on which the skipped text starts. The nearest is first. */
function tokensUpToFailure(tokens: Tokens, { first, failure: { at } }: SkippedText): number[] {
  const indexes = Array.from({ length: Math.min(at + 1, REACH) }, (_, back) => at - back);
  const lineEnd = indexes.find((index) => index < first && tokens.is(index, '¶')) ?? -1;
  return indexes.filter((index) => index > lineEnd && !tokens.is(index, END_OF_LINE));
}

function removal(tokens: Tokens, at: number, span: Span): Repair {
  const { text } = tokens.at(at);
  return { hint: `remove this \`${text}\``, fix: unsafeFix(`Remove the \`${text}\``, [remove(span)]) };
}

/** `a -> -> b` and `((a int)`, but not the shift in `(a << 1)` */
const doubledToken: Guess = (tokens, skipped) =>
  tokensUpToFailure(tokens, skipped)
    .filter((at) => tokens.is(at, `»,${OPENERS}${CLOSERS}`))
    .filter((at) => tokens.kinds[at] === tokens.kinds[tokens.is(at, ',') ? tokens.before(at) : at - 1])
    .filter((at) => skipped.failure.list?.rules !== LISTS.expression || !tokens.is(at, '<>'))
    .slice(0, 1)
    .map((at) => removal(tokens, at, { start: tokens.at(at - 1).end, end: tokens.at(at).end }));

/** `a b` for `a -> b`, `a, b`, `a = b` or `a: b`. */
const missingInfix: Guess = (tokens, skipped) =>
  tokensUpToFailure(tokens, skipped)
    .filter((at) => at > skipped.first && !tokens.startsLine(at))
    .filter((at) => !tokens.touchesPrevious(at) || tokens.is(at - 1, ']'))
    .flatMap((at) => {
      const gap = { start: tokens.at(at - 1).end, end: tokens.at(at).start };
      const { list, reason } = skipped.failure;
      // A list with one item to a line lacks no comma within a line.
      const comma = list && tokens.is(list.opener + 1, '¶') ? [] : [', '];
      const infixes = reason === 'colon' ? [': '] : [' -> ', ' = ', ...comma];
      return infixes.map((text) => addition(tokens, text.trim(), at - 1, replace(gap, text)));
    });

/** Closes the bracket that is open at the failure, after the token `last`. */
function closeAfter(tokens: Tokens, opener: number, last: number): Repair[] {
  const closer = CLOSERS[OPENERS.indexOf(tokens.kinds[opener] ?? '')];
  if (!closer || last < opener) return [];
  const isVertical = tokens.is(opener + 1, '¶') && last > opener;
  const text = isVertical ? `\n${indentationAt(tokens.source, tokens.at(opener).start)}${closer}` : closer;
  const padding = closer === '}' && !isVertical && !tokens.touchesPrevious(opener + 1) ? ' ' : '';
  return [addition(tokens, closer, last, insert(tokens.at(last).end, padding + text))];
}

const openerOf = ({ failure }: SkippedText): number => failure.list?.opener ?? failure.at;

const closerBeforeFailure: Guess = (tokens, skipped) =>
  closeAfter(tokens, openerOf(skipped), tokens.before(skipped.failure.at));

/** The lines below may have been read as more items of the list, so it ends where its indentation does. */
const closerByIndentation: Guess = (tokens, skipped) => {
  const opener = openerOf(skipped);
  const depth = tokens.indentOf(opener);
  let next = opener + 1;
  while (next < tokens.kinds.length - 1 && !(tokens.startsLine(next) && tokens.indentOf(next) <= depth)) next++;
  return closeAfter(tokens, opener, tokens.before(next));
};

/** `parts[0`, `([parts int)` */
const closerAfterOneToken: Guess = (tokens, { failure: { at } }) =>
  [at, at - 1].filter((opener) => tokens.is(opener, '[')).flatMap((opener) => closeAfter(tokens, opener, opener + 1));

/** `list<int)` */
const wrongCloser: Guess = (tokens, { failure: { at, list } }) => {
  if (!list || !tokens.is(at, CLOSERS) || tokens.matchingBracket(at) >= 0) return [];
  const { closer } = list.rules;
  const fix = unsafeFix(`Write \`${closer}\``, [replace(tokens.at(at), closer)]);
  return [{ hint: `write \`${closer}\` in place of \`${tokens.at(at).text}\``, fix }];
};

/** `a -> b,` */
const surplusToken: Guess = (tokens, { failure: { at } }) => {
  const isBetweenItems = tokens.is(at, ',') && !tokens.is(at + 1, END_OF_LINE);
  if (!tokens.is(at, `»,${CLOSERS}`) || isBetweenItems) return [];
  // A token that is alone on its line takes the line with it, unless a comment stands in between.
  const isAlone = tokens.is(at + 1, END_OF_LINE) && tokens.at(at - 1)?.text === '';
  const start = tokens.startsLine(at) && !isAlone ? undefined : tokens.at(tokens.before(at))?.end;
  return [removal(tokens, at, { start: start ?? tokens.at(at).start, end: tokens.at(at).end })];
};

/** The last token above the indented lines that a closing bracket ends. */
function tokenAboveBlock(tokens: Tokens, closer: number): number[] {
  const depth = tokens.indentOf(closer);
  let lineEnd = tokens.startsLine(closer) ? closer - 1 : -1;
  while (lineEnd > 0 && tokens.indentOf(lineEnd - 1) > depth) lineEnd = tokens.kinds.lastIndexOf('¶', lineEnd - 1);
  return lineEnd > 0 && lineEnd < closer - 1 ? [lineEnd - 1] : [];
}

function openAfter(tokens: Tokens, opener: string, last: number): Repair {
  const endsLine = tokens.is(last + 1, '¶');
  const { end: start } = tokens.at(last);
  const followsName = tokens.is(last, 'n>');
  const text = `${followsName ? '' : ' '}${opener}${opener === '{' && !followsName && !endsLine ? ' ' : ''}`;
  return addition(tokens, opener, last, replace({ start, end: endsLine ? start : tokens.at(last + 1).start }, text));
}

/** Nearly anything parses in braces, so one goes only after a keyword, at the failure, or above an indented block. */
const missingBrace: Guess = (tokens, skipped) => {
  const { at } = skipped.failure;
  const places = [
    ...tokensUpToFailure(tokens, skipped).filter((last) => tokens.is(last, `${BLOCK_KEYWORD}I=`)),
    ...(skipped.failure.reason === 'body' ? [tokens.before(at)] : []),
    ...(tokens.is(at, '}') ? tokenAboveBlock(tokens, at) : []),
  ];
  return [...new Set(places)].map((last) => openAfter(tokens, '{', last));
};

/** `a -> b, c]`, `def F(a int) b int)`, `Lock int>` */
const missingOpener: Guess = (tokens, skipped) => {
  const ahead = Array.from({ length: LONGEST_LIST }, (_, index) => skipped.first + index);
  const closer = ahead.find((at) => tokens.is(at, ')]>') && tokens.matchingBracket(at) < 0);
  const opener = closer && OPENERS[CLOSERS.indexOf(tokens.at(closer).text)];
  if (!opener) return [];
  const places = tokensUpToFailure(tokens, skipped).filter((last) => last < closer);
  const fix = unsafeFix('Add `[`', [insert(tokens.at(skipped.first).start, '[')]);
  const atStart = opener === '[' ? [{ hint: `add \`[\` before ${shown(tokens, skipped.first)}`, fix }] : [];
  return [...places.map((last) => openAfter(tokens, opener, last)), ...atStart];
};

/** `a, b -> c` and `a -> b, c` */
const missingBrackets: Guess = (tokens, { first, last, failure: { at } }) => {
  if (!tokens.is(at, ',')) return [];
  const [before, after] = [tokens.kinds.lastIndexOf('»', at), tokens.kinds.indexOf('»', at)];
  // With an arrow on both sides, the comma may as well stand between two connections.
  if (before > first === (after > at && after < last)) return [];
  const { start, end } = before > first ? tokens.span(before + 1, last) : tokens.span(first, after - 1);
  const fix = unsafeFix('Add the brackets', [insert(start, '['), insert(end, ']')]);
  return [{ hint: `put ${quote(tokens.source, { start, end })} in square brackets`, fix }];
};

/** The likeliest first. */
// prettier-ignore
const GUESSES = [
  doubledToken, missingInfix, wrongCloser, closerByIndentation, closerBeforeFailure, closerAfterOneToken,
  missingBrace, missingOpener, surplusToken, missingBrackets,
];
