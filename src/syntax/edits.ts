import type { Tokens } from './lexer/tokens.js';
import type { Fix, SourceFile, Span, TextEdit } from './source.js';

export const replace = ({ start, end }: Span, text: string): TextEdit => ({ start, end, text });
export const remove = (span: Span): TextEdit => replace(span, '');
export const insert = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

export const safeFix = (title: string, edits: readonly TextEdit[]): Fix => ({ title, safe: true, edits });

/** For a guess at what was meant, or a change that reaches beyond the file. */
export const unsafeFix = (title: string, edits: readonly TextEdit[]): Fix => ({ title, safe: false, edits });

/** Removes the line end that is the token `at`. */
export function joinLines(tokens: Tokens, at: number): TextEdit {
  const needsNoSpace = tokens.is(at - 1, '(') || tokens.is(at + 1, ',:)]>') || tokens.match(at - 1, /\}¶\?/y);
  return { start: tokens.at(at - 1).end, end: tokens.at(at + 1).start, text: needsNoSpace ? '' : ' ' };
}

/** The indentation of the lines in a block that opens on a line with the given one. */
export const deeper = (indentation: string): string => indentation + (indentation.endsWith(' ') ? '    ' : '\t');

/** Whether its edits lie inside the file and keep clear of each other. */
export function fitsFile({ edits }: Fix, { text }: SourceFile): boolean {
  const sorted = edits.toSorted(byPosition);
  return sorted.every(
    ({ start, end }, index) => (sorted[index - 1]?.end ?? 0) <= start && start <= end && end <= text.length,
  );
}

export const byPosition = (a: Span, b: Span): number => a.start - b.start || a.end - b.end;

/** The text after edits that do not overlap. */
export function editText(text: string, edits: readonly TextEdit[]): string {
  const sorted = edits.toSorted(byPosition);
  const pieces = sorted.map((edit, index) => text.slice(sorted[index - 1]?.end ?? 0, edit.start) + edit.text);
  return pieces.join('') + text.slice(sorted.at(-1)?.end ?? 0);
}
