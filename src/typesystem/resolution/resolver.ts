import { ANY, UNKNOWN, variable } from '../builders.js';
import { Interner } from '../interner.js';
import { deeper, asLimitError, LimitReached, LIMITS } from '../limits.js';
import type { SubtypingOptions } from '../options.js';
import { mapParts, unfold } from '../structure.js';
import { Subtyping } from '../subtyping/subtyping.js';
import type { Bindings, Definition, Parameter, ReferenceType, Result, Scope, Type } from '../types.js';
import { Unresolvable, type ResolveError } from './errors.js';
import { Expansions, type Expansion } from './expansions.js';
import { growsItsArguments } from './growth.js';
import { Lookup, type Scoped } from './lookup.js';
import { DEFAULT_GUARDS, STRICT_GUARDS, Terminator } from './terminator.js';

/** The options of subtyping say when an argument fits its constraint. */
export interface ResolverOptions extends SubtypingOptions {
  /** A cycle of definitions must pass through a type that permits recursion; a field or a payload will not do. */
  readonly strictRecursion?: boolean | undefined;
}

/** In a type with no more nodes than this, looking for shared parts costs more than it can save. */
const SMALL_TYPE = 64;

/** Where a written type is read. */
interface Environment {
  readonly scope: Scope;
  readonly bindings?: Bindings | undefined;
  /** Set inside the arguments that a definition passes on, so that `Box<(T, T)>`, written twice, is expanded once. */
  readonly interner?: Interner;
  /** Written types may share parts. Once a type has turned out to be large, each is resolved only once. */
  seen?: Map<Type, Type>;
  size?: number;
}

/** A definition with the arguments that a reference gives it. */
interface Application extends Scoped {
  readonly reference: ReferenceType;
  readonly args: readonly Type[];
}

/** The state of the outermost expansion, shared with all that happen inside it. */
interface Run {
  readonly open: Definition[];
  readonly finished: Expansion[];
  /** Set once a placeholder exists. Constraints wait here from then on, as it cannot be unfolded before the end. */
  postponed?: (() => void)[];
  interner?: Interner;
}

/** Replaces aliases and parameters. It remembers every definition that it has expanded, so those must not change. */
export class Resolver {
  /** What constraints are checked with. It has the options of the resolver, and is there for other checks too. */
  readonly subtyping: Subtyping;
  readonly #lookup = new Lookup();
  readonly #terminator: Terminator;
  readonly #expansions = new Expansions();
  readonly #resolved = new WeakSet<Type>();
  #run: Run | undefined;

  constructor(options: ResolverOptions = {}) {
    this.subtyping = new Subtyping(options);
    this.#terminator = new Terminator(options.strictRecursion ? STRICT_GUARDS : DEFAULT_GUARDS, this.#lookup);
  }

  resolve(type: Type, scope: Scope, bindings?: Bindings): Result<Type, ResolveError> {
    if (!this.#run) this.#lookup.forget();
    try {
      const resolved = this.#resolve(type, { scope, bindings }, 0);
      return { ok: true, value: resolved === type ? type : unfold(resolved) };
    } catch (thrown) {
      return { ok: false, error: asResolveError(thrown, type.kind === 'reference' ? type : undefined) };
    }
  }

  /** Binds each parameter to its constraint, for a language that checks the body of a generic that way. */
  resolveParameters(parameters: readonly Parameter[], scope: Scope): Result<Bindings, ResolveError> {
    return this.#bindByConstraint(parameters, scope, undefined, (_, constraint) => constraint);
  }

  /** Binds each parameter to a new rigid variable. A body that checks with these is right for all arguments. */
  declareVariables(parameters: readonly Parameter[], scope: Scope, outer?: Bindings): Result<Bindings, ResolveError> {
    return this.#bindByConstraint(parameters, scope, outer, variable);
  }

  /** Binds resolved arguments to parameters, whose constraints are read in `scope`. The result includes `outer`. */
  bind(
    parameters: readonly Parameter[],
    args: readonly Type[],
    scope: Scope,
    outer?: Bindings,
  ): Result<Bindings, ResolveError> {
    if (!this.#run) this.#lookup.forget();
    try {
      checkCount(parameters.length, args.length, undefined);
      return { ok: true, value: this.#bind(parameters, args, { scope, bindings: outer }, undefined, 0) };
    } catch (thrown) {
      return { ok: false, error: asResolveError(thrown, undefined) };
    }
  }

  #bindByConstraint(
    parameters: readonly Parameter[],
    scope: Scope,
    outer: Bindings | undefined,
    typeOf: (name: string, constraint: Type) => Type,
  ): Result<Bindings, ResolveError> {
    const bindings = new Map(outer);
    for (const { name, constraint = ANY } of parameters) {
      const resolved = this.resolve(constraint, scope, bindings);
      if (!resolved.ok) return resolved;
      bindings.set(name, typeOf(name, resolved.value));
    }
    return { ok: true, value: bindings };
  }

  #resolve(type: Type, environment: Environment, depth: number): Type {
    if (type.kind === 'reference' && type.args.length === 0) return this.#resolveReference(type, environment, depth);
    if (type.alias || (!environment.interner && (type.kind === 'literal' || this.#resolved.has(type)))) return type;
    let resolved = environment.seen?.get(type);
    if (resolved) return resolved;

    if (type.kind === 'reference') {
      resolved = this.#resolveReference(type, environment, depth);
    } else {
      resolved = mapParts(type, (part) => this.#resolve(part, environment, deeper(depth)));
      if (environment.interner) resolved = environment.interner.intern(resolved);
      // A type that needed no change may be a resolved argument, which the caller will pass in again and again.
      if (resolved === type) this.#resolved.add(type);
    }
    environment.size = (environment.size ?? 0) + 1;
    if (environment.size > SMALL_TYPE) (environment.seen ??= new Map()).set(type, resolved);
    return resolved;
  }

  #resolveReference(reference: ReferenceType, environment: Environment, depth: number): Type {
    const bound = environment.bindings?.get(reference.name);
    if (bound) {
      checkCount(0, reference.args.length, reference);
      return bound;
    }
    const found = this.#lookup.find(reference, environment.scope);
    if (!found) throw new Unresolvable({ kind: 'unknown-name', reference });
    const { definition, scope } = found;
    checkCount(definition.parameters.length, reference.args.length, reference);

    let { args } = reference;
    if (args.length > 0) {
      const inner = definition.body ? this.#environmentOfArguments(environment) : environment;
      args = args.map((argument) => this.#resolve(argument, inner, deeper(depth)));
    }
    const expansion = this.#expansions.of(found, args);
    return expansion.type ?? this.#expand(expansion, { reference, definition, scope, args }, depth);
  }

  #environmentOfArguments(environment: Environment): Environment {
    if (!this.#run || environment.interner) return environment;
    const { scope, bindings } = environment;
    return { scope, bindings, interner: (this.#run.interner ??= new Interner()) };
  }

  #expand(expansion: Expansion, application: Application, depth: number): Type {
    const { reference, definition, args } = application;
    if (expansion.error) throw new Unresolvable(expansion.error);
    const isOutermost = !this.#run;
    const run = this.#run ?? { open: [], finished: [] };
    if (expansion.isOpen) {
      run.postponed ??= [];
      const unfoldIt = (): Type => unfold(expansion.type ?? UNKNOWN);
      return (expansion.placeholder ??= { kind: 'recursive', definition, args, unfold: unfoldIt });
    }
    if (run.finished.length >= LIMITS.expansions) throw new LimitReached('expansions');
    if (args.length > 0 && run.open.includes(definition) && growsItsArguments(application)) {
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
      if (isOwnFailure(thrown, reference, isOutermost && depth === 0))
        expansion.error = asResolveError(thrown, reference);
      throw thrown;
    } finally {
      expansion.isOpen = false;
      run.open.pop();
      if (isOutermost) this.#run = undefined;
    }
  }

  #apply(application: Application, depth: number): Type {
    const { reference, definition, scope, args } = application;
    if (definition.body) this.#terminator.refuseCycles(application);
    const needsBindings = definition.body
      ? args.length > 0
      : definition.parameters.some(({ constraint }) => constraint);
    const bindings = needsBindings ? this.#bind(definition.parameters, args, { scope }, reference, depth) : undefined;
    if (!definition.body) return { kind: 'instance', definition, args };
    const body = this.#resolve(definition.body, { scope, bindings }, depth);
    if (definition.nominal) return { kind: 'nominal', definition, args, body };
    // V8 is much slower to add a property to a copy that was made by spreading.
    return Object.assign({}, body, { alias: { name: definition.name, args } });
  }

  #bind(
    parameters: readonly Parameter[],
    args: readonly Type[],
    { scope, bindings: outer }: Environment,
    reference: ReferenceType | undefined,
    depth: number,
  ): Bindings {
    const bindings = new Map(outer);
    for (const [index, parameter] of parameters.entries()) {
      const argument = args[index] ?? UNKNOWN;
      if (parameter.constraint) {
        const constraint = this.#resolve(parameter.constraint, { scope, bindings }, depth);
        const check = (): void => {
          const mismatch = this.subtyping.check(argument, constraint);
          if (!mismatch) return;
          if (mismatch.reason.kind === 'limit') throw new LimitReached(mismatch.reason.limit);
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

function asResolveError(thrown: unknown, reference: ReferenceType | undefined): ResolveError {
  return thrown instanceof Unresolvable ? thrown.error : { ...asLimitError(thrown), reference };
}

/**
 * Whether every other use of an expansion would fail in the same way. Not so if the arguments break a constraint,
 * for which each use is blamed itself, nor if a limit was used up on the way to it.
 */
function isOwnFailure(thrown: unknown, reference: ReferenceType, hadFullLimits: boolean): boolean {
  if (thrown instanceof Unresolvable) return thrown.error.kind !== 'constraint' || thrown.error.reference !== reference;
  return hadFullLimits && thrown instanceof LimitReached;
}
