import type createIgnore from 'ignore';
import { childPath, FileError, relativePath, withoutBom, type Workspace } from '../project/index.js';

export interface Gitignore {
  readonly folder: string;
  readonly patterns: createIgnore.Ignore;
}

export function gitignoreIn(workspace: Workspace, folder: string): Gitignore | undefined {
  if (workspace.kindIn(folder, '.gitignore') !== 'file') return undefined;
  const source = workspace.read(childPath(folder, '.gitignore'));
  if (source instanceof FileError) return undefined;
  const ignore = workspace.host.library('ignore');
  return { folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(withoutBom(source.text)) };
}

/** The `.gitignore` that ignores a path, out of those above it, outermost first. The innermost with a match decides. */
export function gitignoreIgnoring(chain: readonly Gitignore[], path: string, isFolder: boolean): string | undefined {
  for (const { folder, patterns } of chain.toReversed()) {
    const { ignored, unignored } = patterns.test(relativePath(folder, path) + (isFolder ? '/' : ''));
    if (ignored) return childPath(folder, '.gitignore');
    if (unignored) break;
  }
  return undefined;
}
