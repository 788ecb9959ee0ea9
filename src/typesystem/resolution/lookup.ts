import type { Definition, ReferenceType, Scope } from '../types.js';

/** A definition and the scope in which it is read. One definition may mean different things in different scopes. */
export interface Scoped {
  readonly definition: Definition;
  readonly scope: Scope;
}

/** Looks names up so that scopes can be told apart by their identity. */
export class Lookup {
  readonly #stable = new WeakSet<Scope>();
  #firstScopes: Map<Definition, Scope> | undefined;

  /**
   * A caller may make a new scope object on each lookup, and a recursive type would then never meet itself again.
   * Such a definition keeps its first scope until `forget` is called.
   */
  find(reference: ReferenceType, scope: Scope): Scoped | undefined {
    const found = scope.lookup(reference);
    if (!found || found.scope === scope || this.#stable.has(found.scope)) return found;
    if (scope.lookup(reference)?.scope === found.scope) {
      this.#stable.add(found.scope);
      return found;
    }
    const { definition } = found;
    const first = (this.#firstScopes ??= new Map<Definition, Scope>()).get(definition) ?? found.scope;
    this.#firstScopes.set(definition, first);
    return { definition, scope: first };
  }

  forget(): void {
    this.#firstScopes = undefined;
  }
}

/** A table that keeps neither definitions nor scopes alive. */
export class ScopedMap<Value> {
  readonly #byScope = new WeakMap<Scope, WeakMap<Definition, Value>>();

  get({ definition, scope }: Scoped): Value | undefined {
    return this.#byScope.get(scope)?.get(definition);
  }

  set({ definition, scope }: Scoped, value: Value): Value {
    let table = this.#byScope.get(scope);
    if (!table) this.#byScope.set(scope, (table = new WeakMap()));
    table.set(definition, value);
    return value;
  }
}
