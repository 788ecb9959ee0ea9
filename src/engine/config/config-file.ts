import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { attempt, confusableNote, FileError, messageOf, parseJson, withoutBom } from '../../project/index.js';
import type { SourceFile } from '../../syntax/index.js';
import { PACKAGE_FILE, PACKAGE_KEY } from './config-names.js';

export const isScript = (file: string): boolean => /\.[cm]?js$/.test(file);

/** The unchecked content of a configuration file. Throws a `FileError`. */
export async function loadConfigFile(source: SourceFile): Promise<unknown> {
  if (isScript(source.path)) return runScript(source);
  if (path.extname(source.path) !== '.json') return parseYamlOrJson(source);
  const content = parseJson(source) as Record<string, unknown> | null | undefined;
  return path.basename(source.path) === PACKAGE_FILE ? content?.[PACKAGE_KEY] : content;
}

/** How often each script has been run in this process. */
const scriptRuns = new Map<string, number>();

/** Not through cosmiconfig, which answers a failed `import` with `require`, and so reports the wrong error. */
async function runScript({ path: file }: SourceFile): Promise<unknown> {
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

const STARTS_WITH_COMMENT = /^\s*(?:\{\s*)?\/[/*]/;
/** This may be YAML too, so it is read as that if it is not JSON. */
const STARTS_WITH_QUOTED_KEY = /^\s*\{\s*["}]/;

async function parseYamlOrJson(source: SourceFile): Promise<unknown> {
  if (STARTS_WITH_COMMENT.test(source.text)) return parseJson(source);
  const json = STARTS_WITH_QUOTED_KEY.test(source.text) ? attempt(() => parseJson(source)) : undefined;
  if (json && !(json instanceof FileError)) return json;
  // Only cosmiconfig's loader is used. Creating an explorer runs `.config/config.js` from the working folder, and its
  // `$import` lets a data file run code.
  const { defaultLoaders } = await import('cosmiconfig');
  try {
    return defaultLoaders['.yaml'](source.path, withoutBom(source.text)) as unknown;
  } catch (error) {
    throw json ?? yamlError(source, error);
  }
}

/** In YAML, `*` starts an alias, `!` a tag and `{` a map. This finds a value that starts so, and is meant as a glob. */
const UNQUOTED_GLOB = /(?:^\s*- +|: +|[[,] *)((?:[*!]|\{[^\s:{}]*\})(?:\{[^\s{}]*\}|[^\s,\]}])*)/;

/** Cuts the loader's message, which holds a path and a code frame, down to a cause and a position. */
function yamlError(source: SourceFile, error: unknown): FileError {
  const { reason = messageOf(error), mark } = error as { reason?: string; mark?: { position: number } };
  if (!mark) return new FileError(source.path, `cannot be loaded: ${reason}`);
  // An unknown tag is noticed only at the next value, which may be on a later line.
  const tag = /^unknown tag !<(.+)>/.exec(reason)?.[1];
  const tagOffset = tag ? source.text.lastIndexOf(tag, mark.position) : -1;
  const position = source.positionAt(tagOffset < 0 ? mark.position : tagOffset);
  const line = source.slice(source.lineSpan(position.line)).replace(/'[^']*'|"[^"]*"|\s#.*/g, '');
  const glob = UNQUOTED_GLOB.exec(line)?.[1];
  const cause = glob ? `in YAML, this glob needs quotes: write \`'${glob}'\`` : reason + confusableNote(source);
  return new FileError(source.path, `cannot be loaded: ${cause}`, position);
}
