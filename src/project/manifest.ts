import { matchRelease, NEWEST_RELEASE, type ReleaseMatch } from '../releases/index.js';
import type { SourceFile, Span } from '../syntax/index.js';
import { FileError } from './errors.js';
import type { Host } from './host.js';
import { confusableNote } from './confusables.js';

/** In the compiler's order of preference. */
export const MANIFEST_NAMES: readonly string[] = ['neva.yaml', 'neva.yml'];

export interface Manifest {
  readonly source: SourceFile;
  /** The value of `neva`, as it is written. */
  readonly version: Span & ReleaseMatch & { readonly text: string };
  readonly dependencies: readonly Dependency[];
}

/** The span covers the key. */
export interface Dependency extends Span {
  /** The prefix of imports. */
  readonly key: string;
  /** Of its git repository. */
  readonly path: string;
  /** A git tag. Empty if the manifest names none. */
  readonly version: string;
  /** False if the entry is not a map, as in `kit: 1.0.0`. The compiler refuses that. */
  readonly isWellFormed: boolean;
}

const BLANK_OR_COMMENT = /^\uFEFF? *(?:#.*)?\r?$/;
const VERSION_LINE = /^(\uFEFF?neva: +)([\w.+-]+)(?: +#.*| *)\r?$/;

/** Most manifests are one `neva:` line, which is read far sooner than a YAML library is loaded. */
function readPlain(source: SourceFile): Manifest | undefined {
  const lines = source.text.split('\n');
  const [index, another] = lines.flatMap((line, at) => (BLANK_OR_COMMENT.test(line) ? [] : at));
  if (index === undefined || another !== undefined) return undefined;
  const [, key, text] = VERSION_LINE.exec(lines[index] ?? '') ?? [];
  if (!key || !text) return undefined;
  const start = source.lineSpan(index + 1).start + key.length;
  return { source, version: versionAt(source, { start, end: start + text.length }, text), dependencies: [] };
}

function readYaml(source: SourceFile, host: Host): Manifest {
  const { parseDocument, isAlias, isMap, isNode, isScalar } = host.library('yaml');
  // YAML ends a line at a lone CR too, but this library does not.
  const text = source.text.replace(/\r(?!\n)/g, '\n');
  // The failsafe schema leaves every scalar a string, so `0.30` does not become 0.3.
  const document = parseDocument(text, { schema: 'failsafe', prettyErrors: false });
  const [error] = document.errors;
  if (error) throw broken(source, error.pos[0], `the manifest is not valid YAML: ${error.message}`);

  const resolved = (node: unknown): unknown => (isAlias(node) ? node.resolve(document) : node);
  const field = (map: unknown, name: string): unknown => (isMap(map) ? resolved(map.get(name, true)) : undefined);
  const textOf = (node: unknown): string => (isScalar(node) && typeof node.value === 'string' ? node.value : '');
  const isNull = (node: unknown): boolean => !node || (isScalar(node) && /^(?:|~|null)$/i.test(textOf(node)));
  const spanOf = (node: unknown): Span => {
    const [start = 0, end = 0] = (isNode(node) && node.range) || [];
    return { start, end };
  };

  const neva = field(document.contents, 'neva');
  if (!textOf(neva)) throw broken(source, spanOf(neva).start, `the manifest names no version; write ${EXAMPLE}`);
  const version = versionAt(source, spanOf(neva), textOf(neva));

  const deps = field(document.contents, 'deps');
  if (isNull(deps)) return { source, version, dependencies: [] };
  if (!isMap(deps)) throw broken(source, spanOf(deps).start, '`deps` must map each name to a `path` and a `version`');
  const dependencies = deps.items.map((pair): Dependency => {
    const [key, span, entry] = [textOf(pair.key), spanOf(pair.key), resolved(pair.value)];
    const tag = field(entry, 'version');
    const isWellFormed = isMap(entry) || isNull(entry);
    return {
      ...span,
      key,
      path: textOf(field(entry, 'path')) || key,
      version: isNull(tag) ? '' : textOf(tag),
      isWellFormed,
    };
  });
  return { source, version, dependencies };
}

const EXAMPLE = `a line such as \`neva: ${NEWEST_RELEASE.version}\``;

const broken = (source: SourceFile, offset: number, reason: string): FileError =>
  new FileError(source.path, reason + confusableNote(source), source.positionAt(offset));

function versionAt(source: SourceFile, span: Span, text: string): Manifest['version'] {
  const match = matchRelease(text);
  if (!match) throw broken(source, span.start, `\`${text}\` is not a version of Neva; write ${EXAMPLE}`);
  return { ...span, ...match, text };
}

const manifests = new WeakMap<SourceFile, Manifest>();

/** Throws a `FileError` if the compiler could not use it either. */
export function readManifest(source: SourceFile, host: Host): Manifest {
  const manifest = manifests.get(source) ?? readPlain(source) ?? readYaml(source, host);
  manifests.set(source, manifest);
  return manifest;
}
