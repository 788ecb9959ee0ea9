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
    this.learnAlias(path.dirname(file), path.dirname(localPath(uri) ?? file));
  }

  /** The path of a local folder. From now on, the URIs of the files in it start like this one. */
  learnFolder(uri: string): string | undefined {
    const given = localPath(uri);
    if (given === undefined) return undefined;
    const real = this.workspace.canonicalFolder(given);
    this.learnAlias(real, given);
    return real;
  }

  uriOf(file: string): string {
    const known = this.opened.get(file);
    if (known) return known;
    const [real, alias] = [...this.aliases].find(([folder]) => isInside(folder, file)) ?? [];
    return pathToFileURL(real && alias ? path.join(alias, path.relative(real, file)) : file).href;
  }

  private learnAlias(real: string, alias: string): void {
    if (real === alias || this.workspace.canonicalFolder(alias) !== real) return;
    this.aliases.set(real, alias);
    this.learnAlias(path.dirname(real), path.dirname(alias));
  }
}

function localPath(uri: string): string | undefined {
  try {
    return path.resolve(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}
