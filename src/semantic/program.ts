import type { ModuleSource } from '../project/index.js';
import { libraryOf, type Release } from '../releases/index.js';
import type { SourceFile } from '../syntax/index.js';
import { Resolver, UNKNOWN, type Subtyping, type Type } from '../typesystem/index.js';
import type { FileModel } from './file.js';
import { LibraryPackage } from './names/library.js';
import { SourcePackage, type Package } from './names/package.js';

/** The meaning of one module under one release. Everything in it is worked out on first use. */
export class Program {
  readonly resolver: Resolver;
  readonly subtyping: Subtyping;
  private readonly sourcePackages = new Map<ModuleSource, Map<string, SourcePackage | 'none' | undefined>>();
  private readonly libraryPackages = new Map<string, Package>();
  private isLibraryItself: boolean | undefined;

  constructor(
    readonly module: ModuleSource,
    readonly release: Release,
  ) {
    this.resolver = new Resolver({
      enumOrder: 'prefix',
      payloadFitsBareTag: release.has('payloadFitsBareTag'),
      partByPart: true,
      strictRecursion: true,
    });
    this.subtyping = this.resolver.subtyping;
  }

  /** The model of one of the files that the module has in that package. */
  file(packagePath: string, source: SourceFile): FileModel {
    const file = this.packageAt(this.module, packagePath)?.fileOf(source);
    if (!file) throw new Error(`${source.path} is not a file of package ${packagePath}`);
    return file;
  }

  /** Gives up the parsed trees of all packages, for a program that is not used again. */
  discard(): void {
    for (const packages of this.sourcePackages.values()) {
      for (const found of packages.values()) if (found !== 'none') found?.discard();
    }
  }

  /** Says that a package has been checked. If no other can use it, its model is let go, which keeps the heap small. */
  finish(packagePath: string): void {
    const packages = this.sourcePackages.get(this.module);
    const finished = packages?.get(packagePath);
    if (finished === 'none' || !finished?.exportsNothing) return;
    // Not `delete`: V8 would rebuild the map many times, and each old copy would keep its packages alive.
    packages?.set(packagePath, undefined);
    finished.discard();
  }

  packageAt(module: ModuleSource, path: string): SourcePackage | undefined {
    let packages = this.sourcePackages.get(module);
    if (!packages) this.sourcePackages.set(module, (packages = new Map<string, SourcePackage | 'none'>()));
    let found = packages.get(path);
    if (!found) {
      const source = module.packageAt(path);
      packages.set(path, (found = source ? new SourcePackage(this, module, source) : 'none'));
    }
    return found === 'none' ? undefined : found;
  }

  /** Whether the module is Neva's standard library, which alone declares `any`. It then stands in for the embedded one. */
  get isStandardLibrary(): boolean {
    if (this.isLibraryItself === undefined) {
      const files = this.module.packageAt('builtin')?.files ?? [];
      this.isLibraryItself = files.some(({ text }) => /^pub type any\s*(\/\/.*)?$/m.test(text));
    }
    return this.isLibraryItself;
  }

  libraryPackage(path: string): Package | undefined {
    let found = this.libraryPackages.get(path);
    if (found) return found;
    const entities = libraryOf(this.release).get(path);
    if (this.isStandardLibrary) found = this.packageAt(this.module, path);
    else found = entities && new LibraryPackage(this, path, entities);
    if (found) this.libraryPackages.set(path, found);
    return found;
  }

  /** A builtin type, whatever the user's packages call by that name. */
  builtinType(name: string, ...args: Type[]): Type {
    const entity = this.libraryPackage('builtin')?.get(name);
    return entity?.kind === 'type' ? entity.resolve(args) : UNKNOWN;
  }
}
