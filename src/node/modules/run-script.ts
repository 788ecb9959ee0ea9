import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { FileError } from '../../project/errors.js';
import { loadError, unlessStuck } from './load-error.js';

/** How often each script has been run in this process. */
const scriptRuns = new Map<string, number>();

/** Not through cosmiconfig, which answers a failed `import` with `require`, and so reports the wrong error. */
export async function runScript(file: string): Promise<unknown> {
  const run = (scriptRuns.get(file) ?? 0) + 1;
  scriptRuns.set(file, run);
  try {
    // Node keeps every module for good, so a script that may have changed is imported under a new address.
    Reflect.deleteProperty(createRequire(file).cache, file);
    const module = (await unlessStuck(import(`${pathToFileURL(file).href}?run=${run}`))) as { default?: unknown };
    if (module.default !== undefined) return await unlessStuck(Promise.resolve(module.default));
  } catch (error) {
    throw loadError(error, [file]);
  }
  throw new FileError(file, 'cannot be loaded: it has no default export');
}
