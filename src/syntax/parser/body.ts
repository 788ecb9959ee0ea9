// Sorts the items of a body into nodes and connections, and checks the `---` between them.
import { insert, remove, safeFix } from '../edits.js';
import { NAME_IN_SOME_RELEASE } from '../lexer/kinds.js';
import type { Tokens } from '../lexer/tokens.js';
import { indentationAt, type Span } from '../source.js';
import type { Body, Broken, Chain, NodeDecl, SyntaxFault } from '../tree.js';
import { compact } from './builders.js';
import type { ParseState } from './state.js';

/** A `---` is given as its token's index. */
type Item = NodeDecl | Chain | Broken | number;
type Sections = Pick<Body, 'nodes' | 'connections'>;

/** Whether the item at `at` is a node. Only a mistake puts one below `---` or in a body without it. */
export function startsNode(tokens: Tokens, at: number): boolean {
  if (tokens.kinds[at] === '#') return true;
  if (!tokens.is(at, NAME_IN_SOME_RELEASE) || tokens.hasArrowAhead(at)) return false;
  const entity = tokens.is(at + 1, 'n') ? at + 1 : at;
  const initial = tokens.at(tokens.kinds[entity + 1] === '.' ? entity + 2 : entity).text.charAt(0);
  return (initial >= 'A' && initial <= 'Z') || tokens.hasSeparatorAhead(at);
}

/** `next` is the token after the body. */
export function bodyOf(state: ParseState, opener: number, items: readonly Item[], next: number): Body {
  const { tokens } = state;
  const nodes: (NodeDecl | Broken)[] = [];
  const connections: (Chain | Broken)[] = [];
  const at = items.find((item) => typeof item === 'number');
  const separator = at === undefined ? undefined : tokens.at(at);
  // Skipping stops at a `---`, so removing one could change the other faults.
  const canFix = state.skippedTexts.length === 0;
  for (const item of items) {
    if (typeof item === 'number') {
      if (item !== at) state.faults.push(surplusSeparator(tokens, item, 'a body has only one `---`', canFix));
    } else if (item.kind === 'chain') connections.push(item);
    else if (item.kind === 'node') nodes.push(item);
    else if (separator ? item.start < separator.start : item.name && connections.length === 0) nodes.push(item);
    else connections.push({ ...item, name: undefined });
  }
  const body = { nodes, connections };
  const fault = at === undefined ? missingSeparator(tokens, body) : misplaced(tokens, at, body, canFix);
  if (fault) state.faults.push(fault);

  const [start, end] = [tokens.at(opener).start, tokens.at(tokens.before(next)).end];
  return { start, end, nodes: compact(nodes), separator, connections: compact(connections) };
}

function missingSeparator(tokens: Tokens, { nodes, connections }: Sections): SyntaxFault | undefined {
  const last = nodes.at(-1);
  const [first] = connections;
  // Skipped text between the nodes and the connections may be a mangled `---`.
  if (last?.kind !== 'node' || first?.kind === 'broken') return undefined;
  const { source } = tokens;
  if (first && first.start < last.start)
    return nodeBelowConnections(nodes.find(({ start }) => start > first.start) ?? last);
  const edit = first
    ? insert(first.start, `---\n${indentationAt(source, first.start)}`)
    : insert(last.end, `\n${indentationAt(source, last.start)}---`);
  const isOwnLine = !first || source.slice({ start: last.end, end: first.start }).includes('\n');
  return {
    span: first?.stages[0] ?? last,
    message: first ? 'expected `---` between the nodes and this connection' : 'expected `---` after the last node',
    hint: 'add a line with `---` below the nodes',
    fix: isOwnLine ? safeFix('Add `---`', [edit]) : undefined,
  };
}

function misplaced(tokens: Tokens, at: number, body: Sections, canFix: boolean): SyntaxFault | undefined {
  const { nodes, connections } = body;
  const separator = tokens.at(at);
  const [first] = connections;
  const last = nodes.at(-1);
  if (last && last.start > separator.start) {
    return nodeBelowConnections(nodes.find(({ start }) => start > separator.start) ?? last);
  }
  if (!last && tokens.at(at - 1).text !== '//') {
    return surplusSeparator(tokens, at, '`---` ends the nodes, but there are none above it', canFix);
  }
  if (first && first.start < separator.start) {
    return { span: first, message: 'a connection cannot stand above `---`', hint: 'move it below the `---`' };
  }
  if (tokens.startsLine(at) || last?.kind === 'broken') return undefined;
  const lineEnd = `\n${indentationAt(tokens.source, separator.start)}`;
  const fix = safeFix('Start a new line', [{ start: tokens.at(at - 1).end, end: separator.start, text: lineEnd }]);
  return { span: separator, message: '`---` must start a line', hint: 'move it to a line of its own', fix };
}

function nodeBelowConnections(span: Span): SyntaxFault {
  const hint = 'declare all nodes first, then write `---`, then the connections';
  return { span, message: 'a node cannot be declared among the connections', hint };
}

function surplusSeparator(tokens: Tokens, at: number, message: string, canFix: boolean): SyntaxFault {
  const span = tokens.at(at);
  const next = tokens.at(tokens.at(at + 1).text === '//' || !tokens.startsLine(at) ? at + 1 : tokens.after(at));
  const end = tokens.is(tokens.after(at), '}') ? span.end : next.start;
  const fix = canFix ? safeFix('Remove `---`', [remove({ start: span.start, end })]) : undefined;
  return { span, message, hint: 'remove this `---`', fix };
}
