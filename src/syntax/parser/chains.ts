// The grammar reads a connection as stages between arrows. This checks that each stage suits its place.
import { quote } from '../faults/wording.js';
import { SENDER_START } from '../lexer/kinds.js';
import type { SourceFile, Span } from '../source.js';
import type { Chain, Stage, SyntaxFault } from '../tree.js';
import { LISTS } from './lists.js';
import type { ParseState } from './state.js';

/** Fails the parse at `at` if a stage cannot do what its place asks: the last one receives, and all others send. */
export function checkStages(state: ParseState, at: number, head: Stage, tail: readonly Stage[]): boolean {
  const receiver = tail[tail.length - 1] as Stage;
  for (let index = -1; index < tail.length; index++) {
    const stage = index < 0 ? head : (tail[index] as Stage);
    if (stage.kind === 'address') continue;
    const fault = stage === receiver ? asReceiver(state.tokens.source, stage) : asSender(state, stage);
    if (!fault) continue;
    if (isInSenderList(state)) return state.fail(at, chainAmongSenders({ start: head.start, end: receiver.end }));
    // In `:start -> 1 print`, the mistake is not the `1` but the arrow that is missing after it.
    const lacksArrow = fault.span === receiver && state.tokens.is(at, `${SENDER_START}[(`);
    return state.fail(at, lacksArrow ? 'arrow' : fault);
  }
  return true;
}

export function chainOf(head: Stage, tail: readonly Stage[]): Chain {
  const receiver = tail[tail.length - 1] as Stage;
  const stages = tail.length === 1 ? [head, receiver] : [head].concat(tail);
  return { kind: 'chain', start: head.start, end: receiver.end, stages, isArrowBypass: false };
}

function isInSenderList({ lists, tokens }: ParseState): boolean {
  const list = lists.at(-1);
  const closer = list?.rules === LISTS.fan ? tokens.matchingBracket(list.opener) : -1;
  return closer >= 0 && tokens.is(closer + 1, '»');
}

const chainAmongSenders = (span: Span): SyntaxFault => ({
  span,
  message: 'a list of senders cannot hold a connection',
  hint: 'declare a node `fan_in FanIn<…>`, connect each item of the list to a slot of its own (`… -> fan_in:data[0]`), and send from `fan_in`',
});

function asSender(state: ParseState, stage: Stage | Chain): SyntaxFault | undefined {
  switch (stage.kind) {
    case 'fan':
      if (stage.items.length === 1) state.addConstruct(stage);
      return firstFault(stage.items, (item) => asSender(state, item));
    case 'chain':
      return chainAmongSenders(stage);
    case 'deferred':
    case 'switch':
      return {
        span: stage.kind === 'switch' ? stage.keyword : stage,
        message: `a ${stage.kind === 'switch' ? '`switch` block' : 'connection in braces'} can only receive, not send`,
        hint: 'write it last, after a sender and `->`, and put its receivers inside the braces',
      };
    default:
      return undefined;
  }
}

function asReceiver(source: SourceFile, stage: Stage | Chain): SyntaxFault | undefined {
  switch (stage.kind) {
    case 'address':
    case 'chain':
    case 'deferred':
    case 'switch':
      return undefined;
    case 'fan':
      return firstFault(stage.items, (item) => asReceiver(source, item));
    default: {
      const text = quote(source, stage);
      const hint =
        stage.kind === 'list' || stage.kind === 'struct'
          ? 'name a node or port as the receiver, or several as in `[a, b]`'
          : `add \`->\` and a node or port to receive what ${text} sends`;
      return { span: stage, message: `a connection must end in a receiver, but ${text} can only send`, hint };
    }
  }
}

function firstFault<T>(items: readonly T[], check: (item: T) => SyntaxFault | undefined): SyntaxFault | undefined {
  for (const item of items) {
    const fault = check(item);
    if (fault) return fault;
  }
  return undefined;
}
