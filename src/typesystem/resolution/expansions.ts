import { printType } from '../print.js';
import { mapParts } from '../structure.js';
import type { Definition, RecursiveType, Type } from '../types.js';
import type { ResolveError } from './errors.js';

/** What is known of one definition applied to one list of arguments. */
export interface Expansion {
  type: Type | undefined;
  error: ResolveError | undefined;
  isOpen: boolean;
  /** Stands for the type while it is still open. */
  placeholder: RecursiveType | undefined;
  /** The expansions that have one argument more. */
  next: WeakMap<Type, Expansion> | undefined;
}

/** Finds expansions by the identity of the definition and of each argument, and keeps none of them alive. */
export class Expansions {
  readonly #byDefinition = new WeakMap<Definition, Expansion>();

  of(definition: Definition, args: readonly Type[]): Expansion {
    let expansion = entryOf(this.#byDefinition, definition);
    for (const argument of args) expansion = entryOf((expansion.next ??= new WeakMap()), argument);
    return expansion;
  }
}

function entryOf<Key extends object>(table: WeakMap<Key, Expansion>, key: Key): Expansion {
  let expansion = table.get(key);
  if (!expansion) {
    expansion = { type: undefined, error: undefined, isOpen: false, placeholder: undefined, next: undefined };
    table.set(key, expansion);
  }
  return expansion;
}

/** Makes arguments of one shape one object, so that `Box<struct { x T }>`, written twice, is expanded once. */
export class SharedShapes {
  readonly #numbers = new Map<Type | Definition, number>();
  readonly #byShape = new Map<string, Type>();

  /** The parts of `type` must have been shared already. */
  share(type: Type): Type {
    if (type.kind === 'recursive' || type.kind === 'nominal') return type;
    const outline = mapParts(type, (part) => ({ kind: 'reference', name: `#${this.#numberOf(part)}`, args: [] }));
    const base = type.kind === 'instance' ? this.#numberOf(type.definition) : '';
    const shape = `${base} ${printType(outline, { maxLength: Infinity })}`;
    const shared = this.#byShape.get(shape) ?? type;
    this.#byShape.set(shape, shared);
    return shared;
  }

  #numberOf(thing: Type | Definition): number {
    const number = this.#numbers.get(thing) ?? this.#numbers.size;
    this.#numbers.set(thing, number);
    return number;
  }
}
