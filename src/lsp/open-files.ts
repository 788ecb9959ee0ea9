import path from 'node:path';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { LiveLinter } from '../engine/live/live-linter.js';
import {
  dependencyStore,
  filesBelow,
  isInside,
  isSourceName,
  manifestIn,
  moduleRootOf,
  type Workspace,
} from '../project/index.js';
import { SourceFile } from '../syntax/index.js';
import type { Uris } from './uris.js';

/** One version of a source file in the editor. */
export interface OpenFile {
  readonly uri: string;
  readonly path: string;
  readonly version: number;
  readonly text: string;
}

/** The editor's source files. They stand in for those on disk, and decide which modules are checked. */
export class OpenFiles {
  private readonly byUri = new Map<string, OpenFile>();
  /** A module keeps its findings when its last file is closed. */
  private readonly roots = new Set<string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly live: LiveLinter,
    private readonly uris: Uris,
    /** These are checked whether or not a file of theirs is open. */
    private readonly folders: readonly string[],
  ) {}

  get(uri: string): OpenFile | undefined {
    return this.byUri.get(uri);
  }

  at(file: string): OpenFile | undefined {
    return this.byUri.get(this.uris.uriOf(file));
  }

  /** Undefined if the document is no Neva file. */
  update(document: TextDocument): OpenFile | undefined {
    const { uri, version } = document;
    const file = this.byUri.get(uri)?.path ?? this.uris.pathOf(uri);
    if (file === undefined || !isSourceName(file)) return undefined;
    const open = { uri, path: file, version, text: document.getText() };
    if (!this.byUri.has(uri)) this.uris.learn(uri, file);
    this.byUri.set(uri, open);
    this.live.overlay(new SourceFile(file, open.text));
    return open;
  }

  close(uri: string): void {
    const open = this.byUri.get(uri);
    if (!open) return;
    this.byUri.delete(uri);
    this.live.dropOverlay(open.path);
  }

  /** The root of the installed dependency that a file belongs to, if it belongs to one. */
  dependencyOf(file: string): string | undefined {
    if (!isInside(this.workspace.canonicalFolder(dependencyStore(this.workspace.host)), file)) return undefined;
    return moduleRootOf(this.workspace, path.dirname(file)) ?? path.dirname(file);
  }

  /** What to check. A file outside any module is checked by itself, since its folder may be as large as a home folder. */
  paths(): string[] {
    const standalone: string[] = [];
    for (const root of this.roots)
      if (!manifestIn(this.workspace, root) || !this.holdsSource(root)) this.roots.delete(root);
    for (const { path: file } of this.byUri.values()) {
      // Its faults are not the user's to mend, and its configuration script must not run.
      if (this.dependencyOf(file)) continue;
      const root = moduleRootOf(this.workspace, path.dirname(file));
      if (root === undefined) standalone.push(file);
      else this.roots.add(root);
    }
    // A folder comes last and so prevails: the files without a manifest in it form one module, as for the command.
    const folders = this.folders.filter((folder) => !this.dependencyOf(folder) && this.holdsSource(folder));
    return [...this.roots, ...standalone, ...folders];
  }

  /** To the command, a folder without Neva code is a mistake. In an editor it is not. */
  private holdsSource(folder: string): boolean {
    for (const file of filesBelow(this.workspace, folder)) if (isSourceName(file)) return true;
    return false;
  }
}
