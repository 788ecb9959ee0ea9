import {
  parentOf,
  type EntryKind,
  type FileError,
  type Listing,
  type Observer,
  type Workspace,
} from '../project/index.js';
import type { SourceFile } from '../syntax/index.js';

export interface PathChange {
  readonly path: string;
  /**
   * - `text`: a file that is still there has other text.
   * - `layout`: a source file or a folder may have come or gone, which matters to whoever listed a folder above it.
   * - `other`: anything else, such as an editor's swap file. It matters only to whoever asked for that very path.
   */
  readonly kind: 'text' | 'layout' | 'other';
}

/** What one computation has asked of the workspace. Its result is valid until one of the answers changes. */
export class ReadSet implements Observer {
  readonly files = new Map<string, SourceFile | FileError>();
  readonly listings = new Map<string, Listing | FileError>();
  /** The paths of which it asked only whether they exist. */
  readonly kinds = new Map<string, EntryKind | undefined>();
  private folders: ReadonlySet<string> | undefined;

  read(file: string, source: SourceFile | FileError): void {
    this.files.set(file, source);
  }

  listed(folder: string, listing: Listing | FileError): void {
    this.listings.set(folder, listing);
  }

  probed(path: string, kind: EntryKind | undefined): void {
    this.kinds.set(path, kind);
  }

  /** Records the workspace's questions until the returned function is called. */
  observe(workspace: Workspace): () => void {
    const outer = workspace.observer;
    workspace.observer = this;
    return () => (workspace.observer = outer);
  }

  isAffectedBy({ path, kind }: PathChange): boolean {
    if (this.files.has(path) || this.kinds.has(path)) return true;
    if (kind === 'text') return false;
    this.folders ??= this.ancestorFolders();
    if (this.folders.has(path)) return true;
    if (kind === 'other') return false;
    // Every ancestor counts, because an unsaved file in a new folder also adds that folder to the listings above.
    for (let folder = parentOf(path); folder !== undefined; folder = parentOf(folder)) {
      if (this.listings.has(folder)) return true;
    }
    return false;
  }

  /** Every folder above what was read. Moving one of them moves that too. */
  private ancestorFolders(): Set<string> {
    const folders = new Set(this.listings.keys());
    for (const path of [...this.files.keys(), ...this.kinds.keys()]) folders.add(parentOf(path) ?? path);
    for (const folder of folders) folders.add(parentOf(folder) ?? folder);
    return folders;
  }
}
