import type { SourceFile } from '../syntax/index.js';
import { isSameText } from './encoding.js';
import { attempt, FileError } from './errors.js';
import type { EntryKind, Host } from './host.js';
import { getOrInsert } from './lazy.js';
import { withinLimits } from './limits.js';
import { baseName, childPath, folderOf, isInside, parentOf, relativePath } from './paths.js';

export type Listing = ReadonlyMap<string, EntryKind>;

/** Is told of every access to a workspace, also of those that are served from its caches. */
export interface Observer {
  read(file: string, source: SourceFile | FileError): void;
  listed(folder: string, listing: Listing | FileError): void;
  /** It was asked whether a path exists. */
  probed(path: string, kind: EntryKind | undefined): void;
}

/**
 * Files and folders as the linter sees them: read once, and overlaid with unsaved text. A file keeps its `SourceFile`
 * for as long as its text stays the same, so whatever is cached for that object stays valid. Paths are absolute.
 */
export class Workspace {
  observer: Observer | undefined;
  private readonly listings = new Map<string, Listing | FileError>();
  private readonly saved = new Map<string, SourceFile | FileError>();
  private readonly overlays = new Map<string, SourceFile>();
  /** What a path held before it was forgotten, in case it is read again unchanged. */
  private readonly previousVersions = new Map<string, SourceFile>();

  constructor(readonly host: Host) {}

  read(file: string): SourceFile | FileError {
    const overlay = this.overlays.get(file);
    const source = overlay
      ? withinLimits(overlay)
      : getOrInsert(this.saved, file, () => attempt(() => this.load(file)));
    this.observer?.read(file, source);
    return source;
  }

  /** Whether `read` would answer without the disk. */
  isLoaded(file: string): boolean {
    return this.overlays.has(file) || this.saved.has(file);
  }

  list(folder: string): Listing | FileError {
    const listing = getOrInsert(this.listings, folder, () => attempt(() => this.withOverlays(folder)));
    this.observer?.listed(folder, listing);
    return listing;
  }

  /** The names that `list` would give, or none if that fails. In a huge folder, this is several times as quick. */
  namesIn(folder: string): string[] {
    const needsListing = this.listings.has(folder) || this.overlays.size > 0 || this.observer;
    const names = needsListing ? undefined : this.host.names?.(folder);
    if (names) return names;
    const listing = this.list(folder);
    return listing instanceof FileError ? [] : [...listing.keys()];
  }

  /** Costs no system call in a folder that has been listed, and does not list one, since it may be huge. */
  kindIn(folder: string, name: string): EntryKind | undefined {
    const listing = this.listings.get(folder);
    const kind = listing && !(listing instanceof FileError) ? listing.get(name) : this.probe(folder, name);
    this.observer?.probed(childPath(folder, name), kind);
    return kind;
  }

  kindOf(target: string): EntryKind | undefined {
    return this.kindIn(folderOf(target), baseName(target));
  }

  /**
   * The one name under which a file or folder is known: links among its folders are resolved, but a link to a file
   * stays in the package that holds the link. Throws a `FileError` if there is no such path.
   */
  locate(target: string): { path: string; kind: EntryKind } {
    const kind = this.host.kindIn(folderOf(target), baseName(target));
    this.observer?.probed(target, kind);
    if (kind === 'folder' || kind === 'linked-folder') return { path: this.host.realPath(target), kind: 'folder' };
    const canonical = this.canonical(target);
    if (this.overlays.has(canonical)) return { path: canonical, kind: 'file' };
    if (!kind && this.overlaysIn(canonical).length > 0) return { path: canonical, kind: 'folder' };
    const real = this.host.realPath(target);
    // Where case does not matter, the name must still be spelt as its folder lists it.
    return { path: real.toLowerCase() === canonical.toLowerCase() ? real : canonical, kind: kind ?? 'other' };
  }

  /** The name that `locate` gives a file, which need not exist. Overlays must be made under this name. */
  canonical(file: string): string {
    const parent = parentOf(file);
    return parent === undefined ? file : childPath(this.canonicalFolder(parent), baseName(file));
  }

  canonicalFolder(folder: string): string {
    const real = attempt(() => this.host.realPath(folder));
    return real instanceof FileError ? this.canonical(folder) : real;
  }

  /** Lets text stand in for the file at its path, which need not exist. Returns a function that undoes this. */
  overlay(source: SourceFile): () => void {
    const { path: file } = source;
    const previous = this.overlays.get(file);
    const current = previous ?? this.saved.get(file);
    const isKnown = current !== undefined && !(current instanceof FileError);
    this.overlays.set(file, isKnown && isSameText(current, source) ? current : source);
    if (!isKnown) this.forgetListingsAbove(file);
    return () => {
      if (previous) this.overlays.set(file, previous);
      else this.overlays.delete(file);
      if (!isKnown) this.forgetListingsAbove(file);
    };
  }

  /** Goes back to the file on disk. */
  dropOverlay(file: string): void {
    const overlay = this.overlays.get(file);
    this.overlays.delete(file);
    this.forget(file);
    if (overlay) this.previousVersions.set(file, overlay);
  }

  /** To be called when a file or folder has been changed, made or removed on disk. Overlays stay. */
  forget(target: string): void {
    const known = this.saved.has(target) ? [target] : [target, ...this.saved.keys(), ...this.listings.keys()];
    for (const stale of known.filter((other) => other === target || isInside(target, other))) {
      const source = this.saved.get(stale);
      if (source && !(source instanceof FileError)) this.previousVersions.set(stale, source);
      this.saved.delete(stale);
      this.listings.delete(stale);
    }
    this.forgetListingsAbove(target);
  }

  private probe(folder: string, name: string): EntryKind | undefined {
    return this.overlays.has(childPath(folder, name)) ? 'file' : this.host.kindIn(folder, name);
  }

  private forgetListingsAbove(target: string): void {
    for (let folder = parentOf(target); folder !== undefined; folder = parentOf(folder)) this.listings.delete(folder);
  }

  private load(file: string): SourceFile | FileError {
    return withinLimits(this.reuseIfUnchanged(this.host.read(file)));
  }

  private reuseIfUnchanged(source: SourceFile): SourceFile {
    const former = this.previousVersions.get(source.path);
    this.previousVersions.delete(source.path);
    return former && isSameText(former, source) ? former : source;
  }

  private overlaysIn(folder: string): string[] {
    return [...this.overlays.keys()].filter((file) => isInside(folder, file));
  }

  private withOverlays(folder: string): Listing {
    const entries = this.host.list(folder);
    for (const file of this.overlaysIn(folder)) {
      const [name = '', ...below] = relativePath(folder, file).split('/');
      if (!entries.has(name)) entries.set(name, below.length > 0 ? 'folder' : 'file');
    }
    return entries;
  }
}
