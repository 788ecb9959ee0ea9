// A module that exists only in memory.
import { Linter, type LinterOptions } from '../engine/index.js';
import { NO_DISK } from '../node/index.js';
import { relativePath, resolvePath, Workspace } from '../project/index.js';
import { NEWEST_RELEASE } from '../releases/index.js';
import { SourceFile } from '../syntax/index.js';

/** The text of each file, by its path in the module. */
export type Files = Record<string, string>;

export const ROOT = NO_DISK.resolve('/module');

export const nameOf = (source: SourceFile): string => relativePath(ROOT, source.path);

/** One file `main/main.neva`, or several when lines `//- path/file.neva` split the code. */
export function splitFiles(code: string): Files {
  const [first = '', ...rest] = code.split(/^\/\/- +(\S+) *\r?\n/m);
  const files: Files = rest.length === 0 || first.trim() !== '' ? { 'main/main.neva': first } : {};
  for (let index = 0; index < rest.length; index += 2) files[rest[index] as string] = rest[index + 1] as string;
  return files;
}

/** The module gets a manifest of the newest release unless it has one. */
export function linterInMemory(code: string | Files, options: Partial<LinterOptions> = {}): Linter {
  const files = typeof code === 'string' ? splitFiles(code) : code;
  const workspace = new Workspace(NO_DISK);
  for (const [name, text] of Object.entries({ 'neva.yml': `neva: ${NEWEST_RELEASE.version}\n`, ...files })) {
    workspace.overlay(new SourceFile(resolvePath(ROOT, name), text));
  }
  return new Linter({ cwd: ROOT, workspace, ...options });
}
