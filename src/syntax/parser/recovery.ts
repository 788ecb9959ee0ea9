// Where parsing starts again after a failure. Brackets cannot be trusted then, so indentation has a say.
import type { Tokens } from '../lexer/tokens.js';
import type { Broken, Name } from '../tree.js';
import { LISTS } from './lists.js';
import type { Failure, OpenList, ParseState, Wreck } from './state.js';

/** Gives up the declaration that starts at `first`. */
export function wreckDeclaration(state: ParseState, first: number): Wreck {
  const { tokens } = state;
  const failure = takeFailure(state, first, 'declaration', 0);
  // A wrong directive takes its declaration with it, which may make no sense alone.
  const keyword = keywordOf(tokens, first);
  let end = (tokens.is(keyword, 'TCND') ? keyword : first) + 1;
  for (let closer = -1; end < failure.at || !tokens.startsDeclaration(end); end++) {
    if (tokens.is(end, '{([')) closer = Math.max(closer, tokens.partnerOf(end));
    if (end > failure.at && end > closer && startsParagraph(tokens, end)) break;
  }
  return addWreck(state, first, end, failure, declaredName(tokens, first));
}

/** Gives up the import, node or connection that starts at `first`, unless its block ends there. */
export function wreckItem(state: ParseState, first: number): Wreck | undefined {
  const { tokens } = state;
  const block = state.lists[0] as OpenList;
  if (tokens.startsDeclaration(first) || closesBlock(tokens, first, block.opener)) {
    state.failure = undefined;
    state.lists.length = 1;
    return undefined;
  }
  const failure = takeFailure(state, first, 'item', 1);
  // What stands below a directive belongs to it, whatever it is.
  const isBelowDirective = failure.reason === 'node' && !tokens.is(failure.at, '}§PITCNDZ');
  const end = endOfItem(tokens, first, failure.at + Number(isBelowDirective), block.opener);
  const name = block.rules === LISTS.imports ? importedName(tokens, first, end) : nodeName(tokens, first);
  return addWreck(state, first, end, failure, name);
}

function takeFailure(state: ParseState, at: number, reason: Failure['reason'], depth: number): Failure {
  state.fail(at, reason);
  const failure = state.failure as Failure;
  state.failure = undefined;
  state.lists.length = depth;
  return failure;
}

export function addWreck(
  state: ParseState,
  first: number,
  end: number,
  failure: Failure,
  name: Name | undefined,
): Wreck {
  const last = Math.max(first, state.tokens.before(end));
  const node: Broken = { kind: 'broken', ...state.tokens.span(first, last), name };
  const wreck = { first, last, failure, node };
  state.wrecks.push(wreck);
  return wreck;
}

/** Whether the token looks like a declaration with a wrong keyword, as the one that was just given up may have had. */
function startsParagraph(tokens: Tokens, at: number): boolean {
  return tokens.startsLine(at) && tokens.match(at, /nn/y) && tokens.depthOf(at) === 0 && !tokens.hasArrowAhead(at);
}

/** The first token after the item. All that was parsed before the failure is part of it, which keeps recovery linear. */
function endOfItem(tokens: Tokens, first: number, failedAt: number, blockOpener: number): number {
  const depth = tokens.depthOf(first);
  const isIndented = depth > tokens.depthOf(blockOpener);
  const blockCloser = tokens.partnerOf(blockOpener);
  let closer = -1;
  for (let at = first; ; at++) {
    // An opener that took the block's own brace has lost its own.
    if (tokens.is(at, '{([<') && (blockCloser >= 0 || !tokens.is(at, '{'))) {
      closer = Math.max(closer, tokens.partnerOf(at));
    }
    const next = at + 1;
    if (next < failedAt) continue;
    if (tokens.startsDeclaration(next) || tokens.is(next, '§')) return next;
    if (next <= closer) continue;
    const isInner = blockCloser < 0 && tokens.is(next, '}') && tokens.partnerOf(next) >= first;
    if (!tokens.startsLine(next)) {
      if (!isInner && closesBlock(tokens, next, blockOpener)) return next;
      continue;
    }
    // These go on with a list of receivers that has lost its opening bracket.
    const followsComma = tokens.is(failedAt, ',') && tokens.is(next - 2, ',') && !tokens.is(next, '}');
    if (followsComma || (tokens.is(next, ')]') && tokens.partnerOf(next) < 0)) continue;
    const deeper = tokens.depthOf(next) - depth;
    const continues = tokens.is(next, '})]>') ? deeper >= 0 : deeper > 0;
    if (!isIndented || !continues || closesBlock(tokens, next, blockOpener, true)) return next;
  }
}

/** Whether the token is the brace that ends a body or an import block, and not one too many inside it. */
function closesBlock(tokens: Tokens, at: number, opener: number, mustBeOwn = false): boolean {
  if (tokens.kinds[at] !== '}' || (mustBeOwn && tokens.partnerOf(opener) !== at)) return false;
  if (tokens.startsDeclaration(tokens.after(at))) return true;
  if (tokens.startsLine(at) && tokens.depthOf(at) <= tokens.depthOf(opener)) return true;
  for (let later = at + 1; !tokens.is(later, 'PITCNDZ'); later++) {
    if (tokens.is(later, '}') && tokens.partnerOf(later) < 0) return false;
  }
  return true;
}

/** Whether the line that starts at `at` looks like the rest of the one before, rather than a connection of its own. */
export function continuesLine(tokens: Tokens, at: number): boolean {
  if (!tokens.hasArrowAhead(at) || tokens.is(at, ')')) return true;
  const first = tokens.kinds.lastIndexOf('¶', at - 2) + 1;
  if (tokens.is(at, '»') && (tokens.is(first, '»') || !tokens.hasArrowAhead(first))) return true;
  return tokens.depthOf(at) > tokens.depthOf(at - 2);
}

const PREFIX = /(?:#[^¶]*¶)*P?/y;

/** The first token after any directives and `pub`. */
export function keywordOf(tokens: Tokens, first: number): number {
  tokens.match(first, PREFIX);
  return PREFIX.lastIndex;
}

function declaredName(tokens: Tokens, first: number): Name | undefined {
  const keyword = keywordOf(tokens, first);
  if (tokens.is(keyword, 'I')) return importedName(tokens, keyword + 1, keyword + 2);
  // The keyword may be wrong, or missing.
  const at = tokens.is(keyword, 'TCND') || tokens.match(keyword, /nn/y) ? tokens.after(keyword) : keyword;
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
