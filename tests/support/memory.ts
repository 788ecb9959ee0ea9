import path from 'node:path';
import { Linter, type LinterOptions } from '../../src/engine/index.js';
import { NO_DISK } from '../../src/node/index.js';
import { relativePath, Workspace } from '../../src/project/index.js';
import { NEWEST_RELEASE } from '../../src/releases/index.js';
import { SourceFile } from '../../src/syntax/index.js';

export type Files = Record<string, string>;

export const ROOT = path.resolve('/module');

export const nameOf = (source: SourceFile) => relativePath(ROOT, source.path);

/** One file `main/main.neva`, or several when lines `//- path/file.neva` split the code. */
export function splitFiles(code: string): Files {
  const [first = '', ...rest] = code.split(/^\/\/- +(\S+) *\r?\n/m);
  const files: Files = rest.length === 0 || first.trim() !== '' ? { 'main/main.neva': first } : {};
  for (let index = 0; index < rest.length; index += 2) files[rest[index]] = rest[index + 1];
  return files;
}

/** A linter over a module that exists only in memory. It gets a manifest of the newest release unless it has one. */
export function linterInMemory(code: string | Files, options: Partial<LinterOptions> = {}) {
  const files = typeof code === 'string' ? splitFiles(code) : code;
  const workspace = new Workspace(NO_DISK);
  for (const [name, text] of Object.entries({ 'neva.yml': `neva: ${NEWEST_RELEASE.version}\n`, ...files })) {
    workspace.overlay(new SourceFile(path.resolve(ROOT, name), text));
  }
  return new Linter({ cwd: ROOT, workspace, ...options });
}

export async function lintInMemory(code: string | Files, options: Partial<LinterOptions> = {}) {
  const linter = linterInMemory(code, options);
  return linter.lint(await linter.select(['.']));
}
