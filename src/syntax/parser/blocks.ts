// The end of a body or an import block, whose closing brace may be missing.
import { insert, unsafeFix } from '../faults/fixes.js';
import type { Span } from '../source.js';
import { countBefore } from '../spans.js';
import { addWreck } from './recovery.js';
import type { OpenList, ParseState } from './state.js';

const message = 'this `{` is never closed';

/** Leaves the block at the token `next`. The last of its items may turn out to be broken. */
export function leaveBlock(state: ParseState, items: (Span | number)[], isClosed: boolean, next: number): void {
  const { tokens, wrecks } = state;
  const { opener } = state.lists.pop() as OpenList;
  if (isClosed) return;
  const last = tokens.before(next);
  const wreck = wrecks.at(-1);
  // The brace is there, but went with the text that was given up.
  if (wreck?.last === last && tokens.is(last, '}')) return;

  const inner = tokens.is(last, '}') && tokens.startsLine(last) ? tokens.partnerOf(last) : -1;
  const item = items.at(-1);
  if (inner > opener && tokens.depthOf(inner) > tokens.depthOf(last) && typeof item === 'object') {
    // An inner block took the brace, and with it all that follows its own end.
    const reason = { span: tokens.at(inner), message, hint: 'add `}` where its block ends' };
    const first = countBefore(tokens.list, item.start);
    items[items.length - 1] = addWreck(state, first, next, { at: inner, reason, list: undefined }, undefined).node;
    return;
  }
  const { end } = tokens.at(last);
  const isEndKnown = tokens.at(last + 1).text !== '//' && !(wreck && wreck.first > opener);
  state.faults.push({
    span: tokens.at(opener),
    message,
    hint: `add \`}\` after line ${tokens.source.positionAt(end).line}`,
    fix: isEndKnown ? unsafeFix('Add `}`', [insert(end, '\n}')]) : undefined,
  });
}
