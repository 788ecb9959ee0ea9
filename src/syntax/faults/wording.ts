import type { SourceFile, Span } from '../source.js';

const LONGEST_EXCERPT = 48;

/** The user's own text, on one line and cut short. */
export function excerpt(source: SourceFile, { start, end }: Span): string {
  const text = source.text.slice(start, Math.min(end, start + 4 * LONGEST_EXCERPT)).replace(/\s+/g, ' ');
  return text.length > LONGEST_EXCERPT ? `${[...text].slice(0, LONGEST_EXCERPT).join('')}…` : text;
}

export const quote = (source: SourceFile, span: Span): string => `\`${excerpt(source, span)}\``;
