import type { Fix, Span } from '../../../syntax/index.js';
import { replace, safeFix } from '../../support/edits.js';
import { code } from '../../support/words.js';

/** A link is the end of two edges, so a span may come twice. */
export function rename(spans: Iterable<Span>, name: string): Fix {
  return safeFix(`Rename it to ${code(name)}`, ...[...new Set(spans)].map((span) => replace(span, name)));
}
