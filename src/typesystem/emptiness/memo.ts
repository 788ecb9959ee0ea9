import type { Type } from '../types.js';
import type { Example } from '../values/example.js';
import type { Conjunction } from './search.js';

/** What is known of one conjunction. */
export interface Entry {
  /** `open` is being searched, `assumed` was met again meanwhile, and `tentative` is empty if the assumptions hold. */
  state: 'new' | 'open' | 'assumed' | 'tentative' | 'final';
  example: Example | undefined;
}

/** Most questions need no more entries than this, and a short list finds those faster than a table does. */
const LIST_LENGTH = 24;
/** The list is dropped after a question, unless that took more steps than this. */
const STEPS_WORTH_KEEPING = 200;
/** Between two questions, a table with more entries starts afresh. */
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
  #list: { readonly inside: Type; readonly outside: Type | undefined; readonly entry: Entry }[] = [];
  readonly #table = new Map<string, Entry>();
  #ids = new WeakMap<Type, number>();
  #nextId = 0;
  readonly #tentative: Entry[] = [];
  #openCount = 0;

  /** The same for the same sets of types, of which a recursive type has only finitely many. */
  entryOf(conjunction: Conjunction): Entry {
    const [inside, outside] = [conjunction.inside[0], conjunction.outside[0]];
    if (inside && conjunction.inside.length === 1 && conjunction.outside.length <= 1) {
      for (const item of this.#list) if (item.inside === inside && item.outside === outside) return item.entry;
      if (this.#list.length < LIST_LENGTH && !this.#mayBeInTable(inside, outside)) {
        const entry: Entry = { state: 'new', example: undefined };
        this.#list.push({ inside, outside, entry });
        return entry;
      }
    }
    const key = this.#keyOf(conjunction);
    let entry = this.#table.get(key);
    if (!entry) this.#table.set(key, (entry = { state: 'new', example: undefined }));
    return entry;
  }

  /** What an entry holds, or if it is new, what `search` finds. */
  recall(entry: Entry, search: () => Example | undefined): Example | undefined {
    if (entry.state === 'new') return this.#record(entry, search);
    if (entry.state === 'open') entry.state = 'assumed';
    if (entry.state !== 'final') this.assumptions++;
    return entry.example;
  }

  /** Call between two questions, with the steps that the first one took. */
  tidy(steps: number): void {
    // A search that ran into a limit has left entries open.
    if (this.#openCount > 0 || this.#table.size > CAPACITY) {
      this.#table.clear();
      this.#ids = new WeakMap();
      this.#tentative.length = this.#openCount = this.#nextId = 0;
    } else if (steps > STEPS_WORTH_KEEPING) {
      for (const { inside, outside, entry } of this.#list) {
        this.#table.set(this.#keyOf({ inside: [inside], outside: outside ? [outside] : [] }), entry);
      }
    }
    if (this.#list.length > 0) this.#list = [];
  }

  #record(entry: Entry, search: () => Example | undefined): Example | undefined {
    const tentative = this.#tentative;
    const [assumptionsBefore, tentativeBefore] = [this.assumptions, tentative.length];
    entry.state = 'open';
    this.#openCount++;
    const example = (entry.example = search());
    this.#openCount--;

    const wasAssumed = (entry.state as Entry['state']) === 'assumed';
    if (example && wasAssumed) for (const other of tentative.splice(tentativeBefore)) other.state = 'new';
    entry.state = example || this.assumptions === assumptionsBefore ? 'final' : 'tentative';
    if (entry.state === 'tentative') tentative.push(entry);
    // When the outermost search ends, every assumption that is left has held.
    if (this.#openCount === 0 && tentative.length > 0) for (const other of tentative.splice(0)) other.state = 'final';
    return example;
  }

  #mayBeInTable(inside: Type, outside: Type | undefined): boolean {
    return this.#ids.has(inside) && (!outside || this.#ids.has(outside));
  }

  /** Made of numbers, so that the table keeps no type alive. */
  #keyOf({ inside, outside }: Conjunction): string {
    return `${this.#keyOfAll(inside)}-${this.#keyOfAll(outside)}`;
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
