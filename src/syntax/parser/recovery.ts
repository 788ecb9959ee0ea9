// Error recovery: how much text to skip after a failure. A bracket may be the very thing that is missing, so indentation
// helps to find where a declaration or connection ends.
import { insert, unsafeFix } from '../edits.js';
import { DECLARATION_KEYWORD_OR_END, ENTITY_KEYWORD } from '../lexer/kinds.js';
import type { Tokens } from '../lexer/tokens.js';
import { countBefore, type Span } from '../source.js';
import type { Broken, Name } from '../tree.js';
import { LISTS } from './lists.js';
import type { Failure, OpenList, ParseState, SkippedText } from './state.js';

/** Skips the declaration that starts at `first`. */
export function skipDeclaration(state: ParseState, first: number): SkippedText {
  const { tokens } = state;
  const failure = takeFailure(state, first, 'declaration', 0);
  // A wrong directive is skipped with its declaration: `def F(a) (b)` has no body, and needs the `#extern` above it.
  const keyword = keywordOf(tokens, first);
  let end = (tokens.is(keyword, ENTITY_KEYWORD) ? keyword : first) + 1;
  for (let closer = -1; end < failure.at || !tokens.startsDeclaration(end); end++) {
    if (tokens.is(end, '{([')) closer = Math.max(closer, tokens.matchingBracket(end));
    if (end > failure.at && end > closer && startsMisspeltDeclaration(tokens, end)) break;
  }
  return skip(state, first, end, failure, declaredName(tokens, first));
}

/** Whether the body or import block ends at the token, with its `}` or without. */
export function isAtBlockEnd({ tokens, lists }: ParseState, at: number): boolean {
  return tokens.startsDeclaration(at) || closesBlock(tokens, at, (lists[0] as OpenList).opener);
}

/** Skips the import, node or connection that starts at `first`. */
export function skipItem(state: ParseState, first: number): SkippedText {
  const { tokens } = state;
  const block = state.lists[0] as OpenList;
  const failure = takeFailure(state, first, 'item', 1);
  // What stands below a directive belongs to it, whatever it is.
  const isBelowDirective = failure.reason === 'node' && !tokens.is(failure.at, `}§${DECLARATION_KEYWORD_OR_END}`);
  const end = endOfItem(tokens, first, failure.at + Number(isBelowDirective), block.opener);
  const name = block.rules === LISTS.imports ? importedName(tokens, first, end) : nodeName(tokens, first);
  return skip(state, first, end, failure, name);
}

function takeFailure(state: ParseState, at: number, reason: Failure['reason'], depth: number): Failure {
  state.fail(at, reason);
  const failure = state.failure as Failure;
  state.failure = undefined;
  state.lists.length = depth;
  return failure;
}

function skip(state: ParseState, first: number, end: number, failure: Failure, name?: Name): SkippedText {
  const last = Math.max(first, state.tokens.before(end));
  const node: Broken = { kind: 'broken', ...state.tokens.span(first, last), name };
  const skipped = { first, last, failure, node };
  state.skippedTexts.push(skipped);
  return skipped;
}

/** Whether the token starts a line like `func Main`. Skipping stops there, so that it gets a fault of its own. */
function startsMisspeltDeclaration(tokens: Tokens, at: number): boolean {
  return tokens.startsLine(at) && tokens.match(at, /nn/y) && tokens.indentOf(at) === 0 && !tokens.hasArrowAhead(at);
}

/** The first token after the item. It is never before the failure, so no text is parsed twice. */
function endOfItem(tokens: Tokens, first: number, failedAt: number, blockOpener: number): number {
  const depth = tokens.indentOf(first);
  const isIndented = depth > tokens.indentOf(blockOpener);
  const blockCloser = tokens.matchingBracket(blockOpener);
  let closer = -1;
  for (let at = first; ; at++) {
    // If the block has no `}` left, an inner `{` was paired with it by mistake, and that pair means nothing.
    if (tokens.is(at, '{([<') && (blockCloser >= 0 || !tokens.is(at, '{'))) {
      closer = Math.max(closer, tokens.matchingBracket(at));
    }
    const next = at + 1;
    if (next < failedAt) continue;
    if (tokens.startsDeclaration(next) || tokens.is(next, '§')) return next;
    if (next <= closer) continue;
    const isInner = blockCloser < 0 && tokens.is(next, '}') && tokens.matchingBracket(next) >= first;
    if (!tokens.startsLine(next)) {
      if (!isInner && closesBlock(tokens, next, blockOpener)) return next;
      continue;
    }
    // The lines after `a -> b,` and a stray `]` are the rest of a list of receivers that lacks its `[`.
    const followsComma = tokens.is(failedAt, ',') && tokens.is(next - 2, ',') && !tokens.is(next, '}');
    if (followsComma || (tokens.is(next, ')]') && tokens.matchingBracket(next) < 0)) continue;
    const deeper = tokens.indentOf(next) - depth;
    const continues = tokens.is(next, '})]>') ? deeper >= 0 : deeper > 0;
    if (!isIndented || !continues || closesBlock(tokens, next, blockOpener, true)) return next;
  }
}

/** Whether the token is the brace that ends a body or an import block, and not one too many inside it. */
function closesBlock(tokens: Tokens, at: number, opener: number, mustMatch = false): boolean {
  if (tokens.kinds[at] !== '}' || (mustMatch && tokens.matchingBracket(opener) !== at)) return false;
  if (tokens.startsDeclaration(tokens.after(at))) return true;
  if (tokens.startsLine(at) && tokens.indentOf(at) <= tokens.indentOf(opener)) return true;
  for (let later = at + 1; !tokens.is(later, DECLARATION_KEYWORD_OR_END); later++) {
    if (tokens.is(later, '}') && tokens.matchingBracket(later) < 0) return false;
  }
  return true;
}

/** Whether the line that starts at `at` looks like the rest of the one before, rather than a connection of its own. */
export function continuesLine(tokens: Tokens, at: number): boolean {
  if (!tokens.hasArrowAhead(at) || tokens.is(at, ')')) return true;
  const first = tokens.kinds.lastIndexOf('¶', at - 2) + 1;
  if (tokens.is(at, '»') && (tokens.is(first, '»') || !tokens.hasArrowAhead(first))) return true;
  return tokens.indentOf(at) > tokens.indentOf(at - 2);
}

const DIRECTIVES_AND_PUB = /(?:#[^¶]*¶)*P?/y;

/** The first token after any directives and `pub`. */
export function keywordOf(tokens: Tokens, first: number): number {
  DIRECTIVES_AND_PUB.lastIndex = first;
  return first + (DIRECTIVES_AND_PUB.exec(tokens.kinds)?.[0].length ?? 0);
}

function declaredName(tokens: Tokens, first: number): Name | undefined {
  const keyword = keywordOf(tokens, first);
  if (tokens.is(keyword, 'I')) return importedName(tokens, keyword + 1, keyword + 2);
  // The keyword may be wrong, or missing.
  const at = tokens.is(keyword, ENTITY_KEYWORD) || tokens.match(keyword, /nn/y) ? tokens.after(keyword) : keyword;
  return tokens.is(at, 'n') ? tokens.at(at) : undefined;
}

function nodeName(tokens: Tokens, first: number): Name | undefined {
  const at = keywordOf(tokens, first);
  if (!tokens.is(at, 'n') || tokens.hasArrowAhead(at)) return undefined;
  if (tokens.is(at + 1, 'n')) return tokens.at(at);
  const entity = tokens.at(tokens.match(at, /n\.n/y) ? at + 2 : at);
  return { ...entity, text: entity.text.charAt(0).toLowerCase() + entity.text.slice(1) };
}

function importedName(tokens: Tokens, first: number, end: number): Name | undefined {
  if (tokens.match(first, /n[n@']/y)) return tokens.at(first);
  for (let at = end - 1; at >= first; at--) {
    const token = tokens.at(at);
    if (tokens.is(at, 'n')) return token;
    if (tokens.is(at, "'")) return { ...token, text: token.text.slice(token.text.search(/\w{0,99}$/)) };
  }
  return undefined;
}

/** Leaves a body or import block at the token `next`. If its `}` is missing, the last item may be to blame. */
export function leaveBlock(state: ParseState, items: (Span | number)[], isClosed: boolean, next: number): void {
  const { tokens, skippedTexts } = state;
  const { opener } = state.lists[0] as OpenList;
  // The grammar tried to read one more item, and failed at the end of the block. That is no fault.
  state.failure = undefined;
  state.lists.length = 0;
  if (isClosed) return;
  const message = 'this `{` is never closed';
  const last = tokens.before(next);
  const skipped = skippedTexts.at(-1);
  // The brace is there, but was skipped with a faulty item.
  if (skipped?.last === last && tokens.is(last, '}')) return;

  const inner = tokens.is(last, '}') && tokens.startsLine(last) ? tokens.matchingBracket(last) : -1;
  const item = items.at(-1);
  if (inner > opener && tokens.indentOf(inner) > tokens.indentOf(last) && typeof item === 'object') {
    // The indentation shows that an inner block lacks its `}`, and was closed by that of the outer one.
    const reason = { span: tokens.at(inner), message, hint: 'add `}` where its block ends' };
    const first = countBefore(tokens.list, item.start);
    items[items.length - 1] = skip(state, first, next, { at: inner, reason, list: undefined }).node;
    return;
  }
  const { end } = tokens.at(last);
  const isEndKnown = tokens.at(last + 1).text !== '//' && !(skipped && skipped.first > opener);
  state.faults.push({
    span: tokens.at(opener),
    message,
    hint: `add \`}\` after line ${tokens.source.positionAt(end).line}`,
    fix: isEndKnown ? unsafeFix('Add `}`', [insert(end, '\n}')]) : undefined,
  });
}
