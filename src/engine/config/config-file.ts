import {
  attempt,
  baseName,
  confusableNote,
  FileError,
  messageOf,
  parseJson,
  withoutBom,
  type Host,
} from '../../project/index.js';
import type { SourceFile } from '../../syntax/index.js';
import { PACKAGE_FILE, PACKAGE_KEY } from './config-names.js';

export const isScript = (file: string): boolean => /\.[cm]?js$/.test(file);

/** The unchecked content of a configuration file. Throws a `FileError`. */
export async function loadConfigFile(source: SourceFile, host: Host): Promise<unknown> {
  if (isScript(source.path)) return host.runScript(source.path);
  if (!/.\.json$/.test(baseName(source.path))) return parseYamlOrJson(source, host);
  const content = parseJson(source, host) as Record<string, unknown> | null | undefined;
  return baseName(source.path) === PACKAGE_FILE ? content?.[PACKAGE_KEY] : content;
}

const STARTS_WITH_COMMENT = /^\s*(?:\{\s*)?\/[/*]/;
/** This may be YAML too, so it is read as that if it is not JSON. */
const STARTS_WITH_QUOTED_KEY = /^\s*\{\s*["}]/;

function parseYamlOrJson(source: SourceFile, host: Host): unknown {
  if (STARTS_WITH_COMMENT.test(source.text)) return parseJson(source, host);
  const json = STARTS_WITH_QUOTED_KEY.test(source.text) ? attempt(() => parseJson(source, host)) : undefined;
  if (json && !(json instanceof FileError)) return json;
  // Only cosmiconfig's loader is used. Creating an explorer runs `.config/config.js` from the working folder, and its
  // `$import` lets a data file run code.
  const { defaultLoaders } = host.library('cosmiconfig');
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
