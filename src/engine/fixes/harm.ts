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
