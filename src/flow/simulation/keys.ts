// Numbers for messages, steps and states, equal for equal ones, so that the search knows where it has been.
import type { Compound, Message } from '../../releases/behaviour/index.js';
import { itemsOf, type Step } from './history.js';
import type { State } from './state.js';

/** More than the budget of any search lets it count to, and small enough for two to fit into one number. */
const MAX_KEY = 2 ** 26;

export class Keys {
  private readonly messages = new Map<Message, number>();
  private readonly pairs = new Map<number, number>();
  /** By their hash. */
  private readonly states = new Map<number, { readonly parts: readonly number[]; readonly key: number }>();
  private count = 0;

  ofMessage(message: Message): number {
    let key = this.messages.get(message);
    if (key === undefined) {
      key = typeof message === 'object' ? this.ofCompound(message) : ++this.count;
      this.messages.set(message, key);
    }
    return key;
  }

  /** Equal for runs that have printed the same texts, in whatever order. */
  ofOutput({ events }: State): number {
    let sum = 0;
    for (let link = events; link; link = link.previous) {
      const { kind, messages } = link.item.step.action;
      if (kind === 'output' && messages[0] !== undefined) sum = (sum + scrambled(this.ofMessage(messages[0]))) | 0;
    }
    return sum;
  }

  ofState(state: State): number {
    const parts = this.partsOf(state);
    let hash = 0;
    for (let index = 0; index < parts.length; index++)
      hash = (Math.imul(hash, 1_000_003) + (parts[index] as number)) | 0;
    for (let known; (known = this.states.get(hash)); hash++) if (isSame(known.parts, parts)) return known.key;
    this.states.set(hash, { parts, key: ++this.count });
    return this.count;
  }

  /** What a process has half received is negative, and a 0 ends each open-ended part. */
  private partsOf(state: State): number[] {
    const { steps, sent, taken, missing, isWanted } = state;
    const parts = [this.ofOutput(state)];
    for (let process = 0; process < steps.length; process++) {
      const step = steps[process] as Step;
      const { kind, channels } = step.action;
      parts.push(step.key ?? this.ofStep(step));
      if (kind === 'sleep') parts.push(this.ofMessage(state.time - step.time));
      if (kind !== 'receive' || missing[process] === channels.length) continue;
      for (const id of channels) parts.push(isWanted[id] ? -MAX_KEY : -this.ofMessage(taken[id]?.message ?? 0));
    }
    for (let id = 0; id < sent.length; id++) {
      for (let packet = sent[id]; packet && packet !== taken[id]; packet = packet.previous)
        parts.push(id + 1, this.ofMessage(packet.message));
    }
    parts.push(0);
    if (state.decisions)
      parts.push(
        ...itemsOf(state.decisions)
          .map(({ key, holds }) => (holds ? key : -key))
          .sort(),
      );
    parts.push(0);
    for (const { id } of state.ready) parts.push(id);
    return parts;
  }

  /** A round depends only on what it was handed and on its replies, so those tell where a process stands. */
  private ofStep(last: Step): number {
    const open: Step[] = [];
    let step = last;
    for (; step.key === undefined && !step.startsRound; step = step.previous as Step) open.push(step);
    let key = (step.key ??= step.carried === undefined ? 0 : this.ofPair(0, this.ofMessage(step.carried)));
    for (let next = open.pop(); next; next = open.pop()) key = next.key = this.ofList(key, next.reply);
    return key;
  }

  private ofCompound({ kind, names, items }: Compound): number {
    // As one text, since a large message would make too many pairs.
    const text = `${kind} ${JSON.stringify(names)} ${items.map((item) => this.ofMessage(item)).join()}`;
    return this.ofPair(this.ofMessage(text), 0);
  }

  private ofList(start: number, messages: readonly Message[]): number {
    let key = start;
    for (const message of messages) key = this.ofPair(key, this.ofMessage(message));
    return this.ofPair(key, 0);
  }

  private ofPair(first: number, second: number): number {
    const pair = first * MAX_KEY + second;
    let key = this.pairs.get(pair);
    if (key === undefined) this.pairs.set(pair, (key = ++this.count));
    return key;
  }
}

/** Spreads small numbers over 32 bits, so that different sets of them hardly ever have one sum. */
function scrambled(key: number): number {
  const once = Math.imul(key, 0x9e3779b1);
  const twice = Math.imul(once ^ (once >>> 15), 0x85ebca6b);
  return twice ^ (twice >>> 13);
}

const isSame = (one: readonly number[], other: readonly number[]): boolean =>
  one.length === other.length && one.every((part, index) => part === other[index]);
