import type { Position, Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { memoize } from '../semantic/index.js';
import type { SourceFile, Span } from '../syntax/index.js';

/** Unlike Neva, the protocol ends a line at a lone CR too, so the lines of a `SourceFile` are of no use here. */
const documentOf = memoize(({ path, text }: SourceFile) => TextDocument.create(path, 'neva', 0, text));

export function toLspRange(source: SourceFile, { start, end }: Span): Range {
  const document = documentOf(source);
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export const offsetAt = (source: SourceFile, position: Position): number => documentOf(source).offsetAt(position);
