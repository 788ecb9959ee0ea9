import type { Finding } from '../engine/index.js';
import type { Host } from '../project/index.js';
import type { SourceFile } from '../syntax/index.js';

/** How much of a span's text tells it from the others that start on its line. */
const SPAN_PREFIX = 200;

const withoutBlanks = (text: string): string => text.replace(/\s+/g, '');

/**
 * Gives each finding of one report, in order, an identity that survives moved lines, new indentation and reworded
 * messages. Code hosts track alerts by it, so a change to the recipe reopens every alert.
 */
export function fingerprinter(host: Host): (finding: Finding, path: string) => string {
  const hash = (text: string): string => host.sha256(text).slice(0, 32);
  const occurrences = new Map<string, number>();
  // Findings come sorted, so remembering one line is enough to hash a huge line once.
  let last: { source: SourceFile; line: number; hash: string } | undefined;

  return ({ rule, source, span }, path) => {
    const { line } = source.positionAt(span.start);
    const lineSpan = source.lineSpan(line);
    if (last?.source !== source || last.line !== line) {
      last = { source, line, hash: hash(withoutBlanks(source.slice(lineSpan))) };
    }
    const covered = source.text.slice(span.start, Math.min(span.end, lineSpan.end, span.start + SPAN_PREFIX));
    const identity = [rule, path, last.hash, withoutBlanks(covered)].join('\0');
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    return hash(`${identity}\0${occurrence}`);
  };
}
