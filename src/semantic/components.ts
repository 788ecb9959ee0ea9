import type {
  ComponentDecl,
  Directive,
  InterfaceDecl,
  NodeDecl,
  PortDecl,
  PortList,
  SignatureDecl,
} from '../syntax/index.js';
import { ANY, UNKNOWN, type Bindings, type Type } from '../typesystem/index.js';
import type { ComponentEntity, InterfaceEntity } from './entities.js';
import type { FileModel } from './file.js';
import { instantiate, type Instance } from './instance.js';
import { concatMap, lastOfEachName } from './lists.js';
import type { MemoOwner } from './memoize.js';
import { lower } from './network/lower.js';
import type { Network } from './network/network.js';
import { convertParameters, NO_BINDINGS, resolveWritten, SCOPE } from './types.js';

export const DIRECTIONS = ['in', 'out'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** A port as a component or interface declares it. */
export class PortDefinition {
  /** Empty for an unnamed port. */
  readonly name: string;
  readonly isArray: boolean;
  private plain: Type | undefined;

  constructor(
    readonly file: FileModel,
    readonly decl: PortDecl,
  ) {
    this.name = decl.name?.text ?? '';
    this.isArray = decl.isArray;
  }

  /** Its resolved type, given a type for each parameter of its owner. */
  typeWith(bindings: Bindings): Type {
    if (!this.decl.type) return ANY;
    if (bindings.size === 0) return (this.plain ??= resolveWritten(this.file, this.decl.type));
    return resolveWritten(this.file, this.decl.type, bindings);
  }
}

/** Of a repeated directive, the last counts. */
export const directiveOf = (decl: ComponentDecl | NodeDecl, name: string): Directive | undefined =>
  decl.directives.findLast((directive) => directive.name.text === name);

abstract class Signature<
  Owner extends ComponentEntity | InterfaceEntity,
  Decl extends SignatureDecl,
> implements MemoOwner {
  readonly memos = [];
  readonly file: FileModel;
  readonly name: string;
  readonly inports: readonly PortDefinition[];
  readonly outports: readonly PortDefinition[];
  private own: Bindings | undefined;

  constructor(
    readonly entity: Owner,
    readonly decl: Decl,
  ) {
    this.file = entity.file;
    this.name = entity.name;
    const define = ({ ports }: PortList): PortDefinition[] =>
      lastOfEachName(ports.map((port) => new PortDefinition(this.file, port)));
    this.inports = define(decl.inports);
    this.outports = define(decl.outports);
  }

  ports(direction: Direction): readonly PortDefinition[] {
    return direction === 'in' ? this.inports : this.outports;
  }

  /** Binds the parameters to the arguments in order; those left over are unknown. */
  bind(args: readonly Type[]): Bindings {
    const { typeParams } = this.decl;
    if (typeParams.length === 0) return NO_BINDINGS;
    const bindings = new Map<string, Type>();
    typeParams.forEach(({ name }, index) => bindings.set(name.text, args[index] ?? UNKNOWN));
    return bindings;
  }

  /** The parameters as its own body sees them: each is its constraint, and is shown by its own name. */
  get ownBindings(): Bindings {
    if (this.decl.typeParams.length === 0) return NO_BINDINGS;
    if (!this.own) {
      const result = this.file.program.resolver.resolveParameters(
        convertParameters(this.file, this.decl.typeParams),
        SCOPE,
      );
      const named = ([name, type]: [string, Type]): [string, Type] => [name, { ...type, alias: { name, args: [] } }];
      this.own = result.ok ? new Map([...result.value].map(named)) : this.bind([]);
    }
    return this.own;
  }
}

export class Interface extends Signature<InterfaceEntity, InterfaceDecl> {
  readonly kind = 'interface';
}

/** One `def`. */
export class Component extends Signature<ComponentEntity, ComponentDecl> {
  readonly kind = 'component';
  /** Implemented by the runtime: `#extern`. */
  readonly isNative = directiveOf(this.decl, 'extern') !== undefined;
  readonly hasAutoports = directiveOf(this.decl, 'autoports') !== undefined;
  private declared: readonly Instance[] | undefined;
  private open: readonly Instance[] | undefined;
  private lowered: Network | undefined;

  /** Its declared nodes. An overloaded one has its `callee` only once `network` has been read. */
  get instances(): readonly Instance[] {
    if (!this.declared) {
      const nodes = this.decl.body?.nodes.filter((node) => node.kind === 'node') ?? [];
      this.declared = lastOfEachName(nodes.map((node) => instantiate(this, node)));
    }
    return this.declared;
  }

  /** Its declared nodes and all that is injected into them. */
  get allInstances(): readonly Instance[] {
    const { instances } = this;
    if (instances.every(({ dependencies }) => dependencies.length === 0)) return instances;
    return concatMap(instances, (instance) => instance.withDependencies());
  }

  /** What its user fills by injection: its interface nodes, and the interfaces that it injects into its own nodes. */
  get interfaceNodes(): readonly Instance[] {
    return (this.open ??= this.allInstances.filter(({ entity }) => entity?.kind === 'interface'));
  }

  /** Undefined without a body, with `#extern`, and in the embedded library. */
  get network(): Network | undefined {
    const { body } = this.decl;
    if (!body || this.isNative || !this.file.package.module) return undefined;
    return (this.lowered ??= lower(this, body));
  }
}
