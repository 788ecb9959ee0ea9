// The embedded standard library. Each row is written out as a Neva declaration, so that it gets the same model as
// the user's own code.
import { getOrInsert } from '../../project/index.js';
import type { LibraryEntity, LibraryOverload, LibraryParameter, LibraryPort } from '../../releases/index.js';
import { SourceFile } from '../../syntax/index.js';
import type { Entity } from '../entities.js';
import { FileModel } from '../file.js';
import type { Program } from '../program.js';
import { treeOf, type Package } from './package.js';

function writeParameters(parameters: readonly LibraryParameter[]): string {
  const written = parameters.map(({ name, constraint }) => (constraint === 'any' ? name : `${name} ${constraint}`));
  return written.length > 0 ? `<${written.join(', ')}>` : '';
}

function writePorts(ports: readonly LibraryPort[]): string {
  return `(${ports.map(({ name, type, array }) => `${array ? `[${name}]` : name} ${type}`.trim()).join(', ')})`;
}

function writeSignature({ typeParams, inports, outports }: LibraryOverload): string {
  return `${writeParameters(typeParams)}${writePorts(inports)} ${writePorts(outports)}`;
}

function writeEntity(row: LibraryEntity): string {
  const head = (keyword: string): string => `${row.public ? 'pub ' : ''}${keyword} ${row.name}`;
  switch (row.kind) {
    case 'type':
      return `${head('type')}${writeParameters(row.typeParams)} ${row.type ?? ''}\n`;
    case 'const':
      return `${head('const')} ${row.type} = ${JSON.stringify(row.value).replaceAll('"', "'")}\n`;
    case 'interface':
      return `${head('interface')}${writeSignature(row)}\n`;
    case 'component':
      return row.overloads.map((overload) => writeOverload(head('def'), overload)).join('');
  }
}

function writeOverload(head: string, overload: LibraryOverload): string {
  const directives = `${overload.autoports ? '#autoports\n' : ''}${overload.native ? '#extern(native)\n' : ''}`;
  const nodes = overload.dependencies?.map((needed) => `\t${needed.node} ${needed.interface}\n`).join('');
  return `${directives}${head}${writeSignature(overload)}${nodes ? ` {\n${nodes}\t---\n}` : ''}\n`;
}

const sources = new Map<LibraryEntity, SourceFile>();

const sourceOf = (row: LibraryEntity): SourceFile =>
  getOrInsert(sources, row, () => new SourceFile(`std:${row.package}`, writeEntity(row)));

export class LibraryPackage implements Package {
  readonly module = undefined;
  readonly isLibrary = true;
  readonly files = [];
  private readonly entities = new Map<string, Entity | undefined>();

  constructor(
    readonly program: Program,
    readonly path: string,
    private readonly rows: ReadonlyMap<string, LibraryEntity>,
  ) {}

  get(name: string): Entity | undefined {
    let entity = this.entities.get(name);
    if (entity) return entity;
    const row = this.rows.get(name);
    if (!row) return undefined;
    [entity] = new FileModel(this, treeOf(sourceOf(row), this.program.release)).entities;
    this.entities.set(name, entity);
    return entity;
  }

  isInDoubt(): boolean {
    return false;
  }

  names(): Iterable<string> {
    return this.rows.keys();
  }
}
