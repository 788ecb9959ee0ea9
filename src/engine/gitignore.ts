import type createIgnore from 'ignore';
import { childPath, FileError, lazyLibrary, relativePath, withoutBom, type Workspace } from '../project/index.js';

const ignore = lazyLibrary<typeof createIgnore>('ignore');

export interface Gitignore {
  readonly folder: string;
  readonly patterns: createIgnore.Ignore;
}

export function gitignoreIn(workspace: Workspace, folder: string): Gitignore | undefined {
  if (workspace.kindIn(folder, '.gitignore') !== 'file') return undefined;
  const source = workspace.read(childPath(folder, '.gitignore'));
  if (source instanceof FileError) return undefined;
  return { folder, patterns: ignore()({ ignorecase: false, allowRelativePaths: true }).add(withoutBom(source.text)) };
}

/** The file whose patterns leave a path out, given those over it, outermost first. The innermost that speaks decides. */
export function gitignoreHiding(gitignores: readonly Gitignore[], path: string, isFolder: boolean): string | undefined {
  for (const { folder, patterns } of gitignores.toReversed()) {
    const { ignored, unignored } = patterns.test(relativePath(folder, path) + (isFolder ? '/' : ''));
    if (ignored) return childPath(folder, '.gitignore');
    if (unignored) break;
  }
  return undefined;
}
