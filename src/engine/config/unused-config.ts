// Notices about configuration that has no effect, which would otherwise go unnoticed.
import { filesBelow, relativePath, type Workspace } from '../../project/index.js';
import type { UnreadConfig } from './config-names.js';
import { listOf } from './config.js';
import type { Configuration } from './configuration.js';
import { compileGlob, type Glob } from './globs.js';

/** A configuration may lie in a home folder. After this many files, the search gives up and claims nothing. */
const MAX_FILES = 50_000;

export function describeUnread({ file, winner }: UnreadConfig, cwd: string): string {
  const reason = winner
    ? `${relativePath(cwd, winner)} comes first`
    : 'it is not the name of a configuration; the usual one is `.neva-lintrc`';
  return `${relativePath(cwd, file)} is not read, because ${reason}`;
}

/** The globs of an extended file are left alone: a shared configuration may well name files that a project lacks. */
export function describeUnmatchedGlobs(
  workspace: Workspace,
  configuration: Configuration,
  targets: Iterable<string>,
): string[] {
  const { config, file, folder } = configuration.own;
  if (file === undefined) return [];
  let unmatched = listOf(config.overrides).flatMap(({ files }, index) =>
    listOf(files)
      .map((text): Glob & { override: number } => ({
        ...compileGlob(text, folder, workspace.host),
        override: index + 1,
      }))
      .filter(({ isExclusion }) => !isExclusion),
  );
  // The targets come first, so that the project is searched only for the globs that match none of them.
  let count = 0;
  for (const candidates of [targets, filesBelow(workspace, folder)]) {
    for (const candidate of candidates) {
      unmatched = unmatched.filter((glob) => !glob.matches(candidate));
      count++;
      if (unmatched.length === 0 || count > MAX_FILES) return [];
    }
  }
  return unmatched.map(
    ({ text, override }) => `${configuration.name}: \`${text}\` in override ${override} matches no file of the project`,
  );
}
