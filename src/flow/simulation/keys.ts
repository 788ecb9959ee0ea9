// Numbers for messages, steps and states, equal for equal ones, so that the search knows where it has been.
import type { Compound, Message } from '../../releases/behaviour/index.js';
import { itemsOf, type Step } from './history.js';
import type { State } from './state.js';

export class Keys {
  private readonly messages = new Map<Message, number>();
  private readonly texts = new Map<string, number>();

  ofMessage(message: Message): number {
    let key = this.messages.get(message);
    if (key === undefined) {
      key = this.ofText(typeof message === 'object' ? this.spell(message) : `${typeof message} ${message}`);
      this.messages.set(message, key);
    }
    return key;
  }

  /** A round depends only on what it was handed and on its replies, so those tell where a process stands. */
  private ofStep(last: Step): number {
    const open: Step[] = [];
    for (let step = last; step.key === undefined; step = step.previous as Step) {
      open.push(step);
      if (step.startsRound) break;
    }
    for (const step of open.reverse()) {
      if (step.startsRound) step.key = step.carried === undefined ? 0 : this.ofMessage(step.carried);
      else step.key = this.ofText(`${step.previous?.key}>${step.reply.map((one) => this.ofMessage(one)).join()}`);
    }
    return last.key as number;
  }

  /** Equal for runs that have printed the same texts, in whatever order. */
  ofOutput({ events }: State): number {
    let sum = 0;
    for (let link = events; link; link = link.previous) {
      const { kind, messages } = link.item.step.action;
      // Cubed, so that different sets of small numbers rarely have one sum.
      if (kind === 'output' && messages[0] !== undefined) sum += this.ofMessage(messages[0]) ** 3;
    }
    return sum;
  }

  /** The bytes of a list of numbers. What a process has half received is negative, and a 0 ends each open-ended part. */
  ofState(state: State): string {
    const { steps, sent, taken, missing, isWanted } = state;
    const parts = [this.ofOutput(state)];
    for (const step of steps) {
      const { kind, channels } = step.action;
      parts.push(step.key ?? this.ofStep(step));
      if (kind === 'sleep') parts.push(state.time - step.time);
      if (kind !== 'receive' || missing[step.process.id] === channels.length) continue;
      for (const id of channels) parts.push(isWanted[id] ? -0.5 : -this.ofMessage(taken[id]?.message ?? 0));
    }
    for (let id = 0; id < sent.length; id++) {
      for (let packet = sent[id]; packet && packet !== taken[id]; packet = packet.previous)
        parts.push(id + 1, this.ofMessage(packet.message));
    }
    parts.push(0);
    const decisions = itemsOf(state.decisions).map(({ key, holds }) => (holds ? key : -key));
    parts.push(...decisions.sort(), 0);
    for (const { id } of state.ready) parts.push(id);
    return Buffer.from(new Float64Array(parts).buffer).toString('latin1');
  }

  private spell({ kind, names, items }: Compound): string {
    return `${kind} ${JSON.stringify(names)} ${items.map((item) => this.ofMessage(item)).join()}`;
  }

  private ofText(text: string): number {
    let key = this.texts.get(text);
    if (key === undefined) this.texts.set(text, (key = this.texts.size + 1));
    return key;
  }
}
