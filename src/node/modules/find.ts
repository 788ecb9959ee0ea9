import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { resolve } from 'import-meta-resolve';

/** Undefined if there is no such package. One that offers itself only to `require` counts too. */
function findPackage(name: string, importer: string): string | undefined {
  try {
    const url = resolve(name, importer);
    return url.startsWith('file:') ? fileURLToPath(url) : undefined;
  } catch (error) {
    try {
      return createRequire(importer).resolve(name);
    } catch {
      if ((error as NodeJS.ErrnoException).code === 'ERR_MODULE_NOT_FOUND') return undefined;
      throw new Error(`cannot be resolved: ${(error as Error).message.replace(/ imported from .*/s, '')}`, {
        cause: error,
      });
    }
  }
}

const tryStat = (file: string): fs.Stats | undefined => (fs.existsSync(file) ? fs.statSync(file) : undefined);

/**
 * The file behind a path or the name of a package, as seen from a folder. `dependsOn` is told what decides that.
 * Throws an error that completes "…, which".
 */
export function findModule(name: string, folder: string, dependsOn: (file: string) => void): string {
  const isPath = /^\.\.?(?:[\\/]|$)/.test(name) || path.isAbsolute(name);
  let file: string | undefined = path.resolve(folder, name);
  dependsOn(file);
  if (!isPath && !tryStat(file)?.isFile()) {
    const manifest = path.join('node_modules', /^(?:@[^/]*\/)?[^/]*/.exec(name)?.[0] ?? '', 'package.json');
    for (let above = folder, last = ''; above !== last; last = above, above = path.dirname(above)) {
      dependsOn(path.join(above, manifest));
    }
    // A global installation, or that of pre-commit, has its plugins beside it.
    file = findPackage(name, pathToFileURL(path.join(folder, path.sep)).href) ?? findPackage(name, import.meta.url);
    if (file === undefined) throw new Error('is neither a file nor an installed package');
    dependsOn(file);
  }
  const stats = tryStat(file);
  if (!stats) throw new Error(isPath ? 'does not exist' : 'leads to no file of that package');
  if (!stats.isFile()) throw new Error('is a folder; name the file in it');
  return fs.realpathSync(file);
}
