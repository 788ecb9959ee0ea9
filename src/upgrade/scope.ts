// How the new text of one file names things: library entities, which may need an import, and helper components.
import { counterpartIn, type LibraryEntity, type Release } from '../releases/index.js';
import type { FileModel } from '../semantic/index.js';
import { insert, type TextEdit } from '../syntax/index.js';
import type { DraftNode, PortNames } from './draft.js';

/** A component that an upgrade writes for the user. */
export interface Helper {
  readonly name: string;
  /** Helpers with one key are written once for a package. The default is the name. */
  readonly key?: string;
  readonly declare: (name: string, scope: Scope) => string;
}

export function portNamesOf(entity: LibraryEntity): PortNames {
  const signature =
    entity.kind === 'component' ? entity.overloads[0] : entity.kind === 'interface' ? entity : undefined;
  return {
    in: signature?.inports.map(({ name }) => name) ?? [],
    out: signature?.outports.map(({ name }) => name) ?? [],
  };
}

export class Scope {
  /** The qualifiers of the packages to import, by path. */
  private readonly newImports = new Map<string, string>();
  private readonly declarations: string[] = [];

  constructor(
    /** As its own release reads it. */
    readonly file: FileModel,
    readonly target: Release,
    /** The names of the helpers in all files of the package, by key. */
    private readonly helpers: Map<string, string>,
  ) {}

  /** `streams.Map`. A builtin gets a qualifier too if the package has given its name another meaning. */
  nameOf({ package: path, name }: LibraryEntity): string {
    return path === 'builtin' && !this.file.package.get(name) ? name : `${this.qualifierOf(path)}.${name}`;
  }

  /** By any name that the entity has had. The target must have it. */
  library(libraryName: string): string {
    return this.nameOf(this.entity(libraryName));
  }

  libraryNode(libraryName: string, typeArgument?: string): Omit<DraftNode, 'name'> {
    const entity = this.entity(libraryName);
    return { component: this.nameOf(entity) + (typeArgument ? `<${typeArgument}>` : ''), ports: portNamesOf(entity) };
  }

  /** Declares the helper at the end of this file unless the package has it already, and gives its name. */
  helper({ name: wanted, key = wanted, declare }: Helper): string {
    const known = this.helpers.get(key);
    if (known) return known;
    const taken = new Set(this.helpers.values());
    let name = wanted;
    for (let count = 2; taken.has(name) || this.file.package.get(name); count++) name = `${wanted}${count}`;
    this.helpers.set(key, name);
    this.declarations.push(declare(name, this));
    return name;
  }

  /** Adds the imports and helpers that have been asked for. */
  edits(): TextEdit[] {
    const { tree, source } = this.file;
    const lines = [...this.newImports].map(([path, as]) => (path.split('/').at(-1) === as ? path : `${as} ${path}`));
    const [block] = tree.importBlocks;
    const imports = block
      ? insert(block.end - 1, `\n${lines.join('\n')}\n`)
      : insert(this.endOfHeader(), `import {\n${lines.join('\n')}\n}\n\n`);
    const end = { start: source.text.trimEnd().length, end: source.text.length };
    const helpers = { ...end, text: `${this.declarations.map((text) => `\n\n${text.trim()}`).join('')}\n` };
    return [...(lines.length > 0 ? [imports] : []), ...(this.declarations.length > 0 ? [helpers] : [])];
  }

  /** Comments at the top belong to the file if a blank line follows them, and otherwise to the first declaration. */
  private endOfHeader(): number {
    const { tree, source } = this.file;
    const above = source.text.slice(0, tree.declarations[0]?.start);
    const gap = [...above.matchAll(/\n[ \t\r]*\n/g)].at(-1);
    return gap ? gap.index + gap[0].length : 0;
  }

  private entity(libraryName: string): LibraryEntity {
    const entity = counterpartIn(this.target, libraryName);
    if (!entity) throw new Error(`Neva ${this.target.name} has no ${libraryName}`);
    return entity;
  }

  private qualifierOf(path: string): string {
    const { imports } = this.file;
    for (const [qualifier, item] of imports) {
      if (item.path.text === path && (item.module?.text ?? 'std') === 'std') return qualifier;
    }
    const usual = path.slice(path.lastIndexOf('/') + 1);
    const qualifier = imports.has(usual) ? `std_${usual}` : usual;
    this.newImports.set(path, qualifier);
    return qualifier;
  }
}
