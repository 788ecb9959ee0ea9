// All that the core needs of the system that it runs on. `src/node` provides it on Node; a browser needs only `BARE_HOST`.
import type * as Cosmiconfig from 'cosmiconfig';
import type createIgnore from 'ignore';
import type * as Jsonc from 'jsonc-parser';
import type * as JsonSchema from 'jsonschema';
import type Picomatch from 'picomatch';
import type * as Yaml from 'yaml';
import type { SourceFile } from '../syntax/index.js';
import { FileError, fileError } from './errors.js';
import { resolvePath } from './paths.js';

/** A symbolic link has the kind of its target. A dangling one counts as a file, so that reading it gives an error. */
export type EntryKind = 'file' | 'folder' | 'linked-folder' | 'other';

/** Paths are absolute. */
export interface FileSystem {
  /** Empty if there is no such folder. Throws a `FileError`. */
  list(folder: string): Map<string, EntryKind>;
  /** The keys of `list`, if they can be had more quickly. */
  names?(folder: string): string[] | undefined;
  /** Throws a `FileError`. */
  read(file: string): SourceFile;
  /** Undefined if the folder has no such entry. */
  kindIn(folder: string, name: string): EntryKind | undefined;
  /** Throws a `FileError`. */
  realPath(path: string): string;
  /** Saves a new version of a file. On a `FileError`, it is as it was. */
  replace(before: SourceFile, after: SourceFile): void;
}

/** What only some runs need: those with a configuration, a glob, a `.gitignore` or a manifest of several lines. */
export interface Libraries {
  cosmiconfig: typeof Cosmiconfig;
  ignore: typeof createIgnore;
  'jsonc-parser': typeof Jsonc;
  jsonschema: typeof JsonSchema;
  picomatch: typeof Picomatch;
  yaml: typeof Yaml;
}

export interface ImportedModule {
  readonly file: string;
  /** Its default export. */
  readonly value: unknown;
}

export interface Host extends FileSystem {
  /** Where a path leads from the working folder. */
  resolve(path: string): string;
  homeFolder(): string;
  /** Loads it on first use, without making the caller asynchronous. */
  library<Name extends keyof Libraries>(name: Name): Libraries[Name];
  /** Runs a JavaScript file as it is now, and gives its default export. Rejects with a `FileError`. */
  runScript(file: string): Promise<unknown>;
  /**
   * Imports a file or package as it is now, and gives the same object while it stays so. `dependsOn` is told each file
   * that this involves. Rejects with a `FileError`, or, if nothing is found, with words that follow "…, which".
   */
  importModule(name: string, folder: string, dependsOn?: (file: string) => void): Promise<ImportedModule>;
  /** The `file:` URL of a path. */
  fileUrl(path: string): string;
  /** In hexadecimal digits. */
  sha256(text: string): string;
}

export function missingFile(path: string): never {
  throw fileError(path, 'read', { code: 'ENOENT' });
}

/** For a workspace that consists of its overlays alone. */
export const NO_FILES: FileSystem = {
  list: () => new Map(),
  names: undefined,
  kindIn: () => undefined,
  read: missingFile,
  realPath: missingFile,
  replace({ path }) {
    throw new FileError(path, 'cannot be written: there is no disk');
  },
};

function lack(what: string): never {
  throw new Error(`this host has no ${what}`);
}

/** Needs nothing but JavaScript. It is enough to check, fix, run and draw overlays, with no configuration. */
export const BARE_HOST: Host = {
  ...NO_FILES,
  resolve: (path) => resolvePath('/', path),
  homeFolder: () => '/',
  library: (name) => lack(`library \`${name}\``),
  runScript: () => lack('way to run a script'),
  importModule: () => lack('way to import a plugin'),
  fileUrl: () => lack('URLs for files'),
  sha256: () => lack('hash function'),
};
