import type { ModuleSource, PackageSource } from '../../project/index.js';
import type { Release } from '../../releases/index.js';
import { parse, type SourceFile, type SyntaxTree } from '../../syntax/index.js';
import type { Entity } from '../entities.js';
import { FileModel } from '../file.js';
import type { MemoOwner } from '../memoize.js';
import type { Program } from '../program.js';

/** One namespace of entities. */
export interface Package {
  readonly program: Program;
  readonly path: string;
  /** Undefined for the embedded standard library. */
  readonly module: ModuleSource | undefined;
  readonly isLibrary: boolean;
  /** Empty for the embedded standard library. */
  readonly files: readonly FileModel[];
  get(name: string): Entity | undefined;
  /** Whether it is unclear what a name means, because of a fault that is reported elsewhere. */
  isInDoubt(name: string): boolean;
  names(): Iterable<string>;
}

const trees = new WeakMap<SourceFile, { release: Release; tree: SyntaxTree }>();

/** Trees outlive programs, so that an editor parses only the file that changed. */
export function treeOf(source: SourceFile, release: Release): SyntaxTree {
  let parsed = trees.get(source);
  if (parsed?.release !== release) trees.set(source, (parsed = { release, tree: parse(source, release) }));
  return parsed.tree;
}

export class SourcePackage implements Package, MemoOwner {
  readonly memos = [];
  readonly path: string;
  readonly isLibrary: boolean;
  readonly files: readonly FileModel[];
  private readonly entities = new Map<string, Entity>();
  /** Names that text with syntax errors may declare, or that several files do: the compiler then picks one anew at each use. */
  private doubtful: Set<string> | undefined;
  private filesBySource: Map<SourceFile, FileModel> | undefined;

  constructor(
    readonly program: Program,
    readonly module: ModuleSource,
    private readonly source: PackageSource,
  ) {
    this.path = source.path;
    this.isLibrary = module === program.module && program.isStandardLibrary;
    this.files = source.files.map((file) => new FileModel(this, treeOf(file, program.release)));
    for (const file of this.files) {
      for (const name of file.lostNames) (this.doubtful ??= new Set()).add(name);
      for (const entity of file.entities) {
        if (this.entities.has(entity.name)) (this.doubtful ??= new Set()).add(entity.name);
        else this.entities.set(entity.name, entity);
      }
    }
  }

  get exportsNothing(): boolean {
    return this.files.every(({ entities }) => entities.every(({ isPublic }) => !isPublic));
  }

  /** Gives up its parsed trees. */
  discard(): void {
    for (const { source } of this.files) trees.delete(source);
  }

  fileOf(source: SourceFile): FileModel | undefined {
    if (this.files[0]?.source === source) return this.files[0];
    this.filesBySource ??= new Map(this.files.map((file) => [file.source, file]));
    return this.filesBySource.get(source);
  }

  /** Of equal names in several files, the first. */
  get(name: string): Entity | undefined {
    return this.entities.get(name);
  }

  isInDoubt(name: string): boolean {
    if (this.doubtful?.has(name)) return true;
    return !this.source.isComplete && !this.entities.has(name) && !this.program.libraryPackage('builtin')?.get(name);
  }

  names(): Iterable<string> {
    return this.entities.keys();
  }
}
