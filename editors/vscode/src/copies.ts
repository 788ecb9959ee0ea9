// Finds installations of neva-lint. Nothing here runs one.
import fs from 'node:fs';
import path from 'node:path';

/** An installation of neva-lint: the one in this extension, or one in a project's `node_modules`. */
export interface Copy {
  /** The folder of its `package.json`. */
  readonly root: string;
  readonly version: string;
  /** The script that starts its command. */
  readonly command: string;
}

/** Undefined if the folder holds no package with our command. */
export function copyAt(root: string): Copy | undefined {
  try {
    const manifest = fs.readFileSync(path.join(root, 'package.json'), 'utf8');
    const { version, bin } = JSON.parse(manifest) as { version: string; bin: { 'neva-lint': string } };
    return { root, version, command: path.join(root, bin['neva-lint']) };
  } catch {
    return undefined;
  }
}

/** The nearest copy at or above a folder. Like the search for a configuration, this ends at the root of a repository. */
export function projectCopyOver(folder: string): { home: string; copy: Copy } | undefined {
  const copy = copyAt(path.join(folder, 'node_modules', 'neva-lint'));
  if (copy) return { home: folder, copy };
  const parent = path.dirname(folder);
  return parent === folder || fs.existsSync(path.join(folder, '.git')) ? undefined : projectCopyOver(parent);
}
