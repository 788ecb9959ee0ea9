// Where a configuration is looked for. cosmiconfig's own search is not used, so that a run without configuration never
// loads that library, and so that the workspace sees what is asked.
import { baseName, childPath, FileError, withoutBom, type Workspace } from '../../project/index.js';
import type { SourceFile } from '../../syntax/index.js';

export const PACKAGE_FILE = 'package.json';
export const PACKAGE_KEY = 'neva-lint';
const CONFIG_FOLDER = '.config';

const DATA = ['', '.json', '.yaml', '.yml'];
const SCRIPTS = ['.js', '.mjs', '.cjs'];
const withEndings = (stem: string, endings: readonly string[]): string[] => endings.map((ending) => stem + ending);

/** In one folder, the first of these wins. */
const NAMES = [
  ...withEndings('.neva-lintrc', DATA),
  ...withEndings('neva-lint.config', SCRIPTS),
  PACKAGE_FILE,
  ...withEndings('.neva-lintrc', SCRIPTS),
];
/** These come after all of `NAMES`. */
const NAMES_IN_CONFIG_FOLDER = withEndings('neva-lintrc', [...DATA, ...SCRIPTS]);

const CONFIG_LIKE =
  /^\.?neva[-_.]?lint(?:[-_.]?(?:rc|config|ignore))?(?:\.(?:json[c5]?|ya?ml|toml|ini|txt|[cm]?[jt]s))?$/i;
/** More likely a script that starts us, or a saved report. */
const NOT_CONFIG = /^neva-lint(?:\.(?:json|txt|[cm]?[jt]s))?$/;

/** Whether someone who gave a file this name probably meant it as our configuration. */
export const looksLikeConfig = (name: string): boolean =>
  /lint/i.test(name) && CONFIG_LIKE.test(name) && !NOT_CONFIG.test(name);

function hasPackageKey(source: SourceFile | FileError): boolean {
  if (source instanceof FileError || !source.text.includes(`"${PACKAGE_KEY}"`)) return false;
  try {
    return PACKAGE_KEY in JSON.parse(withoutBom(source.text));
  } catch {
    // The key may be there, so the file is loaded, which reports the syntax error.
    return true;
  }
}

const hasConfigFolder = (workspace: Workspace, folder: string): boolean =>
  workspace.kindIn(folder, CONFIG_FOLDER)?.endsWith('folder') === true;

/** The configuration files of a folder. The first is the one that counts. */
function configFilesIn(workspace: Workspace, folder: string): string[] {
  const existing = (parent: string, names: readonly string[]): string[] =>
    names.filter((name) => workspace.kindIn(parent, name) === 'file').map((name) => childPath(parent, name));
  const files = existing(folder, NAMES).filter(
    (file) => baseName(file) !== PACKAGE_FILE || hasPackageKey(workspace.read(file)),
  );
  if (!hasConfigFolder(workspace, folder)) return files;
  return [...files, ...existing(childPath(folder, CONFIG_FOLDER), NAMES_IN_CONFIG_FOLDER)];
}

/** The files of a folder that are named like a configuration, whether or not they are read. This lists the folder. */
function lookAlikesIn(workspace: Workspace, folder: string): string[] {
  const found: string[] = [];
  const search = (parent: string): void => {
    for (const name of workspace.namesIn(parent).filter(looksLikeConfig)) {
      if (workspace.kindIn(parent, name) === 'file') found.push(childPath(parent, name));
    }
  };
  search(folder);
  if (hasConfigFolder(workspace, folder)) search(childPath(folder, CONFIG_FOLDER));
  return found;
}

/** A file that looks like a configuration, and is not the one of its folder. */
export interface UnreadConfig {
  readonly file: string;
  /** The configuration that wins over it, if it has one of the right names. */
  readonly winner: string | undefined;
}

export interface ConfigSearch {
  /** The configuration of the folder. */
  readonly winner: string | undefined;
  readonly unread: readonly UnreadConfig[];
}

export const NO_CONFIG: ConfigSearch = { winner: undefined, unread: [] };

/** Look-alikes are found only where `mayList` allows it. */
export function searchConfig(workspace: Workspace, folder: string, mayList: boolean): ConfigSearch {
  const lookAlikes = mayList ? lookAlikesIn(workspace, folder) : [];
  const files = configFilesIn(workspace, folder);
  if (lookAlikes.length + files.length === 0) return NO_CONFIG;
  const [winner, ...losers] = files;
  const misnamed = lookAlikes.filter((file) => !files.includes(file));
  const unread = [
    ...losers.map((file) => ({ file, winner })),
    ...misnamed.map((file) => ({ file, winner: undefined })),
  ];
  return { winner, unread };
}
