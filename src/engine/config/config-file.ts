import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { childPath, FileError, confusableNote, messageOf, withoutBom, type Workspace } from '../../project/index.js';
import type { SourceFile } from '../../syntax/index.js';

const PACKAGE_FILE = 'package.json';
const PACKAGE_KEY = 'neva-lint';

/** In one folder, the first of these wins. */
export const CONFIG_NAMES: readonly string[] = [
  '.neva-lintrc',
  '.neva-lintrc.json',
  '.neva-lintrc.yaml',
  '.neva-lintrc.yml',
  'neva-lint.config.js',
  'neva-lint.config.mjs',
  'neva-lint.config.cjs',
  PACKAGE_FILE,
];

function hasPackageKey(source: SourceFile | FileError): boolean {
  if (source instanceof FileError || !source.text.includes(`"${PACKAGE_KEY}"`)) return false;
  try {
    return PACKAGE_KEY in JSON.parse(withoutBom(source.text));
  } catch {
    // The key may be there, so the file is loaded, which reports the syntax error.
    return true;
  }
}

/** Searching is done here and not by cosmiconfig, so that a run without configuration never loads that library. */
export function configFileIn(workspace: Workspace, folder: string): string | undefined {
  const name = CONFIG_NAMES.find((candidate) => workspace.kindIn(folder, candidate) === 'file');
  const file = name && childPath(folder, name);
  return file && name === PACKAGE_FILE && !hasPackageKey(workspace.read(file)) ? undefined : file;
}

/** How often each script has been run in this process. */
const scriptRuns = new Map<string, number>();

/** Node keeps every module for good, so a script that may have changed is imported under a new address. */
async function importAgain(file: string, run: number): Promise<unknown> {
  Reflect.deleteProperty(createRequire(file).cache, file);
  return ((await import(`${pathToFileURL(file).href}?run=${run}`)) as { default?: unknown }).default;
}

/**
 * Uses cosmiconfig's loaders without an explorer: merely creating one runs `.config/config.js` from the working
 * folder, and its `$import` lets a JSON file run code.
 */
async function evaluate({ path: file, text }: SourceFile): Promise<unknown> {
  const { defaultLoaders } = await import('cosmiconfig');
  const extension = path.extname(file);
  if (/^\.[cm]?js$/.test(extension)) {
    const runs = scriptRuns.get(file) ?? 0;
    scriptRuns.set(file, runs + 1);
    const exported: unknown = await (runs > 0 ? importAgain(file, runs) : defaultLoaders['.js'](file, text));
    if (exported === undefined) throw new Error('it has no default export');
    return exported;
  }
  if (text.trim() === '') return undefined;
  return defaultLoaders[extension === '.json' ? '.json' : '.yaml'](file, withoutBom(text)) as unknown;
}

/** The unchecked content of a configuration file. Throws a `FileError`. */
export async function loadConfigFile(source: SourceFile): Promise<unknown> {
  try {
    const content = await evaluate(source);
    return path.basename(source.path) === PACKAGE_FILE ? (content as Record<string, unknown>)[PACKAGE_KEY] : content;
  } catch (error) {
    throw loadError(source, error);
  }
}

/** Cuts the loaders' messages, which hold a path and code frames, down to a cause and a position. */
function loadError(source: SourceFile, error: unknown): FileError {
  const { reason, mark } = (error ?? {}) as { reason?: string; mark?: { position: number } };
  const lines = messageOf(error).split('\n');
  const fromJson = lines.find((line) => line.includes(' while parsing '))?.split(' while parsing ')[0];
  const [cause = '', jsonOffset] = (reason ?? fromJson ?? lines[0] ?? '').split(/(?: in JSON)? at position (\d+)/);
  const offset = mark?.position ?? (jsonOffset === undefined ? undefined : Number(jsonOffset));
  const position = offset === undefined ? undefined : source.positionAt(offset);
  return new FileError(source.path, `cannot be loaded: ${cause}${confusableNote(source)}`, position);
}
