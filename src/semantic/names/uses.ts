// Lists the names that a file uses and the types that it writes.
import type {
  ConstExpr,
  EntityRef,
  NamedType,
  TagLiteral,
  TypeExpr,
  TypeParam,
  UnionSender,
} from '../../syntax/index.js';
import { UNKNOWN, type Bindings } from '../../typesystem/index.js';
import { directiveOf, type Component, type Interface, type PortDefinition } from '../components.js';
import type { Entity } from '../entities.js';
import type { FileModel } from '../file.js';
import { isParameter, NO_BINDINGS, writtenPartsOf } from '../types.js';
import type { Unresolved } from './lookup.js';

/** A whole written type, by where it stands. */
export interface TypeSite {
  readonly role: 'body' | 'port' | 'constraint' | 'constant' | 'argument' | 'sender' | 'ignored';
  readonly expr: TypeExpr;
  readonly owner: Entity;
  /** The type parameters in scope. Those of a component stand for their constraints; those of a type are unknown. */
  readonly bindings: Bindings;
  /** The port whose type it is. */
  readonly port: PortDefinition | undefined;
  /** The `Type::Tag` whose type it is. */
  readonly tagged: TagLiteral | UnionSender | undefined;
}

export interface Reference {
  readonly ref: EntityRef;
  /** What must stand there. */
  readonly wants: 'type' | 'const' | 'node';
  readonly target: Entity | Unresolved;
  /** The entity in whose declaration it stands. */
  readonly owner: Entity;
  /** For a type: the name with its arguments, and the whole type that it is part of. */
  readonly type: NamedType | undefined;
  readonly site: TypeSite | undefined;
  /** Whether the compiler never looks it up while it analyzes: inside a literal, or in `#bind`. */
  readonly isIgnored: boolean;
}

export interface Uses {
  readonly references: readonly Reference[];
  readonly typeSites: readonly TypeSite[];
}

export function collectUses(file: FileModel): Uses {
  const collector = new Collector(file);
  for (const entity of file.entities) collector.entity(entity);
  return collector;
}

const unknownFor = (typeParams: readonly TypeParam[]): Bindings =>
  typeParams.length === 0 ? NO_BINDINGS : new Map(typeParams.map(({ name }) => [name.text, UNKNOWN]));

class Collector implements Uses {
  readonly references: Reference[] = [];
  readonly typeSites: TypeSite[] = [];
  private owner!: Entity;
  private bindings = NO_BINDINGS;

  constructor(private readonly file: FileModel) {}

  entity(entity: Entity): void {
    this.owner = entity;
    this.bindings = NO_BINDINGS;
    if (entity.kind === 'type') {
      this.constraints(entity.decl.typeParams);
      this.bindings = unknownFor(entity.decl.typeParams);
      this.site('body', entity.decl.body);
    } else if (entity.kind === 'const') {
      const { type, value } = entity.decl;
      this.site(value.kind === 'const-name' ? 'ignored' : 'constant', type);
      this.value(value, value.kind !== 'const-name');
    } else {
      for (const signature of entity.overloads) this.signature(signature);
    }
  }

  private constraints(typeParams: readonly TypeParam[]): void {
    typeParams.forEach(({ constraint }, index) => {
      if (!constraint) return;
      this.bindings = unknownFor(typeParams.slice(0, index));
      this.site('constraint', constraint);
    });
  }

  private signature(signature: Component | Interface): void {
    this.constraints(signature.decl.typeParams);
    // What a port's type demands of a parameter is met, or not, by each user's argument.
    const hasBody = signature.kind === 'component' && signature.network !== undefined;
    this.bindings = hasBody ? signature.ownBindings : unknownFor(signature.decl.typeParams);
    for (const port of signature.inports) this.site('port', port.decl.type, port);
    for (const port of signature.outports) this.site('port', port.decl.type, port);
    if (!hasBody) return;

    for (const { decl } of signature.allInstances) {
      this.refer(decl.ref, 'node', false);
      for (const argument of decl.typeArgs) this.site('argument', argument);
      if (decl.directives.length === 0) continue;
      const name = directiveOf(decl, 'bind')?.args[0]?.[0];
      if (name) this.refer({ start: name.start, end: name.end, qualifier: undefined, name }, 'const', true);
      this.site('ignored', directiveOf(decl, 'bind_type')?.type);
    }
    for (const { form } of signature.network?.nodes ?? []) {
      if (form.kind === 'constant') this.value(form.syntax, false);
      else if (form.kind === 'union') this.site('sender', form.syntax.type, undefined, form.syntax);
    }
  }

  private value(expr: ConstExpr, isIgnored: boolean): void {
    if (expr.kind === 'const-name') this.refer(expr.ref, 'const', isIgnored);
    else if (expr.kind === 'list') for (const item of expr.items) this.value(item, true);
    else if (expr.kind === 'struct') for (const { value } of expr.entries) this.value(value, true);
    else if (expr.kind === 'tag') {
      this.site(isIgnored ? 'ignored' : 'sender', expr.type, undefined, expr);
      if (expr.payload) this.value(expr.payload, isIgnored || !this.file.release.has('narrowTagLiterals'));
    }
  }

  private site(
    role: TypeSite['role'],
    expr: TypeExpr | undefined,
    port?: PortDefinition,
    tagged?: TypeSite['tagged'],
  ): void {
    if (!expr) return;
    const site = { role, expr, owner: this.owner, bindings: this.bindings, port, tagged };
    this.typeSites.push(site);
    this.type(expr, site);
  }

  private type(expr: TypeExpr, site: TypeSite): void {
    if (expr.kind === 'named' && !isParameter(expr, site.bindings)) {
      this.refer(expr.ref, 'type', site.role === 'ignored', expr, site);
    }
    for (const part of writtenPartsOf(expr)) this.type(part, site);
  }

  private refer(
    ref: EntityRef,
    wants: Reference['wants'],
    isIgnored: boolean,
    type?: NamedType,
    site?: TypeSite,
  ): void {
    this.references.push({ ref, wants, target: this.file.lookUp(ref), owner: this.owner, type, site, isIgnored });
  }
}
