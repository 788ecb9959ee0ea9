import type { Type } from '../types.js';
import type { Example } from '../values/example.js';
import type { Conjunction } from './search.js';

/** `open` is being searched, `assumed` was met again meanwhile, and `tentative` is empty if the assumptions hold. */
type Entry = Example | 'empty' | 'open' | 'assumed' | 'tentative';

/** Between two questions, a memo with more entries starts afresh. */
const CAPACITY = 50_000;

/**
 * Remembers what was found in each conjunction, and so ends the search in recursive types.
 *
 * A conjunction that is met again while it is open is assumed to be empty. That is right because values are finite:
 * the smallest value of a type never has a value of the same type inside it. If a value is found after all, whatever
 * was taken for empty in the meantime is forgotten. A value that was found is there whatever was assumed.
 */
export class Memo {
  /** How often an answer has rested on an assumption. If it stays the same during a search, that search is final. */
  assumptions = 0;
  #ids = new WeakMap<Type, number>();
  #nextId = 0;
  readonly #entries = new Map<string, Entry>();
  readonly #tentative: string[] = [];
  #openCount = 0;

  /** The same for the same sets of types, which a recursive type has only finitely many of. It keeps no type alive. */
  keyOf({ inside, outside }: Conjunction): string {
    return `${this.#keyOfAll(inside)}-${this.#keyOfAll(outside)}`;
  }

  /** What is known under `key`, or else what `search` finds. */
  recall(key: string, search: () => Example | undefined): Example | undefined {
    const known = this.#entries.get(key);
    if (known === undefined) return this.#record(key, search);
    if (typeof known !== 'string') return known;
    if (known === 'open') this.#entries.set(key, 'assumed');
    if (known !== 'empty') this.assumptions++;
    return undefined;
  }

  /** Call before each question. It also drops what a search left open when it ran into a limit. */
  prepare(): void {
    if (this.#openCount === 0 && this.#entries.size <= CAPACITY) return;
    this.#entries.clear();
    this.#ids = new WeakMap();
    this.#tentative.length = this.#openCount = this.#nextId = 0;
  }

  #record(key: string, search: () => Example | undefined): Example | undefined {
    const [entries, tentative] = [this.#entries, this.#tentative];
    const [assumptionsBefore, tentativeBefore] = [this.assumptions, tentative.length];
    entries.set(key, 'open');
    this.#openCount++;
    const example = search();

    if (this.assumptions === assumptionsBefore) {
      entries.set(key, example ?? 'empty');
    } else {
      const assumptionFailed = example && entries.get(key) === 'assumed';
      if (assumptionFailed) for (const other of tentative.splice(tentativeBefore)) entries.delete(other);
      entries.set(key, example ?? 'tentative');
      if (!example) tentative.push(key);
      // When the outermost search ends, every assumption that is left has held.
      if (this.#openCount === 1) for (const other of tentative.splice(0)) entries.set(other, 'empty');
    }
    this.#openCount--;
    return example;
  }

  #keyOfAll(types: readonly Type[]): string | number {
    if (types.length === 1 && types[0]) return this.#idOf(types[0]);
    return [...new Set(types.map((type) => this.#idOf(type)))].sort((a, b) => a - b).join();
  }

  #idOf(type: Type): number {
    let id = this.#ids.get(type);
    if (id === undefined) this.#ids.set(type, (id = this.#nextId++));
    return id;
  }
}
