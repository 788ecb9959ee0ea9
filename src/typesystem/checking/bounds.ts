// Matches a type that has variables against one that has none, and collects what each variable must hold and fit.
import { ANY, NEVER, not } from '../builders.js';
import { haveSameConstructor, unlistedField } from '../constructors.js';
import { deeper } from '../limits.js';
import {
  alternativesOf,
  descendantsOf,
  finderOf,
  intersectionOf,
  mapParts,
  partsBehindNames,
  unfold,
  unionOf,
} from '../structure.js';
import type { Subtyping } from '../subtyping/subtyping.js';
import type { FunctionType, InstanceType, NominalType, Parameter, RecordType, TaggedUnionType } from '../types.js';
import type { ArrayType, TupleType, Type, VariableType } from '../types.js';
import { resultOf } from './call.js';
import { casesOf } from './cases.js';
import { narrow } from './narrow.js';

/** With `lower` the actual type must fit the pattern, and with `upper` the pattern must fit the actual type. */
type Side = 'lower' | 'upper';

const OPPOSITE = { lower: 'upper', upper: 'lower' } as const;

export type Bounds = Readonly<Record<Side, Type[]>>;

/** The bounds are a guess wherever a union or an overload leaves a choice, so whoever solves them checks the result. */
export class BoundCollector {
  readonly #bounds: ReadonlyMap<Parameter, Bounds>;
  readonly #mentioned = new Map<Type, VariableType[]>();
  readonly #visited = { lower: new Map<Type, Type[]>(), upper: new Map<Type, Type[]>() };
  /** What an overloaded function returns depends on its arguments, so it waits until the other bounds are known. */
  readonly #postponed: (() => void)[] = [];
  #depth = 0;

  constructor(
    variables: readonly VariableType[],
    private readonly subtyping: Subtyping,
  ) {
    this.#bounds = new Map(variables.map(({ parameter }) => [parameter, { lower: [], upper: [] }]));
  }

  boundsOf({ parameter }: VariableType): Bounds {
    return this.#bounds.get(parameter) ?? { lower: [], upper: [] };
  }

  /** Adds the bounds under which each of `actual` fits the pattern at its index. */
  collect(patterns: readonly Type[], actual: readonly Type[]): void {
    this.#matchEach(patterns, actual, 'lower');
    for (let next = this.#postponed.shift(); next; next = this.#postponed.shift()) next();
  }

  #variablesIn(type: Type): VariableType[] {
    let variables = this.#mentioned.get(type);
    if (!variables) {
      const parts = descendantsOf(type, (part) => (part.kind === 'variable' ? [] : partsBehindNames(part)));
      variables = [...parts]
        .filter((part) => part.kind === 'variable')
        .filter(({ parameter }) => this.#bounds.has(parameter));
      this.#mentioned.set(type, variables);
    }
    return variables;
  }

  #isFixed = (type: Type): boolean => this.#variablesIn(type).length === 0;

  #matchEach(patterns: readonly Type[], actual: readonly Type[], side: Side): void {
    for (const [index, pattern] of patterns.entries()) if (actual[index]) this.#match(pattern, actual[index], side);
  }

  #match(pattern: Type, given: Type, side: Side): void {
    const actual = unfold(given);
    if (this.#isFixed(pattern) || this.#wasVisited(pattern, actual, side)) return;
    // An unknown or empty type has no parts to match, so it is the bound of every variable.
    if (pattern.kind === 'variable' || actual.kind === 'unknown' || this.subtyping.isEmpty(actual)) {
      for (const variable of this.#variablesIn(pattern)) this.boundsOf(variable)[side].push(actual);
      return;
    }
    const depth = this.#depth;
    this.#depth = deeper(depth);
    this.#matchParts(unfold(pattern), actual, side);
    this.#depth = depth;
  }

  /** Taking cases apart makes new types, so at a recursive pattern an equivalent type counts as the same. */
  #wasVisited(pattern: Type, actual: Type, side: Side): boolean {
    const earlier = this.#visited[side].get(pattern) ?? [];
    const isEquivalent = (other: Type): boolean =>
      this.subtyping.fits(other, actual) && this.subtyping.fits(actual, other);
    if (earlier.includes(actual) || (pattern.kind === 'recursive' && earlier.some(isEquivalent))) return true;
    earlier.push(actual);
    this.#visited[side].set(pattern, earlier);
    return false;
  }

  #matchParts(pattern: Type, actual: Type, side: Side): void {
    switch (pattern.kind) {
      case 'variable':
        return this.#match(pattern, actual, side);
      case 'complement':
        return this.#match(pattern.operand, not(actual), OPPOSITE[side]);
      case 'difference':
        return this.#matchEach(pattern.members, [actual], side);
      case 'union':
      case 'intersection':
        if (pattern.kind === 'union' && side === 'lower') return this.#distribute(alternativesOf(pattern), actual);
        return pattern.members.forEach((member) => this.#match(member, actual, side));
      default:
        if (pattern.kind === 'nominal') this.#match(pattern.body, actual, side);
        for (const types of casesOf(actual, this.subtyping)) {
          const counterparts = types.filter((type) => haveSameConstructor(pattern, type));
          if (pattern.kind === 'function' && counterparts.length > 1)
            this.#matchOverloads(pattern, counterparts as FunctionType[], side);
          else for (const counterpart of counterparts) this.#matchConstructor(pattern, counterpart, side);
        }
    }
  }

  /** Hands each value of `actual` to a member of a union. A variable gets only those that no other member takes. */
  #distribute(members: readonly Type[], actual: Type): void {
    let { rest } = narrow(actual, unionOf(members.filter(this.#isFixed)), this.subtyping);
    const open = members.filter((member) => !this.#isFixed(member));
    for (const member of open.filter(({ kind }) => kind !== 'variable')) {
      const narrowed = narrow(rest, this.#testFor(unfold(member), rest), this.subtyping);
      this.#match(member, narrowed.matched, 'lower');
      rest = narrowed.rest;
    }
    this.#matchEach(
      open.filter(({ kind }) => kind === 'variable'),
      [rest],
      'lower',
    );
  }

  /** A type without variables that holds the values of `actual` that can fit `pattern`. */
  #testFor(pattern: Type, actual: Type): Type {
    if (pattern.kind !== 'instance' && pattern.kind !== 'nominal' && pattern.kind !== 'function')
      return this.#widened(pattern);
    // These need not be covariant, so there may be no widest one.
    return unionOf(
      casesOf(actual, this.subtyping)
        .flat()
        .filter((type) => haveSameConstructor(pattern, type)),
    );
  }

  readonly #widened = (pattern: Type): Type => {
    if (this.#isFixed(pattern)) return pattern;
    const isCovariant = ['record', 'tuple', 'tagged-union', 'array', 'union', 'intersection'].includes(pattern.kind);
    return isCovariant ? mapParts(pattern, this.#widened) : ANY;
  };

  #matchConstructor(pattern: Type, actual: Type, side: Side): void {
    switch (pattern.kind) {
      case 'record': {
        const find = finderOf((actual as RecordType).fields);
        for (const { name, type, optional } of pattern.fields) {
          const field = find(name) ?? (optional && unlistedField(actual as RecordType, name));
          if (field) this.#match(type, field.type, side);
        }
        return;
      }
      case 'tagged-union': {
        const find = finderOf((actual as TaggedUnionType).tags);
        for (const { name, payload } of pattern.tags)
          if (payload) this.#match(payload, find(name)?.payload ?? NEVER, side);
        return;
      }
      case 'tuple':
        return this.#matchEach(pattern.items, (actual as TupleType).items, side);
      case 'array':
        return this.#match(pattern.element, (actual as ArrayType).element, side);
      case 'function':
        this.#matchEach(pattern.parameters, (actual as FunctionType).parameters, OPPOSITE[side]);
        return this.#match(pattern.result, (actual as FunctionType).result, side);
      case 'instance':
      case 'nominal':
        for (const [index, argument] of pattern.args.entries()) {
          const other = (actual as InstanceType | NominalType).args[index] ?? argument;
          const variance = pattern.definition.parameters[index]?.variance ?? 'out';
          if (variance !== 'in') this.#match(argument, other, side);
          if (variance !== 'out') this.#match(argument, other, OPPOSITE[side]);
        }
    }
  }

  #matchOverloads(pattern: FunctionType, all: readonly FunctionType[], side: Side): void {
    const overloads = all.filter(({ parameters }) => parameters.length === pattern.parameters.length);
    const accepted = pattern.parameters.map((_, index) =>
      unionOf(overloads.flatMap(({ parameters }) => parameters[index] ?? [])),
    );
    this.#matchEach(pattern.parameters, accepted, OPPOSITE[side]);
    this.#postponed.push(() => {
      const call = resultOf(intersectionOf(overloads), pattern.parameters.map(this.#guessed), this.subtyping);
      const result = call.ok ? call.value : unionOf(overloads.map(({ result }) => result));
      this.#match(pattern.result, result, side);
    });
  }

  /** A type with each variable replaced by what is known of it so far. */
  readonly #guessed = (type: Type): Type => {
    if (this.#isFixed(type)) return type;
    if (type.kind !== 'variable') return mapParts(type, this.#guessed);
    const { lower, upper } = this.boundsOf(type);
    return lower.length > 0 ? unionOf(lower) : intersectionOf(upper);
  };
}
