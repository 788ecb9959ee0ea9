// `Host.importModule` on Node. It is loaded only if a configuration lists a plugin.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import type { FileError, ImportedModule } from '../../project/index.js';
import { loadError, unlessStuck } from './load-error.js';
import { findModule } from './find.js';
import { forgetRequired, importListing } from './imports.js';

interface Load {
  /** The text of each file that it took. Undefined if that is missing, or may have changed while it was loaded. */
  readonly texts: ReadonlyMap<string, string | undefined>;
  /** Undefined if it failed, or if `texts` may lack some files. */
  readonly reusable: ImportedModule | undefined;
}

/** The last load of each file. */
const loads = new Map<string, Load>();
let queue: Promise<unknown> = Promise.resolve();

function textOf(file: string, unlessChangedAfter = Infinity): string | undefined {
  try {
    const { mtimeMs } = fs.statSync(file);
    return mtimeMs > unlessChangedAfter && mtimeMs <= Date.now() ? undefined : fs.readFileSync(file, 'latin1');
  } catch {
    return undefined;
  }
}

/** Node tells where a syntax error lies in an ES module only when it prints it. */
function printedSyntaxError(files: Iterable<string>): string | undefined {
  for (const file of files) {
    const { stderr } = /\.m?js$/.test(file) ? spawnSync(process.execPath, ['--check', file], { encoding: 'utf8' }) : {};
    if (stderr?.includes('SyntaxError')) return stderr;
  }
  return undefined;
}

function explain(error: unknown, entry: string, files: ReadonlySet<string>): FileError {
  if (!(error instanceof Error)) return loadError(error, [entry]);
  const named = String(error.stack).match(/^(?:\/|\w:\\).*(?=:\d+$)/m) ?? [];
  const suspects = [entry, ...files, ...named] as const;
  error.message = error.message.replace(/ imported from .*/, '');
  if (error instanceof SyntaxError && !loadError(error, suspects).position) error.stack = printedSyntaxError(files);
  return loadError(error, suspects);
}

/** TypeScript and Babel write `export default` for CommonJS as a field. */
function defaultExportOf(namespace: unknown): unknown {
  const { default: value } = namespace as { default?: { __esModule?: boolean; default?: unknown } };
  return value?.__esModule ? value.default : value;
}

async function load(file: string, isWatched: boolean): Promise<ImportedModule> {
  const last = loads.get(file);
  if (last?.reusable && [...last.texts].every(([part, text]) => text !== undefined && text === textOf(part)))
    return last.reusable;

  const earlier = [...(last?.texts.keys() ?? [])];
  forgetRequired(earlier);
  // A single run, which is the usual case, has no use for the hooks.
  const usesHooks = isWatched || last !== undefined;
  const files = new Set<string>();
  const start = Date.now();
  const record = (reusable?: ImportedModule): void => {
    loads.set(file, { texts: new Map(Array.from(files, (part) => [part, textOf(part, start)])), reusable });
  };
  try {
    const module = { file, value: defaultExportOf(await unlessStuck(importListing(file, files, usesHooks))) };
    record(usesHooks ? module : undefined);
    return module;
  } catch (error) {
    const explained = explain(error, file, files);
    // CommonJS forgets what has failed, and the mend may be made in any of these.
    for (const part of [...earlier, explained.path]) files.add(part);
    record();
    // With the hooks, the files that it imports are searched for the syntax error too.
    if (!usesHooks && error instanceof SyntaxError && !explained.position) return load(file, true);
    throw explained;
  }
}

export async function importModule(
  name: string,
  folder: string,
  dependsOn?: (file: string) => void,
): Promise<ImportedModule> {
  const file = findModule(name, folder, dependsOn ?? (() => undefined));
  // One at a time, or it would be unclear which of them has imported a file.
  const loaded = queue.then(() => load(file, dependsOn !== undefined));
  queue = loaded.catch(() => undefined);
  await queue;
  for (const part of loads.get(file)?.texts.keys() ?? []) dependsOn?.(part);
  return loaded;
}
