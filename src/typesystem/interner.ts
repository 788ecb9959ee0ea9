import { isNamed } from './constructors.js';
import { printType } from './notation/print.js';
import { mapParts } from './structure.js';
import type { Definition, Type } from './types.js';

/** Makes equal types one object, so that what is remembered by identity is found again. */
export class Interner {
  readonly #ids = new Map<Type | Definition, number>();
  readonly #byKey = new Map<string, Type>();

  /** The parts of `type` must have been interned already. */
  intern(type: Type): Type {
    if (isNamed(type)) return type;
    // Printing quotes whatever is no plain name, so different types never give the same text.
    const outline = mapParts(type, (part) => ({ kind: 'reference', name: `_${this.#idOf(part)}`, args: [] }));
    const base = type.kind === 'instance' ? this.#idOf(type.definition) : '';
    const key = `${base} ${printType(outline, { maxLength: Infinity })}`;
    const interned = this.#byKey.get(key) ?? type;
    this.#byKey.set(key, interned);
    return interned;
  }

  #idOf(thing: Type | Definition): number {
    const id = this.#ids.get(thing) ?? this.#ids.size;
    this.#ids.set(thing, id);
    return id;
  }
}
