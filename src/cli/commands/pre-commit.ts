// The run of a hook under the pre-commit framework. That passes only the names of changed files which still exist, so
// git is asked for the rest: what was deleted, and which manifests and configurations changed.
import fs from 'node:fs';
import path from 'node:path';
import { looksLikeConfig, ReadSet, UsageError, type Linter } from '../../engine/index.js';
import { diskWithout } from '../../node/index.js';
import { isSourceName, relativePath, Workspace } from '../../project/index.js';
import { EXIT } from '../exit-status.js';
import { withBreakage } from '../hook/breakage.js';
import { stagedChanges, trackedSources, untrackedSources, type StagedChange } from '../hook/git.js';
import { readHookSettings } from '../hook/hook-settings.js';
import { printMessage } from '../terminal.js';
import { tuneForLongRun } from '../tuning.js';
import { lintPaths, refuseMisuse, withLinter, type LintFlags } from './lint.js';

export async function runPreCommit(given: readonly string[], flags: LintFlags): Promise<number> {
  refuseMisuse(given, flags, false);
  const hook = readHookSettings(flags.fix === true);
  const show = (file: string): string => relativePath(process.cwd(), file);
  const tracked = trackedSources().filter((file) => hook.includes(show(file)) && fs.existsSync(file));
  // A `files` pattern of the user's takes the place of ours, and may let other files through.
  const named = given.filter(isLintable).map((name) => path.resolve(name));
  const isNamed = new Set(named);
  // git sets this for its hooks. By hand, as with `--all-files`, the files on disk are what is meant.
  const isCommitting = process.env.GIT_INDEX_FILE !== undefined;
  const untracked = new Set(isCommitting ? untrackedSources() : []);

  return withLinter(flags, new Workspace(diskWithout((file) => untracked.has(file))), async (linter) => {
    const changes = await changesThatMatter(linter, tracked);
    const isOurs = (file: string): boolean => !isSourceName(file) || isNamed.has(file) || hook.includes(show(file));
    const isTouched = changes.some((change) => isOurs(change.path));
    if (isCommitting && !isTouched) return EXIT.clean;

    // With `pass_filenames: false`, or a folder in `args`, the user has asked for all findings there and no others.
    const paths = hook.passesFilenames || named.length > 0 ? named : tracked;
    const looksFurther = isTouched && hook.passesFilenames && !named.some(isFolder);
    const others = looksFurther ? tracked.filter((file) => !isNamed.has(file)) : [];
    if (paths.length + others.length === 0) return EXIT.clean;
    tuneForLongRun(others.length);
    const status = await lintPaths(linter, paths, flags, (selection) =>
      withBreakage(linter.lint(selection), linter, others, { changes, untracked }, flags),
    );
    const [forgotten] = untracked;
    if (status === EXIT.findings && forgotten)
      printMessage('note', `files that are not added to git are left out, such as ${show(forgotten)}`);
    return status;
  });
}

const isFolder = (name: string): boolean => fs.statSync(name, { throwIfNoEntry: false })?.isDirectory() === true;

/** A path that does not exist is left for the selection to refuse. */
const isLintable = (name: string): boolean => isSourceName(name) || isFolder(name) || !fs.existsSync(name);

/** The changes to code, and to whatever selecting the code reads: manifests, configurations, baselines, ignore files. */
async function changesThatMatter(linter: Linter, sources: readonly string[]): Promise<StagedChange[]> {
  const reads = new ReadSet();
  const stop = reads.observe(linter.workspace);
  try {
    await linter.select(sources);
  } catch (error) {
    // If the commit touches the file at fault, the check that follows reports it.
    if (!(error instanceof UsageError)) throw error;
  } finally {
    stop();
  }
  return stagedChanges().filter(({ path: file }) => {
    const isMisnamedConfig = looksLikeConfig(path.basename(file)) && reads.listings.has(path.dirname(file));
    return isSourceName(file) || isMisnamedConfig || reads.isAffectedBy({ path: file, kind: 'text' });
  });
}
