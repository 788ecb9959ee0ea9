// A recursive-descent parser for the notation. It never goes back, so it takes linear time however deep the text is.
import { asLimitError, deeper } from '../limits.js';
import type { Definition, Field, Interval, Parameter, Result, Scalar, Tag, Type, Variance } from '../types.js';
import { KEYWORDS, VARIANCES } from './names.js';
import { ParseFailure, Scanner, type NotationError } from './scanner.js';

/** A type as it is written, with its names unresolved. */
export function parseType(text: string, source?: string): Result<Type, NotationError> {
  return run(new Parser(text, source), (parser) => parser.wholeType());
}

/** Definitions, separated by line ends or semicolons. */
export function parseDefinitions(text: string, source?: string): Result<Definition[], NotationError> {
  return run(new Parser(text, source), (parser) => parser.definitions());
}

function run<Value>(parser: Parser, parse: (parser: Parser) => Value): Result<Value, NotationError> {
  try {
    return { ok: true, value: parse(parser) };
  } catch (thrown) {
    if (thrown instanceof ParseFailure) return { ok: false, error: thrown.error };
    return { ok: false, error: { ...asLimitError(thrown), meta: parser.spanFrom(parser.offset) } };
  }
}

/** The binary operators, from the lowest precedence to the highest. */
const OPERATORS = '|-&';
const OPERATIONS = ['union', 'difference', 'intersection'] as const;

/** Each method starts on the first character of what it reads, and stops right after the last. */
class Parser extends Scanner {
  #depth = 0;
  /** Where the last type ended. An operator could have followed there, which an error message mentions. */
  #endOfType = -1;

  wholeType(): Type {
    this.skipToToken();
    const type = this.#type();
    this.skipToToken();
    if (!this.isAtEnd()) this.#failAfterItem('the end');
    return type;
  }

  definitions(): Definition[] {
    const definitions: Definition[] = [];
    for (this.skipToToken(); !this.isAtEnd(); this.skipToToken()) {
      definitions.push(this.#definition());
      const isSeparated = this.skipToToken();
      if (!this.take(';') && !isSeparated && !this.isAtEnd()) this.#failAfterItem('the end');
    }
    return definitions;
  }

  /** `type Pair<A, B> (A, B)` or `nominal Month 1..12` */
  #definition(): Definition {
    const start = this.offset;
    const keyword = this.takeName();
    if (keyword !== 'type' && keyword !== 'nominal') {
      this.offset = start;
      this.#failAfterItem('a definition', 'the end');
    }
    this.skipSpaces();
    const name = this.#typeName('a name');
    const parameters = this.take('<') ? this.#angleList(() => this.#parameter()) : [];
    const body = this.continuesOnLine(';') ? this.#type() : undefined;
    return { name, parameters, body, nominal: keyword === 'nominal', meta: this.spanFrom(start) };
  }

  /** `T`, `T int` or `in T` */
  #parameter(): Parameter {
    const start = this.offset;
    const word = this.takeName();
    const variance = VARIANCES.has(word) && this.continuesOnLine(',>') ? (word as Variance) : undefined;
    if (!variance) this.offset = start;
    const name = this.#typeName('a name');
    const constraint = this.continuesOnLine(',>') ? this.#type() : undefined;
    return { name, variance, constraint, meta: this.spanFrom(start) };
  }

  #type(): Type {
    const start = this.offset;
    const type = this.#operations(this.#operand(true), start, 0);
    this.#endOfType = this.offset;
    return type;
  }

  /** Precedence climbing: extends `first` over all operators of at least the precedence `lowest`. */
  #operations(first: Type, start: number, lowest: number): Type {
    let type = first;
    for (let precedence = this.#nextOperator(); precedence >= lowest; precedence = this.#nextOperator()) {
      const members = [type];
      do {
        this.offset = this.nextToken() + 1;
        this.skipToToken();
        const memberStart = this.offset;
        members.push(this.#operations(this.#operand(false), memberStart, precedence + 1));
      } while (this.#nextOperator() === precedence);
      type = { kind: OPERATIONS[precedence] ?? 'union', members, meta: this.spanFrom(start) };
    }
    return type;
  }

  /** The precedence of the next token, or -1 if that is no binary operator. */
  #nextOperator(): number {
    const at = this.nextToken();
    const character = this.text[at];
    const following = this.text[at + 1];
    if (character === '-' && following === '>') this.fail('the parameters of a function go in parentheses', at, at + 2);
    return character === undefined || (character === '|' && following === '}') ? -1 : OPERATORS.indexOf(character);
  }

  /** A function reaches as far to the right as it can, so it may only stand where a whole type does. */
  #operand(mayBeFunction: boolean): Type {
    const depth = this.#depth;
    this.#depth = deeper(depth);
    const start = this.offset;
    let type: Type;
    if (this.take('(')) type = this.#parenthesized(start, mayBeFunction);
    else if (this.take('[')) type = this.#array(start);
    else type = this.#literalOrInterval() ?? this.#named();
    this.#depth = depth;
    return type;
  }

  /** `(A)`, `(A,)`, `(A, B)` or `(A, B) -> C` */
  #parenthesized(start: number, mayBeFunction: boolean): Type {
    let endOfItem = 0;
    const items = this.#list(')', false, () => {
      const item = this.#type();
      endOfItem = this.nextToken();
      return item;
    });
    const arrow = this.nextToken();
    if (this.text.startsWith('->', arrow)) {
      if (!mayBeFunction) this.fail('a function needs parentheses around it here', start, arrow + 2);
      this.offset = arrow + 2;
      this.skipToToken();
      return { kind: 'function', parameters: items, result: this.#type(), meta: this.spanFrom(start) };
    }
    const isGroup = items.length === 1 && this.text[endOfItem] === ')';
    return (isGroup && items[0]) || { kind: 'tuple', items, meta: this.spanFrom(start) };
  }

  /** `[2]T`, or with an interval of lengths `[1..3]T` */
  #array(start: number): Type {
    this.skipToToken();
    const lengthStart = this.offset;
    const lengths = this.#literalOrInterval();
    const ends: Interval<Scalar> | undefined =
      lengths?.kind === 'literal' ? { min: lengths.value } : lengths?.kind === 'interval' ? lengths : undefined;
    const { min = 0n, max, excludesMin = false, excludesMax = false } = ends ?? {};
    if (!ends || !isLength(min) || (max !== undefined && !isLength(max))) {
      this.offset = lengthStart;
      this.failExpecting('a length');
    }
    this.skipToToken();
    if (!this.take(']')) this.failExpecting('`]`');
    this.skipSpaces();
    const length = Number(min) + Number(excludesMin);
    const element = this.#operand(false);
    if (max === undefined) return { kind: 'array', length, element, meta: this.spanFrom(start) };
    return { kind: 'array', length, maxLength: Number(max) - Number(excludesMax), element, meta: this.spanFrom(start) };
  }

  /** `3`, `'a'`, `0..<10` or `..'z'` */
  #literalOrInterval(): Type | undefined {
    const start = this.offset;
    const min = this.#numberOrString();
    const excludesMin = min !== undefined && this.take('<..');
    if (!excludesMin && !this.take('..')) {
      return min === undefined ? undefined : { kind: 'literal', value: min, meta: this.spanFrom(start) };
    }
    const excludesMax = this.take('<');
    const max = this.#numberOrString();
    if (max === undefined && (min === undefined || excludesMax)) this.failExpecting('the end of the interval');
    const kind = typeof (min ?? max) === 'string' ? 'string-interval' : 'interval';
    const meta = this.spanFrom(start);
    if (min === undefined) return { kind, max, excludesMax, meta } as Type;
    // Ends of different kinds are left to the validator.
    return (
      max === undefined ? { kind, min, excludesMin, meta } : { kind, min, excludesMin, max, excludesMax, meta }
    ) as Type;
  }

  #numberOrString(): Scalar | undefined {
    return this.takeNumber() ?? this.takeQuoted("'");
  }

  /** Whatever starts with a keyword or with the name of a type. */
  #named(): Type {
    const start = this.offset;
    const word = this.takeName();
    switch (word) {
      case 'any':
      case 'never':
        return { kind: word, meta: this.spanFrom(start) };
      case 'true':
      case 'false':
        return { kind: 'literal', value: word === 'true', meta: this.spanFrom(start) };
      case 'not':
        this.skipToToken();
        return { kind: 'complement', operand: this.#operand(false), meta: this.spanFrom(start) };
      case 'struct': {
        this.#openBrace();
        const closed = this.take('|');
        const fields = this.#labelledList(closed ? '|}' : '}', (name, start) => this.#field(name, start));
        const meta = this.spanFrom(start);
        return closed ? { kind: 'record', fields, closed, meta } : { kind: 'record', fields, meta };
      }
      case 'enum':
        this.#openBrace();
        return { kind: 'enum', members: this.#labelledList('}', (name) => name), meta: this.spanFrom(start) };
      case 'union': {
        this.#openBrace();
        const tags = this.#labelledList('}', (name, start) => this.#tag(name, start));
        return { kind: 'tagged-union', tags, meta: this.spanFrom(start) };
      }
      default: {
        const name = word === '' ? this.#typeName('a type') : this.#qualified(word);
        const args = this.take('<') ? this.#angleList(() => this.#type()) : [];
        return { kind: 'reference', name, args, meta: this.spanFrom(start) };
      }
    }
  }

  #field(name: string, start: number): Field {
    const optional = this.take('?');
    this.skipSpaces();
    const type = this.#type();
    return optional ? { name, type, optional, meta: this.spanFrom(start) } : { name, type, meta: this.spanFrom(start) };
  }

  #tag(name: string, start: number): Tag {
    return { name, payload: this.continuesOnLine(',}') ? this.#type() : undefined, meta: this.spanFrom(start) };
  }

  /** `Point`, `geometry.Point`, or any text in backticks. */
  #typeName(expected: string): string {
    const quoted = this.takeQuoted('`');
    if (quoted !== undefined) return quoted;
    const start = this.offset;
    const word = this.takeName();
    if (word !== '' && !KEYWORDS.has(word)) return this.#qualified(word);
    this.offset = start;
    return this.failExpecting(expected);
  }

  /** A name with the `.name`s that follow it. */
  #qualified(first: string): string {
    let name = first;
    while (this.take('.')) {
      const next = this.takeName();
      if (next === '') this.failExpecting('a name');
      name += `.${next}`;
    }
    return name;
  }

  #openBrace(): void {
    this.skipToToken();
    if (!this.take('{')) this.failExpecting('`{`');
  }

  /** Fields, tags or members: each starts with a name, which may be quoted. */
  #labelledList<Item>(closer: string, rest: (name: string, start: number) => Item): Item[] {
    return this.#list(closer, true, () => {
      const start = this.offset;
      const name = this.takeQuoted("'") ?? (this.takeName() || this.failExpecting('a name', `\`${closer}\``));
      return rest(name, start);
    });
  }

  /** Type arguments or parameters, of which there is at least one. */
  #angleList<Item>(item: () => Item): Item[] {
    this.skipToToken();
    // An item cannot start with `>`, so this fails and says what was expected.
    if (this.text[this.offset] === '>') item();
    return this.#list('>', false, item);
  }

  /** Items up to and including `closer`. The last may have a separator after it. */
  #list<Item>(closer: string, lineEndsSeparate: boolean, item: () => Item): Item[] {
    const items: Item[] = [];
    for (this.skipToToken(); !this.take(closer); this.skipToToken()) {
      items.push(item());
      const isSeparated = this.skipToToken() && lineEndsSeparate;
      if (this.take(closer)) break;
      if (!this.take(',') && !isSeparated) this.#failAfterItem('`,`', `\`${closer}\``);
    }
    return items;
  }

  #failAfterItem(...choices: string[]): never {
    const here = this.offset;
    this.offset = this.#endOfType;
    const followsType = this.#endOfType >= 0 && this.nextToken() === here;
    this.offset = here;
    return this.failExpecting(...(followsType ? ['an operator'] : []), ...choices);
  }
}

function isLength(end: Scalar): boolean {
  return typeof end === 'bigint' && end >= 0n;
}
