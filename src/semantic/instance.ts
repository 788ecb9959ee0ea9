import type { NodeDecl } from '../syntax/index.js';
import { ANY, type Bindings, type ResolveError, type Type } from '../typesystem/index.js';
import { directiveOf, type Component, type Interface } from './components.js';
import type { ComponentEntity, ConstEntity, InterfaceEntity } from './entities.js';
import { lastOfEachName, reachable } from './lists.js';
import type { HostChoice, OverloadFailure } from './overloads/choose.js';
import { convertParameters, NO_BINDINGS, resolveWritten, SCOPE } from './types.js';

/** A declared node, or a dependency that is injected into one. */
export class Instance {
  /** Undefined if the name leads to no component or interface. */
  readonly entity: ComponentEntity | InterfaceEntity | undefined;
  /** The resolved type arguments, as many as are written. */
  readonly writtenArgs: readonly Type[];
  readonly dependencies: readonly Instance[];
  /** The interface, the component or the chosen overload; undefined if there is none. */
  callee: Component | Interface | undefined;
  /** A type for each parameter of `callee`. All are unknown if the arguments are at fault. */
  bindings: Bindings = NO_BINDINGS;
  argumentError: ResolveError | undefined;
  overloadFailure: OverloadFailure | undefined;
  /** For an overloaded dependency: the choices that some builds make instead of `callee`. */
  otherChoices: readonly HostChoice[] | undefined;

  constructor(
    /** The component in whose body it stands. */
    readonly owner: Component,
    readonly decl: NodeDecl,
    /** Empty for an unnamed dependency. */
    readonly name: string,
    /** The node that it is injected into. */
    readonly parent?: Instance,
  ) {
    const entity = owner.file.lookUp(decl.ref);
    this.entity = entity.kind === 'component' || entity.kind === 'interface' ? entity : undefined;
    this.writtenArgs = decl.typeArgs.map((arg) => resolveWritten(owner.file, arg, owner.ownBindings));
    const injected = decl.dependencies.map((node) => new Instance(owner, node, node.name?.text ?? '', this));
    this.dependencies = lastOfEachName(injected);
    if (this.entity?.overloads.length === 1) this.call(this.entity.overloads[0]);
  }

  get isOverloaded(): boolean {
    return (this.entity?.overloads.length ?? 0) > 1;
  }

  get isGuarded(): boolean {
    return this.decl.guard !== undefined;
  }

  /** The constant that `#bind` hands it. */
  get boundConstant(): ConstEntity | undefined {
    const name = directiveOf(this.decl, 'bind')?.args[0]?.[0];
    const entity = name && this.owner.file.lookUp({ ...name, qualifier: undefined, name });
    return entity?.kind === 'const' ? entity : undefined;
  }

  /** Whether it relies on `any` for the only type argument of `callee`. */
  get hasImplicitArgument(): boolean {
    const isOmitted = this.writtenArgs.length === 0 && this.callee?.decl.typeParams.length === 1;
    return isOmitted && this.owner.file.release.has('implicitAnyArgument');
  }

  /** Whether `callee` refuses an implicit argument, because it picks its function or makes its ports from it. */
  get needsWrittenArgument(): boolean {
    const { callee } = this;
    if (callee?.kind !== 'component') return false;
    return callee.hasAutoports || (directiveOf(callee.decl, 'extern')?.args.length ?? 0) > 1;
  }

  call(callee: Component | Interface): void {
    this.callee = callee;
    const { typeParams } = callee.decl;
    if (typeParams.length === 0 && this.writtenArgs.length === 0) return;
    const { file } = this.owner;
    const args = this.hasImplicitArgument ? [ANY] : this.writtenArgs;
    if (args.length === typeParams.length && typeParams.every(({ constraint }) => !constraint)) {
      this.bindings = callee.bind(args);
      return;
    }
    // The compiler reads constraints in the file of the node, not in that of the component.
    const result = file.program.resolver.bind(convertParameters(file, typeParams), args, SCOPE);
    this.bindings = result.ok ? result.value : callee.bind([]);
    this.argumentError = result.ok ? undefined : result.error;
  }

  /** Itself and all that is injected into it, at any depth. */
  withDependencies(): Instance[] {
    return [...reachable<Instance>([this], ({ dependencies }) => dependencies)];
  }
}

/** The name that a node has if none is written: `fmt.Println` gives `println`. */
export function defaultNodeName({ ref: { name } }: NodeDecl): string {
  return name.text.charAt(0).toLowerCase() + name.text.slice(1);
}

export function instantiate(owner: Component, decl: NodeDecl): Instance {
  return new Instance(owner, decl, decl.name?.text ?? defaultNodeName(decl));
}
