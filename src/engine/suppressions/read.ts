import { nearest, type Report } from '../../rules/index.js';
import type { Name, Span, SyntaxTree } from '../../syntax/index.js';
import { isPluginId, type Catalogue } from '../catalogue.js';

/** A file without this text has no suppressions. */
export const MARKER = 'neva-lint';

const KINDS = ['disable-next-line', 'disable-line', 'disable', 'enable'] as const;
const KEYWORDS = KINDS.map((kind) => `${MARKER}-${kind}`);

/** One rule or group that a comment names. A comment that names none is one suppression for all rules. */
export interface Suppression {
  readonly kind: (typeof KINDS)[number];
  readonly comment: Span;
  readonly name: Name | undefined;
  /** Whether the comment holds other names too. */
  readonly hasSiblings: boolean;
}

/** The second branch is for `neva-lint: disable` and the like, as other linters have it. */
const HEAD = /^(\/\/+\s*)(neva-lint(?:[-_][\w-]+|[:\s]+(?:disable|enable|ignore)(?:-[\w-]+)?\b))/;
/** Prose may start with `neva-lint-fix`, say, so an unknown keyword is reported only if it holds one of these. */
const LIKELY_KEYWORD = /able|ignore|line|skip|off|allow|suppress/;

export function readSuppressions(
  tree: SyntaxTree,
  catalogue: Catalogue,
): { suppressions: Suppression[]; faults: Report[]; lacksPlugins: boolean } {
  const suppressions: Suppression[] = [];
  const faults: Report[] = [];
  let lacksPlugins = catalogue.plugins === 'skipped';
  for (const comment of tree.comments) {
    const text = tree.source.slice(comment);
    const [head, lead = '', keyword = ''] = HEAD.exec(text) ?? [];
    if (head === undefined) continue;
    const kind = KINDS[KEYWORDS.indexOf(keyword)];
    if (!kind) {
      const dashed = keyword.replace(/[:\s_]+/g, '-');
      const guess = KEYWORDS.includes(dashed) ? dashed : nearest(dashed, KEYWORDS);
      const span = { start: comment.start + lead.length, end: comment.start + head.length };
      if (guess || LIKELY_KEYWORD.test(keyword)) faults.push(unknownKeyword(keyword, span, guess));
      continue;
    }
    const names = namesIn(text.slice(head.length), comment.start + head.length);
    if (names.length === 0) suppressions.push({ kind, comment, name: undefined, hasSiblings: false });
    const known = names.filter((name) => catalogue.knows(name.text));
    for (const name of known) suppressions.push({ kind, comment, name, hasSiblings: names.length > 1 });
    const unloaded = catalogue.plugins === 'loaded' ? [] : names.filter(({ text }) => isPluginId(text));
    lacksPlugins ||= unloaded.length > 0;
    // Several unknown words are most likely a reason without its dashes: one mistake.
    const unknown = names.find((name) => !catalogue.knows(name.text) && !unloaded.includes(name));
    if (unknown) faults.push(unknownName(unknown, catalogue));
  }
  return { suppressions, faults, lacksPlugins };
}

function namesIn(text: string, offset: number): Name[] {
  const [list = ''] = text.split(/(?<=^|\s)--/, 1);
  return Array.from(list.matchAll(/[^\s,:]+/g), ({ 0: word, index }) => ({
    text: word,
    start: offset + index,
    end: offset + index + word.length,
  }));
}

function unknownKeyword(keyword: string, span: Span, guess: string | undefined): Report {
  const choices = KEYWORDS.map((known) => `\`${known}\``).join(', ');
  const hint = guess ? `did you mean \`${guess}\`?` : `write one of ${choices}`;
  return { span, message: `\`${keyword}\` is not a suppression, so it has no effect`, hint };
}

function unknownName(name: Name, catalogue: Catalogue): Report {
  const guess = catalogue.nearest(name.text);
  const hint = guess ? `did you mean \`${guess}\`?` : 'put ` -- ` before a reason; `neva-lint explain` lists the rules';
  return { span: name, message: `the suppression names \`${name.text}\`, which is neither a rule nor a group`, hint };
}
