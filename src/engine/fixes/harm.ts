import { groupBy } from '../../rules/index.js';
import type { SyntaxTree, TextEdit } from '../../syntax/index.js';
import type { Finding } from '../finding.js';
import { Multiset } from '../multiset.js';

/** Numbers are left out, because a message may name a line or a slot that a fix has moved. */
const keyOf = ({ source, rule, message }: Finding): string =>
  [source.path, rule, message.replace(/\d+/g, '0')].join('\0');

/** The errors after a change that were not there before it. */
export function addedErrors(before: readonly Finding[], after: readonly Finding[]): Finding[] {
  const isError = ({ severity }: Finding): boolean => severity === 'error';
  const old = new Multiset(before.filter(isError).map(keyOf));
  return after.filter((finding) => isError(finding) && !old.take(keyOf(finding)));
}

/**
 * When a program meets a finding: 0 while it is parsed, 1 in the rest of the build, 2 when it runs, and 3 for a warning,
 * which does not stop it. An error hides others of its own stage and of later ones.
 */
export function stageOf({ rule, group, severity }: Finding): number {
  if (severity !== 'error') return WARNING_STAGE;
  return rule === 'syntax' ? 0 : group === 'compile' ? 1 : 2;
}

export const WARNING_STAGE = 3;

/** Where a piece of text starts once some edits are made. */
function shifted(offset: number, edits: readonly TextEdit[]): number {
  const before = edits.filter(({ end }) => end <= offset);
  return before.reduce((sum, { start, end, text }) => sum + text.length - (end - start), offset);
}

/** The fixed findings that are still there. `editsIn` gives the edits that were made to a file. */
export function survivors(
  fixed: readonly Finding[],
  after: readonly Finding[],
  editsIn: (path: string) => readonly TextEdit[],
): Finding[] {
  const left = groupBy(after, keyOf);
  return fixed.filter((finding) => {
    const alike = left.get(keyOf(finding));
    const start = alike && shifted(finding.span.start, editsIn(finding.source.path));
    return alike?.some(({ span }) => span.start === start);
  });
}

/** The new errors that the fixed findings, all of one stage, cannot have hidden. So their fixes are to blame. */
export function causedErrors(stage: number, before: readonly Finding[], after: readonly Finding[]): Finding[] {
  return addedErrors(before, after).filter((error) => stageOf(error) < stage);
}

/** A comment may move, and an edit may reword it from within. */
export function losesComment(before: SyntaxTree, edits: readonly TextEdit[], after: SyntaxTree): boolean {
  if (after.comments.length < before.comments.length) return true;
  const left = new Multiset(after.comments.map((comment) => after.source.slice(comment).trimEnd()));
  return before.comments.some(
    (comment) =>
      !left.take(before.source.slice(comment).trimEnd()) &&
      !edits.some(
        ({ start, end }) => start >= comment.start + '//'.length && start < comment.end && end <= comment.end,
      ),
  );
}
