import { CONSTRUCTOR_KINDS } from '../constructors.js';
import { deeper } from '../limits.js';
import { partsOf } from '../structure.js';
import type { Definition, ReferenceType, Scope, Type } from '../types.js';
import { Unresolvable } from './errors.js';
import { ScopedMap, type Lookup, type Scoped } from './lookup.js';

/** What a cycle of definitions may pass through. A reference inside such a part is said to be guarded. */
export interface Guards {
  /** Fields, payloads, items, elements, parameters and results. */
  readonly constructors: boolean;
  /** Whether the arguments of this definition are guarded, whatever its body does with them. */
  arguments(definition: Definition): boolean;
}

function permitsRecursion({ permitsRecursion, collection }: Definition): boolean {
  return permitsRecursion === true || collection !== undefined;
}

export const DEFAULT_GUARDS: Guards = { constructors: true, arguments: permitsRecursion };
export const STRICT_GUARDS: Guards = { constructors: false, arguments: permitsRecursion };
/** What no permit can waive: a cycle through operators alone, as in `type A A | int`, stands for no set of values. */
const NECESSARY_GUARDS: Guards = { constructors: true, arguments: ({ body }) => !body };

const NO_PARAMETERS: ReadonlySet<string> = /* @__PURE__ */ new Set();

/** Tells legal recursion from cycles. It reads definitions as they are written, so no verdict depends on arguments. */
export class Terminator {
  /** For each definition without a cycle, the parameters that its body uses unguarded. */
  readonly #unguarded = new ScopedMap<ReadonlySet<string>>();
  /** Made once an alias with a permit is met. Only that can let a cycle past the guards which is not guarded at all. */
  #backstop: Terminator | undefined;

  constructor(
    private readonly guards: Guards,
    private readonly lookup: Lookup,
  ) {}

  /** Refuses a definition that leads into a cycle of unguarded references. */
  refuseCycles(start: Scoped): void {
    this.#unguardedParameters(start, [], 0);
    this.#backstop?.refuseCycles(start);
  }

  #unguardedParameters(scoped: Scoped, path: Scoped[], depth: number): ReadonlySet<string> {
    const known = this.#unguarded.get(scoped);
    if (known) return known;

    const { definition, scope } = scoped;
    if (!definition.body || this.#isGuard(definition.body)) return NO_PARAMETERS;
    const unguarded = new Set<string>();
    const followed = new Set<Type>();
    const follow = (type: Type, depth: number): void => {
      if (followed.has(type)) return;
      followed.add(type);
      for (const part of unguardedParts(type, depth)) follow(part, deeper(depth));
    };
    const unguardedParts = (type: Type, depth: number): readonly Type[] => {
      if (type.kind === 'instance') return this.guards.arguments(type.definition) ? [] : type.args;
      if (type.kind !== 'reference') return this.#isGuard(type) ? [] : partsOf(type);
      if (!definition.parameters.some(({ name }) => name === type.name)) {
        return this.#unguardedArguments(type, scope, path, depth);
      }
      unguarded.add(type.name);
      return [];
    };

    path.push(scoped);
    follow(definition.body, deeper(depth));
    path.pop();
    return this.#unguarded.set(scoped, unguarded);
  }

  #isGuard({ kind }: Type): boolean {
    return this.guards.constructors && CONSTRUCTOR_KINDS.has(kind);
  }

  #unguardedArguments(reference: ReferenceType, scope: Scope, path: Scoped[], depth: number): readonly Type[] {
    const found = this.lookup.find(reference, scope);
    if (!found) return [];
    const { definition } = found;
    if (!definition.body) return this.guards.arguments(definition) ? [] : reference.args;

    const start = path.findIndex((outer) => outer.definition === definition && outer.scope === found.scope);
    if (start >= 0) {
      throw new Unresolvable({ kind: 'cycle', reference, cycle: path.slice(start).map((each) => each.definition) });
    }
    const unguarded = this.#unguardedParameters(found, path, depth);
    if (this.guards.arguments(definition)) {
      this.#backstop ??= new Terminator(NECESSARY_GUARDS, this.lookup);
      return [];
    }
    return reference.args.filter((_, index) => unguarded.has(definition.parameters[index]?.name ?? ''));
  }
}
