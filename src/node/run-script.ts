import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { FileError, messageOf } from '../project/index.js';

/** How often each script has been run in this process. */
const scriptRuns = new Map<string, number>();

/** Not through cosmiconfig, which answers a failed `import` with `require`, and so reports the wrong error. */
export async function runScript(file: string): Promise<unknown> {
  const run = (scriptRuns.get(file) ?? 0) + 1;
  scriptRuns.set(file, run);
  try {
    // Node keeps every module for good, so a script that may have changed is imported under a new address.
    Reflect.deleteProperty(createRequire(file).cache, file);
    const module = (await import(`${pathToFileURL(file).href}?run=${run}`)) as { default?: unknown };
    if (module.default !== undefined) return await module.default;
  } catch (error) {
    const kind = error instanceof SyntaxError ? 'syntax error: ' : '';
    // The stack names the line, except for a syntax error in an ES module.
    const [, afterName = ''] = String((error as Error | undefined)?.stack).split(path.basename(file));
    const [, line, column = 1] = /^(?:\?run=\d+)?:(\d+)(?::(\d+))?/.exec(afterName) ?? [];
    const position = line ? { line: Number(line), column: Number(column) } : undefined;
    throw new FileError(file, `cannot be loaded: ${kind}${messageOf(error).split('\n')[0]}`, position);
  }
  throw new FileError(file, 'cannot be loaded: it has no default export');
}
