import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isInside, type Workspace } from '../project/index.js';

/** Translates between the editor's URIs and the linter's paths, in which links are resolved. */
export class Uris {
  private readonly opened = new Map<string, string>();
  /** For a folder that the editor reaches through a link, the name by which it does. */
  private readonly aliases = new Map<string, string>();

  constructor(private readonly workspace: Workspace) {}

  /** Undefined if it is not that of a local file. */
  pathOf(uri: string): string | undefined {
    const given = localPath(uri);
    return given && this.workspace.canonical(given);
  }

  /** Remembers how the editor spells the URI of a file, as it would take any other spelling for another file. */
  learn(uri: string, file: string): void {
    this.opened.set(file, uri);
    let [real, alias] = [path.dirname(file), path.dirname(localPath(uri) ?? file)];
    while (real !== alias && this.workspace.canonicalFolder(alias) === real) {
      this.aliases.set(real, alias);
      [real, alias] = [path.dirname(real), path.dirname(alias)];
    }
  }

  uriOf(file: string): string {
    const known = this.opened.get(file);
    if (known) return known;
    const [real, alias] = [...this.aliases].find(([folder]) => isInside(folder, file)) ?? [];
    return pathToFileURL(real && alias ? path.join(alias, path.relative(real, file)) : file).href;
  }
}

function localPath(uri: string): string | undefined {
  try {
    return path.resolve(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}
