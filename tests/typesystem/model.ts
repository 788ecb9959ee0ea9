// A brute-force model of value sets. It reads written types and shares no code with the engine's reasoning.
//
// `holds` says whether one value lies in a type. `universeOf` builds ever larger values and keeps one of each sort that
// some types can tell apart, until no new sort turns up. So the model is exact, for recursive types too.
import fc from 'fast-check';
import { partsOf, printType, ref, tuple } from '../../src/typesystem/index.js';

const JS_TYPES = { int: 'bigint', float: 'number', string: 'string', bool: 'boolean' };

/** The generated types use the ints from -2 to 2, the floats -1, 0 and 1, and the strings `a`, `b` and `c`. */
const ATOMS = [
  ...[-3n, -2n, -1n, 0n, 1n, 2n, 3n, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, true, false],
  ...['', 'a', 'aa', 'b', 'ba', 'c', 'd'],
]
  .map((value): object => ({ kind: 'scalar', value }))
  .concat(['A', 'B', 'Other'].map((name) => ({ kind: 'member', name })))
  .concat(['A', 'B', 'Other'].map((name) => ({ kind: 'tag', name })))
  .concat(['bytes', 'other'].map((name) => ({ kind: 'opaque', types: [ref(name)] })));

/** The generated arrays have bounds of at most 3. */
const LONG = 4;

export class Model {
  readonly #definitions;
  readonly #known = new WeakMap();

  /** `definitions` have no parameters. A type variable is a nominal type to the model. */
  constructor(
    definitions,
    readonly options: { payloadFitsBareTag?: boolean } = {},
  ) {
    this.#definitions = new Map(definitions.map((definition) => [definition.name, definition]));
  }

  holds(type, value): boolean {
    if (!this.#known.has(value)) this.#known.set(value, new Map());
    const known = this.#known.get(value);
    if (!known.has(type)) known.set(type, this.#holds(type, value));
    return known.get(type);
  }

  #holds(type, branded): boolean {
    const value = branded.kind === 'branded' ? branded.value : branded;
    const holdsWhole = (member) => this.holds(member, branded);
    switch (type.kind) {
      case 'any':
      case 'never':
        return type.kind === 'any';
      case 'union':
        return type.members.some(holdsWhole);
      case 'intersection':
        return type.members.every(holdsWhole);
      case 'difference':
        return type.members.every((member, index) => holdsWhole(member) === (index === 0));
      case 'complement':
        return !holdsWhole(type.operand);
      case 'literal':
        return value.kind === 'scalar' && value.value === type.value;
      case 'interval':
      case 'string-interval': {
        const { min, max, excludesMin, excludesMax } = type;
        if (value.kind !== 'scalar' || typeof value.value !== typeof (min ?? max)) return false;
        const isAbove = min === undefined || (excludesMin ? min < value.value : min <= value.value);
        return isAbove && (max === undefined || (excludesMax ? value.value < max : value.value <= max));
      }
      case 'enum':
        return value.kind === 'member' && type.members.includes(value.name);
      case 'record':
        return value.kind === 'record' && this.#holdsFields(type, value.fields);
      case 'tuple':
        return value.kind === 'tuple' && this.#holdsItems(type.items, value.items);
      case 'array':
        if (value.kind !== 'array' || value.length < type.length || value.length > type.maxLength) return false;
        return value.elements.every((element) => this.holds(type.element, element));
      case 'tagged-union': {
        const tag = value.kind === 'tag' && type.tags.find(({ name }) => name === value.name);
        if (!tag) return false;
        if (!tag.payload) return !value.payload || Boolean(this.options.payloadFitsBareTag);
        return Boolean(value.payload) && this.holds(tag.payload, value.payload);
      }
      case 'function': {
        const allows = ({ args, result }) =>
          !this.#holdsItems(type.parameters, args) || (Boolean(result) && this.holds(type.result, result));
        return value.kind === 'function' && value.calls.every(allows);
      }
      default: {
        const definition: any = this.#definitions.get(type.name);
        if (definition?.nominal && !branded.brands?.some((brand) => printType(brand) === type.name)) return false;
        if (definition?.body) return holdsWhole(definition.body);
        if (value.kind === 'scalar') return typeof value.value === JS_TYPES[type.name];
        if (value.kind === 'opaque') return printType(value.types[0]) === type.name;
        if (value.kind !== 'collection' || value.definition.name !== type.name) return false;
        return value.elements.every((element) => this.holds(type.args[0], element));
      }
    }
  }

  #holdsFields({ fields, closed }, values): boolean {
    if (closed && [...values.keys()].some((key) => !fields.some(({ name }) => name === key))) return false;
    return fields.every(({ name, type, optional }) =>
      values.has(name) ? this.holds(type, values.get(name)) : Boolean(optional),
    );
  }

  #holdsItems(types, values): boolean {
    return types.length === values.length && types.every((type, index) => this.holds(type, values[index]));
  }

  /** One value for each way of lying inside some of `roots` and outside the others. It skips a case that is too large. */
  universeOf(...roots) {
    const nodes = new Set<any>(roots);
    for (const type of nodes) {
      const definition: any = type.kind === 'reference' && this.#definitions.get(type.name);
      for (const part of definition?.body ? [definition.body] : partsOf(type)) nodes.add(part);
    }
    const ofKind = (kind) => [...nodes].filter((type) => type.kind === kind);
    // Each subset of the function types may be a sort of its own.
    fc.pre(ofKind('function').length <= 9);
    const operators = ['union', 'intersection', 'difference', 'complement'];
    const parts = [...nodes].filter(({ kind }) => !operators.includes(kind)).flatMap((type) => [...partsOf(type)]);
    const brands = [...new Set(ofKind('reference').map(({ name }) => name))].filter(
      (name) => (this.#definitions.get(name) as any)?.nominal,
    );

    let universe: any[] = [];
    for (;;) {
      const built = this.#distinct([...ATOMS, ...this.#valuesAround(universe, ofKind)], [...nodes]);
      const branded = built.flatMap((value) => brandingsOf(value, brands));
      const next = this.#distinct([...universe, ...branded], [...roots, ...parts]);
      if (next.length === universe.length) return universe;
      universe = next;
    }
  }

  /** All values whose parts are from `universe`, of the constructors that occur. */
  #valuesAround(universe, ofKind) {
    const apart = (types) => this.#distinct(universe, types);
    const values: any[] = [];

    const records = ofKind('record');
    if (records.length > 0) {
      const choices = ['a', 'b', 'other'].map((name) => {
        const types = records.flatMap(({ fields }) => fields.filter((field) => field.name === name));
        return [[], ...apart(types.map(({ type }) => type)).map((value) => [[name, value]])];
      });
      values.push(...product(choices).map((entries) => ({ kind: 'record', fields: new Map(entries.flat()) })));
    }

    const tuplesFor = (types) =>
      [0, 1, 2].flatMap((length) => {
        const choices = Array.from({ length }, (_, index) => apart(types.flatMap(({ items }) => items[index] ?? [])));
        return product(choices).map((items) => ({ kind: 'tuple', items }));
      });
    values.push(...tuplesFor(ofKind('tuple')));

    const payloads = apart(ofKind('tagged-union').flatMap((type) => [...partsOf(type)]));
    values.push(...['A', 'B'].flatMap((name) => payloads.map((payload) => ({ kind: 'tag', name, payload }))));

    for (const name of ['list', 'dict']) {
      const types = ofKind('reference').filter((type) => type.name === name);
      const make = (elements) => ({ kind: 'collection', definition: { name }, elements });
      values.push(...this.#sequences(apart(types.map(({ args }) => args[0])), make, types, 0));
    }

    const arrays = ofKind('array');
    const unbounded = arrays.map((type) => ({ ...type, length: 0, maxLength: undefined }));
    const makeArray = (elements) => ({ kind: 'array', elements, length: elements.length });
    values.push(...this.#sequences(apart(arrays.map(({ element }) => element)), makeArray, unbounded, LONG));

    const functions = ofKind('function');
    const domains = functions.map(({ parameters }) => tuple(...parameters));
    const makeFunction = (calls) => ({ kind: 'function', calls });
    const calls = product([
      this.#distinct(tuplesFor(domains), domains),
      [undefined, ...apart(functions.map(({ result }) => result))],
    ]).map(([{ items }, result]) => ({ args: items, result }));
    return values.concat(this.#sequences(calls, makeFunction, functions, 0));
  }

  /** Grows sequences item by item, as long as `types` or a length up to `longest` tell a new one from the others. */
  #sequences(items, make, types, longest) {
    const distinctItems = [...new Map(items.map((item) => [this.#signature(make([item]), types), item])).values()];
    const found = new Map([['empty', [] as any[]]]);
    for (const sequence of found.values()) {
      for (const longer of distinctItems.map((item) => [...sequence, item])) {
        const key = `${Math.min(longer.length, longest)} ${this.#signature(make(longer), types)}`;
        if (!found.has(key)) found.set(key, longer);
      }
    }
    return [...found.values()].map(make);
  }

  #signature(value, types): string {
    return types.map((type) => Number(this.holds(type, value))).join('');
  }

  #distinct(values, types) {
    return [...new Map(values.toReversed().map((value) => [this.#signature(value, types), value])).values()] as any[];
  }
}

/** A value with each subset of some brands. */
export function brandingsOf(value, names: string[]) {
  const subsets = product(names.map((name) => [[], [ref(name)]]));
  return subsets.map((brands) => ({ kind: 'branded', brands: brands.flat(), value }));
}

function product(choices: any[][]): any[][] {
  return choices.reduce((rows, choice) => rows.flatMap((row) => choice.map((item) => [...row, item])), [[]]);
}
