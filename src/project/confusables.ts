import type { SourceFile } from '../syntax/index.js';

const BEFORE_ANY_COMMENT = /^[^#\n]*?([\u00a0\u2018\u2019\u201c\u201d])/m;

/** An addition to the message about a broken settings file, if pasted text may be the cause. Else empty. */
export function confusableNote(source: SourceFile): string {
  const match = BEFORE_ANY_COMMENT.exec(source.text);
  if (!match) return '';
  const { line } = source.positionAt(match.index + match[0].length - 1);
  return ` (line ${line} has a ${match[1] === '\u00a0' ? 'non-breaking space' : 'curly quote'})`;
}
