import type { RecursiveType, Type } from '../types.js';
import type { ResolveError } from './errors.js';
import { ScopedMap, type Scoped } from './lookup.js';

/** What is known of one definition, read in one scope and applied to one list of arguments. */
export class Expansion {
  type: Type | undefined;
  error: ResolveError | undefined;
  isOpen = false;
  /** Stands for the type while it is still open. */
  placeholder: RecursiveType | undefined;
  #withOneMore: WeakMap<Type, Expansion> | undefined;

  withArgument(argument: Type): Expansion {
    let next = (this.#withOneMore ??= new WeakMap()).get(argument);
    if (!next) this.#withOneMore.set(argument, (next = new Expansion()));
    return next;
  }
}

/** Finds expansions by the identity of the definition, the scope and each argument, and keeps none of them alive. */
export class Expansions {
  readonly #withoutArguments = new ScopedMap<Expansion>();

  of(scoped: Scoped, args: readonly Type[]): Expansion {
    let expansion = this.#withoutArguments.get(scoped) ?? this.#withoutArguments.set(scoped, new Expansion());
    for (const argument of args) expansion = expansion.withArgument(argument);
    return expansion;
  }
}
