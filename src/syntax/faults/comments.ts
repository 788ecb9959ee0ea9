// Comments in places that allow none.
import type { Release } from '../../releases/index.js';
import { indentationAt, type Tokens } from '../lexer/tokens.js';
import type { ParseState, Slip } from '../parser/state.js';
import type { Fix, Span } from '../source.js';
import { countBefore, spanAround } from '../spans.js';
import type { SyntaxFault } from '../tree.js';
import type { Outline } from './collect.js';
import { insert, joinLines, replace } from './fixes.js';
import { groupBy } from './merge.js';
import { onlyIn } from './wording.js';

type Holder = Span & { readonly kind?: string };

/** What to call a holder, and the part of it that allows no comments. */
const PLACES: Readonly<Record<string, readonly [name: string, place: string]>> = {
  type: ['type', 'inside a type declaration'],
  const: ['constant', 'inside a constant'],
  interface: ['interface', 'inside an interface'],
  component: ['component', "between a component's start and its body"],
  node: ['node', 'in the middle of a node'],
  chain: ['connection', 'inside a connection'],
};

/** One fault for all the refused comments of a declaration, node or connection. `strays` are those of any release. */
export function commentFaults(
  { tokens }: ParseState,
  release: Release,
  outline: Outline,
  slips: readonly Slip[],
  strays: readonly number[],
): SyntaxFault[] {
  const placesOf = (kind: Slip['kind']): Set<number> =>
    new Set(slips.flatMap((slip) => (slip.kind === kind ? slip.at : [])));
  const [refusedLineEnds, inImports] = [placesOf('lineEnd'), placesOf('comment')];
  const lineEnds = [...new Set([...strays, ...inImports])].sort((a, b) => a - b);
  return groupBy(lineEnds, (at) => holderOf(outline, tokens.at(at).start) ?? at).map((group) => {
    const first = group[0] as number;
    const holder = holderOf(outline, tokens.at(first).start);
    const [name, place] = PLACES[holder?.kind ?? ''] ?? ['import block', 'here'];
    return {
      span: commentsIn(tokens, first)[0] as Span,
      message: inImports.has(first)
        ? onlyIn('comments in an import block', 'importComments', release)
        : `a comment cannot stand ${place}`,
      hint: `move ${group.length > 1 ? 'the comments' : 'it'} above the whole ${name}`,
      fix: holder && moveAbove(tokens, holder, group, refusedLineEnds),
    };
  });
}

function commentsIn(tokens: Tokens, lineEnd: number): Span[] {
  const { start, end } = tokens.at(lineEnd);
  return tokens.comments.slice(countBefore(tokens.comments, start), countBefore(tokens.comments, end));
}

/** The smallest thing around the offset that a comment may stand above. */
function holderOf({ importBlocks, declarations }: Outline, offset: number): Holder | undefined {
  const declaration = spanAround(declarations, offset);
  const body = declaration?.kind === 'component' ? declaration.body : undefined;
  const item = body && (spanAround(body.nodes, offset) ?? spanAround(body.connections, offset));
  return item ?? declaration ?? spanAround(importBlocks, offset);
}

function moveAbove(
  tokens: Tokens,
  holder: Span,
  lineEnds: readonly number[],
  refused: ReadonlySet<number>,
): Fix | undefined {
  const { source } = tokens;
  const indentation = indentationAt(source, holder.start);
  if (source.positionAt(holder.start).column !== indentation.length + 1) return undefined;
  const lines = lineEnds.flatMap((at) => commentsIn(tokens, at)).map((comment) => source.slice(comment));
  const removals = lineEnds.map((at) =>
    refused.has(at) ? joinLines(tokens, at) : replace({ start: tokens.at(at - 1).end, end: tokens.at(at).end }, '\n'),
  );
  return {
    title: 'Move the comments up',
    // Above a declaration, a line that starts with `@` would become a doc tag.
    safe: !lines.some((line) => /^\/\/\s*@/.test(line)),
    edits: [insert(holder.start, lines.map((line) => `${line}\n${indentation}`).join('')), ...removals],
  };
}
