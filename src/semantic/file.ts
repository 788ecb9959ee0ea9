import type { Release } from '../releases/index.js';
import type { EntityDecl, EntityRef, Import, Location, SourceFile, Span, SyntaxTree } from '../syntax/index.js';
import { Component, type Interface } from './components.js';
import { ComponentEntity, ConstEntity, InterfaceEntity, TypeEntity, type Entity } from './entities.js';
import { concatMap } from './lists.js';
import type { MemoOwner } from './memoize.js';
import { lookUp, qualifierOf, type Unresolved } from './names/lookup.js';
import type { Package } from './names/package.js';
import { collectUses, type Reference, type TypeSite, type Uses } from './names/uses.js';
import type { Network } from './network/network.js';
import type { Program } from './program.js';
import { isBroken, NO_WORDS, wordsIn } from './queries/doubts.js';

/** The meaning of one file: what a rule is given. Of repeated names it holds the one that the compiler keeps. */
export class FileModel implements MemoOwner {
  readonly memos = [];
  readonly source: SourceFile;
  readonly program: Program;
  readonly release: Release;
  readonly package: Package;
  readonly entities: readonly Entity[];
  /** Every `def`, each overload by itself. */
  readonly components: readonly Component[];
  /** Every interface and every `def`. */
  readonly signatures: readonly (Component | Interface)[];
  /** By the name that the file knows them under. */
  readonly imports = new Map<string, Import>();
  /** Entities and imports that text with syntax errors may have been meant to declare. */
  readonly lostNames: ReadonlySet<string> = NO_WORDS;
  readonly lostQualifiers: ReadonlySet<string> = NO_WORDS;
  private lowered: readonly Network[] | undefined;
  private uses: Uses | undefined;

  constructor(
    owner: Package,
    readonly tree: SyntaxTree,
  ) {
    this.package = owner;
    this.program = owner.program;
    this.release = owner.program.release;
    this.source = tree.source;
    const imports = concatMap(tree.importBlocks, (block) => block.imports);
    for (const item of imports) if (!isBroken(item)) this.imports.set(qualifierOf(item), item);

    const entities = new Map<string, Entity>();
    for (const declaration of tree.declarations) if (!isBroken(declaration)) this.declare(entities, declaration);
    this.entities = [...entities.values()];
    this.signatures = concatMap<Entity, Component | Interface>(this.entities, (entity) =>
      entity.kind === 'type' || entity.kind === 'const' ? [] : entity.overloads,
    );
    this.components = this.signatures.filter((signature) => signature.kind === 'component');

    if (tree.errors.length > 0) {
      const broken = tree.declarations.filter(isBroken);
      const nameless = broken.filter(({ name }) => !name);
      this.lostNames = new Set([...broken.flatMap(({ name }) => name?.text ?? []), ...wordsIn(this.source, nameless)]);
      this.lostQualifiers = wordsIn(this.source, [...imports.filter(isBroken), ...nameless]);
    }
  }

  private declare(entities: Map<string, Entity>, declaration: EntityDecl): void {
    const name = declaration.name.text;
    const earlier = entities.get(name);
    if (declaration.kind === 'type') entities.set(name, new TypeEntity(this, declaration));
    else if (declaration.kind === 'const') entities.set(name, new ConstEntity(this, declaration));
    else if (declaration.kind === 'interface') entities.set(name, new InterfaceEntity(this, declaration));
    else if (!earlier || !this.release.has('overloads')) entities.set(name, new ComponentEntity(this, declaration));
    else if (earlier.kind === 'component') earlier.overloads.push(new Component(earlier, declaration));
  }

  lookUp(ref: EntityRef): Entity | Unresolved {
    return lookUp(this, ref);
  }

  /** The port graph of each component that has a body. */
  get networks(): readonly Network[] {
    return (this.lowered ??= this.components.map(({ network }) => network).filter((network) => network !== undefined));
  }

  /** Every name of an entity that the file uses. */
  get references(): readonly Reference[] {
    return (this.uses ??= collectUses(this)).references;
  }

  /** Every place where the file writes a whole type. */
  get typeSites(): readonly TypeSite[] {
    return (this.uses ??= collectUses(this)).typeSites;
  }

  /** A place to point the user to. The embedded library has none. */
  locate(span: Span): Location | undefined {
    return this.package.module && { source: this.source, span };
  }
}
