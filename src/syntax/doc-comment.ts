import { countBefore, type Span } from './source.js';
import type { EntityDecl, SyntaxTree } from './tree.js';

/** The unbroken run of whole-line comments directly above the line that holds the entity's name, top first. */
export function docCommentOf({ source: { text }, comments }: SyntaxTree, { name }: EntityDecl): Span[] {
  const after = countBefore(comments, name.start);
  let first = after;
  for (let below = name.start; first > 0; first--) {
    const comment = comments[first - 1] as Span;
    const lineEnd = text.indexOf('\n', comment.end);
    const nextLineEnd = text.indexOf('\n', lineEnd + 1);
    const isDirectlyAbove = lineEnd < below && (nextLineEnd < 0 || nextLineEnd > below);
    if (!isDirectlyAbove || !startsLine(text, comment.start)) break;
    below = comment.start;
  }
  return comments.slice(first, after);
}

const startsLine = (text: string, offset: number): boolean =>
  text.slice(text.lastIndexOf('\n', offset) + 1, offset).trim() === '';
