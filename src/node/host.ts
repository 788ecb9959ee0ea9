import type * as Crypto from 'node:crypto';
import { homedir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { childPath, missingFile, NO_FILES, type Host, type Libraries } from '../project/index.js';
import { FILES } from './disk.js';
import { lazyLibrary } from './lazy-library.js';

const crypto = lazyLibrary<typeof Crypto>('node:crypto');

const LIBRARIES: { [Name in keyof Libraries]: () => Libraries[Name] } = {
  cosmiconfig: lazyLibrary('cosmiconfig'),
  ignore: lazyLibrary('ignore'),
  'jsonc-parser': lazyLibrary('jsonc-parser'),
  jsonschema: lazyLibrary('jsonschema'),
  picomatch: lazyLibrary('picomatch'),
  yaml: lazyLibrary('yaml'),
};

/** Node, with the real file system. */
export const DISK: Host = {
  ...FILES,
  resolve: (given) => path.resolve(given),
  homeFolder: () => path.resolve(homedir()),
  library: (name) => LIBRARIES[name](),
  runScript: async (file) => (await import('./modules/run-script.js')).runScript(file),
  importModule: async (...request) => (await import('./modules/index.js')).importModule(...request),
  fileUrl: (file) => pathToFileURL(file).href,
  sha256: (text) => crypto().createHash('sha256').update(text).digest('hex'),
};

/** For a workspace that consists of its overlays alone. */
export const NO_DISK: Host = { ...DISK, ...NO_FILES };

/** The disk without some of its files. */
export function diskWithout(isHidden: (file: string) => boolean): Host {
  return {
    ...DISK,
    names: undefined,
    list: (folder) => new Map([...DISK.list(folder)].filter(([name]) => !isHidden(childPath(folder, name)))),
    kindIn: (folder, name) => (isHidden(childPath(folder, name)) ? undefined : DISK.kindIn(folder, name)),
    read: (file) => (isHidden(file) ? missingFile(file) : DISK.read(file)),
  };
}
