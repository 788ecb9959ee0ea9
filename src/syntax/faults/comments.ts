// Comments in places that allow none.
import { groupBy } from '../group-by.js';
import type { Release } from '../../releases/index.js';
import type { Tokens } from '../lexer/tokens.js';
import type { ParseState, MinorFault } from '../parser/state.js';
import { countBefore, indentationAt, spanAround, type Fix, type Span } from '../source.js';
import type { SyntaxFault } from '../tree.js';
import type { Outline } from './collect.js';
import { insert, joinLines, replace } from '../edits.js';
import { onlyIn } from './wording.js';

type Owner = Span & { readonly kind?: string };

/** What to call the owner of a comment, and the part of it that allows no comments. */
const PLACES: Readonly<Record<string, readonly [name: string, place: string]>> = {
  type: ['type', 'inside a type declaration'],
  const: ['constant', 'inside a constant'],
  interface: ['interface', 'inside an interface'],
  component: ['component', "between a component's start and its body"],
  node: ['node', 'in the middle of a node'],
  chain: ['connection', 'inside a connection'],
};

/** One fault for all the refused comments of a declaration, node or connection. No release allows the `strays`. */
export function commentFaults(
  { tokens }: ParseState,
  release: Release,
  outline: Outline,
  minorFaults: readonly MinorFault[],
  strays: readonly number[],
): SyntaxFault[] {
  const placesOf = (kind: MinorFault['kind']): Set<number> =>
    new Set(minorFaults.flatMap((fault) => (fault.kind === kind ? fault.at : [])));
  const [refusedLineEnds, inImports] = [placesOf('lineEnd'), placesOf('comment')];
  const lineEnds = [...new Set([...strays, ...inImports])].sort((a, b) => a - b);
  return [...groupBy(lineEnds, (at) => ownerOf(outline, tokens.at(at).start) ?? at).values()].map((group) => {
    const first = group[0] as number;
    const owner = ownerOf(outline, tokens.at(first).start);
    const [name, place] = PLACES[owner?.kind ?? ''] ?? ['import block', 'here'];
    return {
      span: commentsIn(tokens, first)[0] as Span,
      message: inImports.has(first)
        ? onlyIn('comments in an import block', 'importComments', release)
        : `a comment cannot stand ${place}`,
      hint: `move ${group.length > 1 ? 'the comments' : 'it'} above the whole ${name}`,
      fix: owner && moveAbove(tokens, owner, group, refusedLineEnds),
    };
  });
}

function commentsIn(tokens: Tokens, lineEnd: number): Span[] {
  const { start, end } = tokens.at(lineEnd);
  return tokens.comments.slice(countBefore(tokens.comments, start), countBefore(tokens.comments, end));
}

/** The smallest thing around the offset that a comment may stand above. */
function ownerOf({ importBlocks, declarations }: Outline, offset: number): Owner | undefined {
  const declaration = spanAround(declarations, offset);
  const body = declaration?.kind === 'component' ? declaration.body : undefined;
  const item = body && (spanAround(body.nodes, offset) ?? spanAround(body.connections, offset));
  return item ?? declaration ?? spanAround(importBlocks, offset);
}

function moveAbove(tokens: Tokens, owner: Span, lineEnds: number[], refused: Set<number>): Fix | undefined {
  const { source } = tokens;
  const indentation = indentationAt(source, owner.start);
  if (source.positionAt(owner.start).column !== indentation.length + 1) return undefined;
  const lines = lineEnds.flatMap((at) => commentsIn(tokens, at)).map((comment) => source.slice(comment));
  const removals = lineEnds.map((at) =>
    refused.has(at) ? joinLines(tokens, at) : replace({ start: tokens.at(at - 1).end, end: tokens.at(at).end }, '\n'),
  );
  return {
    title: 'Move the comments up',
    // Above a declaration, a line that starts with `@` would become a doc tag.
    safe: !lines.some((line) => /^\/\/\s*@/.test(line)),
    edits: [insert(owner.start, lines.map((line) => `${line}\n${indentation}`).join('')), ...removals],
  };
}
