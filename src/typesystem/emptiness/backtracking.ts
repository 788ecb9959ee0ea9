// Finds the parts of a value together, such as the fields of a record that must lie outside some other records.
// Each of those can be left through any one of its fields, so this is a satisfiability problem, and is solved like one:
// by unit propagation and backtracking.
import { deeper } from '../limits.js';
import type { Type } from '../types.js';
import type { Example } from '../values/example.js';
import type { Condition, Conjunction, Search } from './search.js';

/** The values that one part may still take. */
export interface Part extends Conjunction {
  /** The part is a field that need not be there. */
  readonly mayBeMissing?: boolean | undefined;
}

export interface PartCondition extends Condition {
  /** The index of the part. */
  readonly part: number;
  /** A missing field meets the condition too. */
  readonly allowsMissing?: boolean | undefined;
}

/** Conditions of which at least one must be met. */
export type Choice = readonly PartCondition[];

/** A value for each part, with `undefined` for a missing field. */
export type Filling = readonly (Example | undefined)[];

export function fillParts(search: Search, parts: readonly Part[], choices: readonly Choice[]): Filling | undefined {
  const isFillable = parts.every((part) => hasValue(search, part));
  const restricted = isFillable ? meetAll(search, parts, choices, 0) : undefined;
  return restricted?.map((part) => (part.mayBeMissing ? undefined : search.find(part)));
}

/** Restricts parts, which all have values, so that they still have and each choice is met. */
function meetAll(
  search: Search,
  given: readonly Part[],
  all: readonly Choice[],
  depth: number,
): readonly Part[] | undefined {
  let parts: readonly Part[] | undefined = given;
  let choices = all;
  while (parts && choices.length > 1) {
    const open = openChoices(search, parts, choices);
    if (!open) return undefined;
    // Where types are large but not intricate, the first way to meet each choice mostly does.
    const guess = restrict(
      search,
      parts,
      open.flatMap((choice) => choice.slice(0, 1)),
    );
    if (guess) return guess;

    const forced = open.filter(({ length }) => length === 1).flat();
    if (forced.length === 0) return branch(search, parts, open, deeper(depth));
    parts = restrict(search, parts, forced);
    choices = open.filter(({ length }) => length > 1);
  }
  if (!parts || !choices[0]) return parts;
  for (const condition of choices[0]) {
    const part = meeting(parts, condition);
    if (hasValue(search, part)) return parts.with(condition.part, part);
  }
  return undefined;
}

/** The choices that are not met yet, without their impossible conditions; `undefined` if one cannot be met. */
function openChoices(search: Search, parts: readonly Part[], choices: readonly Choice[]): Choice[] | undefined {
  const isPossible = (condition: PartCondition): boolean => hasValue(search, meeting(parts, condition));
  const isMet = (condition: PartCondition): boolean => {
    const failing = meeting(parts, negated(condition));
    return !failing.mayBeMissing && search.isSurelyEmpty(failing);
  };
  const open: Choice[] = [];
  for (const choice of choices) {
    const possible = choice.filter(isPossible);
    if (possible.length === 0) return undefined;
    if (!possible.some(isMet)) open.push(possible);
  }
  return open;
}

/** Tries each way to meet the shortest choice. */
function branch(
  search: Search,
  given: readonly Part[],
  choices: readonly Choice[],
  depth: number,
): readonly Part[] | undefined {
  const shortest = choices.reduce((best, choice) => (choice.length < best.length ? choice : best));
  const rest = choices.filter((choice) => choice !== shortest);
  let parts: readonly Part[] | undefined = given;
  for (const condition of shortest) {
    const tried = restrict(search, parts, [condition]);
    const found = tried && meetAll(search, tried, rest, depth);
    if (found) return found;
    // What meets this condition has now been searched. With one part, to say so would only make its conjunction longer.
    if (parts.length > 1) parts = restrict(search, parts, [negated(condition)]);
    if (!parts) break;
  }
  return undefined;
}

/** The parts once they meet all these conditions; `undefined` if that leaves one without a value. */
function restrict(search: Search, parts: readonly Part[], conditions: readonly PartCondition[]): Part[] | undefined {
  search.spend(parts.length);
  const changed = new Map<number, GrowingPart>();
  for (const condition of conditions) {
    const part = changed.get(condition.part);
    if (part) add(part, condition);
    else changed.set(condition.part, meeting(parts, condition));
  }
  for (const part of changed.values()) if (!hasValue(search, part)) return undefined;
  return parts.map((part, index) => changed.get(index) ?? part);
}

export interface GrowingPart extends Part {
  readonly inside: Type[];
  readonly outside: Type[];
  mayBeMissing: boolean;
}

/** A copy of the part that a condition is about, with the condition added. */
function meeting(parts: readonly Part[], condition: PartCondition): GrowingPart {
  const { inside = [], outside = [], mayBeMissing = false } = parts[condition.part] ?? {};
  const part = { inside: [...inside], outside: [...outside], mayBeMissing };
  add(part, condition);
  return part;
}

function add(part: GrowingPart, { type, isInside, allowsMissing = false }: PartCondition): void {
  (isInside ? part.inside : part.outside).push(type);
  part.mayBeMissing &&= allowsMissing;
}

function negated({ part, type, isInside, allowsMissing }: PartCondition): PartCondition {
  return { part, type, isInside: !isInside, allowsMissing: !allowsMissing };
}

function hasValue(search: Search, part: Part): boolean {
  search.spend(1);
  return part.mayBeMissing || search.find(part) !== undefined;
}
