// Fills several slots with values at once, such as the fields of a record that must lie outside some other records.
// Each of those can be left through any one of its fields, so this is a satisfiability problem, and is solved like one:
// by unit propagation and backtracking.
import { deeper } from '../limits.js';
import type { Type } from '../types.js';
import type { Example } from '../values/example.js';
import type { Condition, Conjunction, Search } from './search.js';

/** The values that one slot may still take. */
export interface Slot extends Conjunction {
  /** The slot is a field that need not be there. */
  readonly mayBeMissing?: boolean | undefined;
}

export interface SlotCondition extends Condition {
  readonly slot: number;
  /** A missing field meets the condition too. */
  readonly allowsMissing?: boolean | undefined;
}

/** Conditions of which at least one must be met. */
export type Choice = readonly SlotCondition[];

/** A value for each slot, with `undefined` for a missing field. */
export type Filling = readonly (Example | undefined)[];

export function fillSlots(search: Search, slots: readonly Slot[], choices: readonly Choice[]): Filling | undefined {
  const isFillable = slots.every((slot) => hasValue(search, slot));
  const narrowed = isFillable ? meetAll(search, slots, choices, 0) : undefined;
  return narrowed?.map((slot) => (slot.mayBeMissing ? undefined : search.find(slot)));
}

/** Narrows slots, which all have values, so that they still have and each choice is met. */
function meetAll(
  search: Search,
  given: readonly Slot[],
  all: readonly Choice[],
  depth: number,
): readonly Slot[] | undefined {
  let slots: readonly Slot[] | undefined = given;
  let choices = all;
  while (slots && choices.length > 1) {
    const open = openChoices(search, slots, choices);
    if (!open) return undefined;
    // Where types are large but not intricate, the first way to meet each choice mostly does.
    const guess = narrow(
      search,
      slots,
      open.flatMap((choice) => choice.slice(0, 1)),
    );
    if (guess) return guess;

    const forced = open.filter(({ length }) => length === 1).flat();
    if (forced.length === 0) return branch(search, slots, open, deeper(depth));
    slots = narrow(search, slots, forced);
    choices = open.filter(({ length }) => length > 1);
  }
  if (!slots || !choices[0]) return slots;
  for (const condition of choices[0]) {
    const slot = meeting(slots, condition);
    if (hasValue(search, slot)) return slots.with(condition.slot, slot);
  }
  return undefined;
}

/** The choices that are not met yet, without their impossible conditions; `undefined` if one cannot be met. */
function openChoices(search: Search, slots: readonly Slot[], choices: readonly Choice[]): Choice[] | undefined {
  const isPossible = (condition: SlotCondition): boolean => hasValue(search, meeting(slots, condition));
  const isMet = (condition: SlotCondition): boolean => {
    const failing = meeting(slots, negated(condition));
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
  given: readonly Slot[],
  choices: readonly Choice[],
  depth: number,
): readonly Slot[] | undefined {
  const shortest = choices.reduce((best, choice) => (choice.length < best.length ? choice : best));
  const rest = choices.filter((choice) => choice !== shortest);
  let slots: readonly Slot[] | undefined = given;
  for (const condition of shortest) {
    const tried = narrow(search, slots, [condition]);
    const found = tried && meetAll(search, tried, rest, depth);
    if (found) return found;
    // What meets this condition has now been searched. With one slot, to say so would only make its conjunction longer.
    if (slots.length > 1) slots = narrow(search, slots, [negated(condition)]);
    if (!slots) break;
  }
  return undefined;
}

/** The slots once they meet all these conditions; `undefined` if that leaves one without a value. */
function narrow(search: Search, slots: readonly Slot[], conditions: readonly SlotCondition[]): Slot[] | undefined {
  search.spend(slots.length);
  const changed = new Map<number, GrowingSlot>();
  for (const condition of conditions) {
    const slot = changed.get(condition.slot);
    if (slot) add(slot, condition);
    else changed.set(condition.slot, meeting(slots, condition));
  }
  for (const slot of changed.values()) if (!hasValue(search, slot)) return undefined;
  return slots.map((slot, index) => changed.get(index) ?? slot);
}

export interface GrowingSlot extends Slot {
  readonly inside: Type[];
  readonly outside: Type[];
  mayBeMissing: boolean;
}

/** A copy of the slot that a condition is about, with the condition added. */
function meeting(slots: readonly Slot[], condition: SlotCondition): GrowingSlot {
  const { inside = [], outside = [], mayBeMissing = false } = slots[condition.slot] ?? {};
  const slot = { inside: [...inside], outside: [...outside], mayBeMissing };
  add(slot, condition);
  return slot;
}

function add(slot: GrowingSlot, { type, isInside, allowsMissing = false }: SlotCondition): void {
  (isInside ? slot.inside : slot.outside).push(type);
  slot.mayBeMissing &&= allowsMissing;
}

function negated({ slot, type, isInside, allowsMissing }: SlotCondition): SlotCondition {
  return { slot, type, isInside: !isInside, allowsMissing: !allowsMissing };
}

function hasValue(search: Search, slot: Slot): boolean {
  search.spend(1);
  return slot.mayBeMissing || search.find(slot) !== undefined;
}
