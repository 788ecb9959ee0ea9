import { FileError } from './errors.js';
import { childPath, isToolFolder } from './paths.js';
import type { Workspace } from './workspace.js';

/** The files in a folder and below it, nearest first. A folder is listed only once the caller gets that far. */
export function* filesBelow(workspace: Workspace, start: string): Iterable<string> {
  const folders = [start];
  for (const folder of folders) {
    const listing = workspace.list(folder);
    if (listing instanceof FileError) continue;
    for (const [name, kind] of listing) {
      if (kind === 'file') yield childPath(folder, name);
      else if (kind === 'folder' && !isToolFolder(name)) folders.push(childPath(folder, name));
    }
  }
}
