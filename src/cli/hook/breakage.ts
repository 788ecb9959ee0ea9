// Finds what a commit breaks in the files that it does not change.
import {
  compareFindings,
  isScript,
  Multiset,
  UsageError,
  type Finding,
  type Linter,
  type LintResult,
} from '../../engine/index.js';
import { decode, diskWithout } from '../../node/index.js';
import { attempt, FileError, isSourceName, Workspace } from '../../project/index.js';
import { createLinter, type LintFlags } from '../commands/lint.js';
import { readBlobs, type StagedChange } from './git.js';

export interface Commit {
  /** Only those of files that the linter reads. */
  readonly changes: readonly StagedChange[];
  /** Files on disk that are not part of it. */
  readonly untracked: ReadonlySet<string>;
}

/** The file is the same before and after, so its positions are too. A message may name a line of another file. */
const keyOf = ({ source, span, rule, severity }: Finding): string =>
  [source.path, span.start, span.end, rule, severity].join('\0');

function without(findings: readonly Finding[], known: readonly Finding[]): Finding[] {
  const keys = new Multiset(known.map(keyOf));
  return findings.filter((finding) => !keys.take(keyOf(finding)));
}

/** The disk as it was before the commit. */
function workspaceBefore({ changes, untracked }: Commit): Workspace {
  const changed = new Set(changes.map(({ path }) => path));
  const workspace = new Workspace(diskWithout((file) => changed.has(file) || untracked.has(file)));
  const old = changes.flatMap(({ path, oldBlob }) => (oldBlob ? { path, oldBlob } : []));
  const contents = readBlobs(old.map(({ oldBlob }) => oldBlob));
  for (const [index, { path }] of old.entries()) {
    const source = attempt(() => decode(path, contents[index] as Buffer));
    if (!(source instanceof FileError)) workspace.overlay(source);
  }
  return workspace;
}

/** Undefined if that cannot be known. Then every finding counts as new. */
async function resultBefore(
  commit: Commit,
  files: readonly string[],
  flags: LintFlags,
): Promise<LintResult | undefined> {
  const added = new Set(commit.changes.filter(({ oldBlob }) => !oldBlob).map(({ path }) => path));
  const linter = createLinter(flags, workspaceBefore(commit));
  try {
    return linter.lint(await linter.select(files.filter((file) => !added.has(file))));
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/** Adds to the result of the staged files what is new in the others. What was wrong there before is not the commit's fault. */
export async function withBreakage(
  staged: LintResult,
  linter: Linter,
  others: readonly string[],
  commit: Commit,
  flags: LintFlags,
): Promise<LintResult> {
  const after = linter.lint(await linter.select(others));
  // Both results may have the findings of a manifest.
  const found = without(after.findings, staged.findings);
  // Only what is at fault now is checked a second time. What is wrong with a manifest may depend on any file.
  const faulty = new Set(found.map(({ source }) => source.path));
  const needsAll = after.failures.length > 0 || ![...faulty].every(isSourceName);
  const suspects = needsAll ? others : others.filter((file) => faulty.has(file));
  // Node would run the new script or plugin from the disk, not the old one.
  const changesScript = commit.changes.some(({ path }) => isScript(path) || linter.isPluginFile(path));
  const before = suspects.length > 0 && !changesScript ? await resultBefore(commit, suspects, flags) : undefined;

  const failures = after.failures.filter((failure) => !before?.failures.includes(failure));
  // The notices of the other files are news only if their set-up has changed. Nobody named those that are ignored.
  const isCodeOnly = commit.changes.every(({ path }) => isSourceName(path));
  const notices = isCodeOnly ? [] : after.notices.filter((notice) => !notice.endsWith(' ignores it'));
  return {
    ...staged,
    findings: [...staged.findings, ...without(found, before?.findings ?? [])].sort(compareFindings),
    filesChecked: staged.filesChecked + after.filesChecked,
    notices: [...new Set([...staged.notices, ...notices])].sort(),
    failures: [...new Set([...staged.failures, ...failures])].sort(),
  };
}
