import fs from 'node:fs';
import path from 'node:path';
import { attempt, childPath, FileError, parentOf, reasonOf, type EntryKind, type Host } from '../project/index.js';
import type { SourceFile } from '../syntax/index.js';
import { DISK } from './host.js';

/** Saving a file or switching a branch is a burst of events, and the states in between are of no interest. */
const DEBOUNCE_MILLISECONDS = 50;
/** The folder is missing or unreadable. The watcher of its parent reports when that changes. */
const EXPECTED_CODES = ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];

export interface DiskListener {
  /** Files or folders that may have been changed, made or removed. */
  changed(paths: readonly string[]): void;
  /** Called at most once, if the system refuses to watch a folder. */
  failed(error: FileError): void;
}

interface WatchedFolder {
  watcher?: fs.FSWatcher;
  /** If so, every entry is of interest, and not only those in `names`. */
  isListed: boolean;
  readonly names: Set<string>;
}

/**
 * The disk, reporting changes to whatever has been asked of it. A folder is watched before it is first read, so no
 * change slips through. Ignored folders cost nothing, while dependencies and outer configurations are covered.
 */
export class WatchedDisk implements Host {
  readonly replace = DISK.replace;
  readonly resolve = DISK.resolve;
  readonly homeFolder = DISK.homeFolder;
  readonly library = DISK.library;
  readonly runScript = DISK.runScript;
  readonly importModule = DISK.importModule;
  readonly fileUrl = DISK.fileUrl;
  readonly sha256 = DISK.sha256;
  private readonly folders = new Map<string, WatchedFolder>();
  /** For a file, the links through which it has been read. */
  private readonly links = new Map<string, Set<string>>();
  private readonly changes = new Set<string>();
  private hasFailed = false;

  constructor(private readonly listener: DiskListener) {}

  list(folder: string): Map<string, EntryKind> {
    this.watchFolder(folder).isListed = true;
    return DISK.list(folder);
  }

  read(file: string): SourceFile {
    this.watchEntry(file);
    const real = attempt(() => DISK.realPath(file));
    if (real !== file && !(real instanceof FileError)) {
      this.watchEntry(real);
      this.links.set(real, (this.links.get(real) ?? new Set<string>()).add(file));
    }
    return DISK.read(file);
  }

  kindIn(folder: string, name: string): EntryKind | undefined {
    this.watchFolder(folder).names.add(name);
    return DISK.kindIn(folder, name);
  }

  realPath(target: string): string {
    return DISK.realPath(target);
  }

  close(): void {
    for (const folder of this.folders.keys()) this.unwatch(folder);
  }

  private watchEntry(entry: string): void {
    const parent = parentOf(entry);
    if (parent !== undefined) this.watchFolder(parent).names.add(path.basename(entry));
  }

  private watchFolder(folder: string): WatchedFolder {
    const known = this.folders.get(folder);
    if (known) return known;
    this.watchEntry(folder);
    const watched: WatchedFolder = { isListed: false, names: new Set() };
    this.folders.set(folder, watched);
    try {
      watched.watcher = fs
        .watch(folder, (event, name) => {
          if (name === null) this.report(folder);
          else if (watched.isListed || watched.names.has(name)) this.onEvent(event, childPath(folder, name));
        })
        .on('error', () => this.report(folder));
    } catch (error) {
      this.onWatchError(folder, error as NodeJS.ErrnoException);
    }
    return watched;
  }

  private onEvent(event: fs.WatchEventType, entry: string): void {
    // Some systems also report a change inside a folder to the parent's watcher. The folder's own is more precise.
    if (event === 'change' && this.folders.has(entry)) return;
    this.report(entry);
    for (const link of this.links.get(entry) ?? []) this.report(link);
  }

  private report(entry: string): void {
    // A watcher follows its folder, not the path, so it is useless once the folder has been moved or replaced.
    this.unwatch(entry);
    if (this.changes.size === 0) setTimeout(() => this.flush(), DEBOUNCE_MILLISECONDS);
    this.changes.add(entry);
  }

  private flush(): void {
    const paths = [...this.changes];
    this.changes.clear();
    this.listener.changed(paths);
  }

  private unwatch(folder: string): void {
    const watched = this.folders.get(folder);
    if (!watched) return;
    this.folders.delete(folder);
    watched.watcher?.close();
    for (const name of watched.names) this.unwatch(childPath(folder, name));
  }

  private onWatchError(folder: string, error: NodeJS.ErrnoException): void {
    if (this.hasFailed || EXPECTED_CODES.includes(error.code ?? '')) return;
    this.hasFailed = true;
    const isLimit = error.code === 'ENOSPC' || error.code === 'EMFILE';
    const reason = isLimit ? "the system's limit of watched folders is reached" : reasonOf(error);
    this.listener.failed(new FileError(folder, `cannot be watched, so changes may go unnoticed: ${reason}`));
  }
}
