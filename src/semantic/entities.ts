import { traitsOf, type Traits } from '../releases/index.js';
import type { ComponentDecl, ConstDecl, EntityDecl, InterfaceDecl, TypeDecl } from '../syntax/index.js';
import { ANY, UNKNOWN, type Definition, type ResolveError, type Type } from '../typesystem/index.js';
import { Component, Interface } from './components.js';
import type { FileModel } from './file.js';
import type { MemoOwner } from './memoize.js';
import { defineType, referTo, resolve, resolveWritten, SCOPE } from './types.js';
import { evaluate, type Value } from './values.js';

export type Entity = TypeEntity | ConstEntity | InterfaceEntity | ComponentEntity;

abstract class Named<Decl extends EntityDecl> implements MemoOwner {
  readonly memos = [];
  readonly name: string;
  readonly isPublic: boolean;
  /** Its name in the standard library, whatever the user calls it: `Eq`, `fmt.Println`, `os/dotenv.Load`. */
  readonly libraryName: string | undefined;
  /** What it is like, if it is a component of the standard library. */
  readonly traits: Traits | undefined;

  constructor(
    readonly file: FileModel,
    /** Of overloads, the first. */
    readonly decl: Decl,
  ) {
    this.name = decl.name.text;
    this.isPublic = decl.pub !== undefined;
    const { isLibrary, path } = file.package;
    this.libraryName = !isLibrary ? undefined : path === 'builtin' ? this.name : `${path}.${this.name}`;
    this.traits = this.libraryName && decl.kind === 'component' ? traitsOf(file.release, this.libraryName) : undefined;
  }
}

export class TypeEntity extends Named<TypeDecl> {
  readonly kind = 'type';
  private defined: Definition | undefined;
  private qualified: Definition | undefined;
  private plain: Type | undefined;

  get definition(): Definition {
    return (this.defined ??= defineType(this));
  }

  /** The compiler tells base types apart by their spelling, so `builtin.int` is another type than `int`. */
  get qualifiedDefinition(): Definition {
    const { definition } = this;
    return definition.body
      ? definition
      : (this.qualified ??= { ...definition, name: `builtin.${this.name}`, scalar: undefined });
  }

  /** Why the type does not resolve, whatever its arguments. */
  get error(): ResolveError | undefined {
    const args = this.decl.typeParams.map(() => UNKNOWN);
    const result = this.file.program.resolver.resolve(referTo(this, args), SCOPE);
    return result.ok ? undefined : result.error;
  }

  /** The type with these resolved arguments; unknown if it does not resolve. */
  resolve(args: readonly Type[] = []): Type {
    if (args.length > 0) return resolve(this.file, referTo(this, args));
    return (this.plain ??= this.libraryName === 'any' ? ANY : resolve(this.file, referTo(this, args)));
  }
}

export class ConstEntity extends Named<ConstDecl> {
  readonly kind = 'const';
  private knownOrigin: ConstEntity | 'unresolved' | 'cycle' | undefined;
  private resolved: Type | undefined;
  private evaluated: Value | undefined;

  /** The constant that this one is defined as: `b` in `const a T = b`. */
  get next(): ConstEntity | undefined {
    const target = this.decl.value.kind === 'const-name' ? this.file.lookUp(this.decl.value.ref) : undefined;
    return target?.kind === 'const' ? target : undefined;
  }

  /** The constant that holds the literal: `c` in `const a T = b`, `const b T = c`, `const c T = 1`. */
  get origin(): ConstEntity | 'unresolved' | 'cycle' {
    const aliases = new Set<ConstEntity>();
    let current = this as ConstEntity | undefined;
    while (current && !current.knownOrigin && current.decl.value.kind === 'const-name' && !aliases.has(current)) {
      aliases.add(current);
      current = current.next;
    }
    const origin = !current ? 'unresolved' : aliases.has(current) ? 'cycle' : (current.knownOrigin ?? current);
    // Each alias on the way keeps the answer, so that a long chain is walked only once.
    for (const alias of aliases) alias.knownOrigin = origin;
    return origin;
  }

  get declaredType(): Type {
    return (this.resolved ??= resolveWritten(this.file, this.decl.type));
  }

  /** The type that it sends, which is its origin's. */
  get type(): Type {
    const { origin } = this;
    return typeof origin === 'string' ? UNKNOWN : origin.declaredType;
  }

  get value(): Value {
    if (!this.evaluated) {
      // Stands in while the literal is read, in case it contains this constant.
      this.evaluated = { kind: 'unknown' };
      const { origin } = this;
      if (origin === this) this.evaluated = evaluate(this.file, this.decl.value, this.declaredType);
      else if (typeof origin !== 'string') this.evaluated = origin.value;
    }
    return this.evaluated;
  }
}

export class InterfaceEntity extends Named<InterfaceDecl> {
  readonly kind = 'interface';
  readonly overloads: readonly [Interface] = [new Interface(this, this.decl)];
}

export class ComponentEntity extends Named<ComponentDecl> {
  readonly kind = 'component';
  readonly overloads: [Component, ...Component[]] = [new Component(this, this.decl)];
}

/** The declarations of an entity that have type parameters. */
export function genericDeclsOf(entity: Entity): readonly (TypeDecl | InterfaceDecl | ComponentDecl)[] {
  if (entity.kind === 'const') return [];
  const isPlain = entity.decl.typeParams.length === 0 && (entity.kind === 'type' || entity.overloads.length === 1);
  if (isPlain) return [];
  if (entity.kind === 'type') return [entity.decl];
  return entity.overloads.map(({ decl }) => decl).filter(({ typeParams }) => typeParams.length > 0);
}
