import { ANY, UNKNOWN } from '../builders.js';
import { deeper, limitBehind, LimitReached, LIMITS } from '../limits.js';
import { mapParts, unfold } from '../structure.js';
import { Subtyping, type SubtypingOptions } from '../subtyping/subtyping.js';
import type { Bindings, Definition, Parameter, ReferenceType, Result, Scope, Type } from '../types.js';
import { Unresolvable, type ResolveError } from './errors.js';
import { Expansions, SharedShapes, type Expansion } from './expansions.js';
import { growsItsArguments, Terminator } from './terminator.js';

/** Where a written type is read. */
interface Environment {
  readonly scope: Scope;
  readonly bindings: Bindings | undefined;
  /** Set inside the arguments that a definition passes on. */
  readonly shapes?: SharedShapes;
  /** Written types may share parts; each is resolved once. */
  seen?: Map<Type, Type>;
}

/** A definition with the arguments that a reference gives it. */
interface Application {
  readonly reference: ReferenceType;
  readonly definition: Definition;
  readonly scope: Scope;
  readonly args: readonly Type[];
}

/** The state of the outermost expansion, shared with all that happen inside it. */
interface Run {
  readonly open: Definition[];
  readonly finished: Expansion[];
  /** Set once a placeholder exists. Constraints wait here from then on, as it cannot be unfolded before the end. */
  postponed?: (() => void)[];
  shapes?: SharedShapes;
}

/** Replaces aliases and parameters. It remembers every definition that it has expanded, so those must not change. */
export class Resolver {
  readonly #subtyping: Subtyping;
  readonly #terminator = new Terminator();
  readonly #expansions = new Expansions();
  readonly #resolved = new WeakSet<Type>();
  #run: Run | undefined;

  /** The options say when an argument fits its constraint. */
  constructor(options?: SubtypingOptions) {
    this.#subtyping = new Subtyping(options);
  }

  resolve(type: Type, scope: Scope, bindings?: Bindings): Result<Type, ResolveError> {
    try {
      const resolved = this.#resolve(type, { scope, bindings }, 0);
      return { ok: true, value: resolved === type ? type : unfold(resolved) };
    } catch (thrown) {
      return { ok: false, error: errorBehind(thrown, type.kind === 'reference' ? type : undefined) };
    }
  }

  /** Binds each parameter to its constraint, which is all that the inside of a generic knows of it. */
  resolveParameters(parameters: readonly Parameter[], scope: Scope): Result<Bindings, ResolveError> {
    const bindings = new Map<string, Type>();
    for (const { name, constraint = ANY } of parameters) {
      const resolved = this.resolve(constraint, scope, bindings);
      if (!resolved.ok) return resolved;
      bindings.set(name, resolved.value);
    }
    return { ok: true, value: bindings };
  }

  /** Binds resolved arguments to parameters, whose constraints are read in `scope`. */
  bind(parameters: readonly Parameter[], args: readonly Type[], scope: Scope): Result<Bindings, ResolveError> {
    try {
      checkCount(parameters.length, args.length, undefined);
      return { ok: true, value: this.#bind(parameters, args, scope, undefined, 0) };
    } catch (thrown) {
      return { ok: false, error: errorBehind(thrown, undefined) };
    }
  }

  #resolve(type: Type, environment: Environment, depth: number): Type {
    if (type.kind === 'reference' && type.args.length === 0) return this.#resolveReference(type, environment, depth);
    if (type.alias || (!environment.shapes && (type.kind === 'literal' || this.#resolved.has(type)))) return type;
    let resolved = environment.seen?.get(type);
    if (resolved) return resolved;

    if (type.kind === 'reference') {
      resolved = this.#resolveReference(type, environment, depth);
    } else {
      resolved = mapParts(type, (part) => this.#resolve(part, environment, deeper(depth)));
      if (environment.shapes) resolved = environment.shapes.share(resolved);
      this.#resolved.add(resolved);
    }
    if (depth > 0) (environment.seen ??= new Map()).set(type, resolved);
    return resolved;
  }

  #resolveReference(reference: ReferenceType, environment: Environment, depth: number): Type {
    const bound = environment.bindings?.get(reference.name);
    if (bound) {
      checkCount(0, reference.args.length, reference);
      return bound;
    }
    const found = environment.scope.lookup(reference);
    if (!found) throw new Unresolvable({ kind: 'unknown-name', reference });
    const { definition, scope } = found;
    checkCount(definition.parameters.length, reference.args.length, reference);

    let { args } = reference;
    if (args.length > 0) {
      const inner = definition.body ? this.#environmentOfArguments(environment) : environment;
      args = args.map((argument) => this.#resolve(argument, inner, deeper(depth)));
    }
    const expansion = this.#expansions.of(definition, args);
    return expansion.type ?? this.#expand(expansion, { reference, definition, scope, args }, depth);
  }

  #environmentOfArguments(environment: Environment): Environment {
    if (!this.#run || environment.shapes) return environment;
    const { scope, bindings } = environment;
    return { scope, bindings, shapes: (this.#run.shapes ??= new SharedShapes()) };
  }

  #expand(expansion: Expansion, application: Application, depth: number): Type {
    const { reference, definition, scope, args } = application;
    if (expansion.error) throw new Unresolvable(expansion.error);
    const isOutermost = !this.#run;
    const run = this.#run ?? { open: [], finished: [] };
    if (expansion.isOpen) {
      run.postponed ??= [];
      const unfoldIt = (): Type => unfold(expansion.type ?? UNKNOWN);
      return (expansion.placeholder ??= { kind: 'recursive', definition, args, unfold: unfoldIt });
    }
    if (run.finished.length >= LIMITS.expansions) throw new LimitReached('expansions');
    if (args.length > 0 && run.open.includes(definition) && growsItsArguments(definition, scope)) {
      throw new Unresolvable({ kind: 'growing-recursion', reference, definition });
    }

    this.#run = run;
    run.open.push(definition);
    expansion.isOpen = true;
    try {
      const type = (expansion.type = this.#apply(application, deeper(depth)));
      run.finished.push(expansion);
      if (isOutermost) for (const check of run.postponed ?? []) check();
      return type;
    } catch (thrown) {
      // What was finished on the way may hold a placeholder for a type that now will never exist.
      if (isOutermost && run.postponed) for (const other of run.finished) other.type = other.placeholder = undefined;
      expansion.placeholder = undefined;
      if (isOwnFailure(thrown, reference, isOutermost && depth === 0)) expansion.error = errorBehind(thrown, reference);
      throw thrown;
    } finally {
      expansion.isOpen = false;
      run.open.pop();
      if (isOutermost) this.#run = undefined;
    }
  }

  #apply({ reference, definition, scope, args }: Application, depth: number): Type {
    if (definition.body) this.#terminator.refuseCycles(definition, scope);
    const bindings = this.#bind(definition.parameters, args, scope, reference, depth);
    if (!definition.body) {
      const instance: Type = { kind: 'instance', definition, args };
      this.#resolved.add(instance);
      return instance;
    }
    const body = this.#resolve(definition.body, { scope, bindings }, depth);
    if (definition.nominal) return { kind: 'nominal', definition, args, body };
    // Only a recursion permit on an alias that is its own argument gets past the terminator to here.
    if (body.kind === 'recursive' && body.definition === definition) {
      throw new Unresolvable({ kind: 'cycle', reference, cycle: [definition] });
    }
    return { ...body, alias: { name: definition.name, args } };
  }

  #bind(
    parameters: readonly Parameter[],
    args: readonly Type[],
    scope: Scope,
    reference: ReferenceType | undefined,
    depth: number,
  ): Bindings {
    const bindings = new Map<string, Type>();
    for (const [index, parameter] of parameters.entries()) {
      const argument = args[index] ?? UNKNOWN;
      if (parameter.constraint) {
        const constraint = this.#resolve(parameter.constraint, { scope, bindings }, depth);
        const check = (): void => {
          const mismatch = this.#subtyping.check(argument, constraint);
          if (!mismatch) return;
          throw new Unresolvable({ kind: 'constraint', reference, parameter, index, argument, constraint, mismatch });
        };
        if (this.#run?.postponed) this.#run.postponed.push(check);
        else check();
      }
      bindings.set(parameter.name, argument);
    }
    return bindings;
  }
}

function checkCount(expected: number, actual: number, reference: ReferenceType | undefined): void {
  if (expected !== actual) throw new Unresolvable({ kind: 'argument-count', reference, expected, actual });
}

function errorBehind(thrown: unknown, reference: ReferenceType | undefined): ResolveError {
  return thrown instanceof Unresolvable ? thrown.error : { ...limitBehind(thrown), reference };
}

/**
 * Whether every other use of an expansion would fail in the same way. Not so if the arguments break a constraint,
 * for which each use is blamed itself, nor if a limit was used up on the way to it.
 */
function isOwnFailure(thrown: unknown, reference: ReferenceType, hadFullLimits: boolean): boolean {
  if (thrown instanceof Unresolvable) return thrown.error.kind !== 'constraint' || thrown.error.reference !== reference;
  return hadFullLimits && thrown instanceof LimitReached;
}
