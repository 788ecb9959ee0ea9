import type { Fix, Span, TextEdit } from '../source.js';

export const replace = ({ start, end }: Span, text: string): TextEdit => ({ start, end, text });
export const remove = (span: Span): TextEdit => replace(span, '');
export const insert = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

export const safeFix = (title: string, edits: readonly TextEdit[]): Fix => ({ title, safe: true, edits });

/** For a guess at what was meant, or a change that reaches beyond the file. */
export const unsafeFix = (title: string, edits: readonly TextEdit[]): Fix => ({ title, safe: false, edits });
