import { parentOf, type Observer, type Workspace } from '../../project/index.js';

export interface PathChange {
  readonly path: string;
  /**
   * - `text`: a file that is still there has other text.
   * - `layout`: a source file or a folder may have come or gone, which matters to whoever listed a folder above it.
   * - `other`: anything else, such as an editor's swap file. It matters only to whoever asked for that very path.
   */
  readonly kind: 'text' | 'layout' | 'other';
}

/** What one computation has asked of the workspace. Its result holds until a change touches that. */
export class Footprint implements Observer {
  private readonly paths = new Set<string>();
  private readonly listings = new Set<string>();
  private folders: ReadonlySet<string> | undefined;

  asked(path: string): void {
    this.paths.add(path);
  }

  listed(folder: string): void {
    this.listings.add(folder);
  }

  /** Records the workspace's questions until the returned function is called. */
  observe(workspace: Workspace): () => void {
    const outer = workspace.observer;
    workspace.observer = this;
    return () => (workspace.observer = outer);
  }

  isTouchedBy({ path, kind }: PathChange): boolean {
    if (this.paths.has(path)) return true;
    if (kind === 'text') return false;
    if ((this.folders ??= this.foldersOnTheWay()).has(path)) return true;
    if (kind === 'other') return false;
    // Not the parent alone: an unsaved file brings the folders above it into being.
    for (let folder = parentOf(path); folder !== undefined; folder = parentOf(folder)) {
      if (this.listings.has(folder)) return true;
    }
    return false;
  }

  /** The folders that take something of the footprint with them when they are moved. */
  private foldersOnTheWay(): Set<string> {
    const folders = new Set(this.listings);
    for (const path of this.paths) folders.add(parentOf(path) ?? path);
    for (const folder of folders) folders.add(parentOf(folder) ?? folder);
    return folders;
  }
}
