// Why a channel gets no further message, in a state where no sender is blocked. The walk goes upstream from process to
// process, and a reason that lies further up wins unless it is weaker.
import { asInt } from '../../releases/behaviour/index.js';
import type { Channel, Process } from '../linking/circuit.js';
import type { Packet } from '../simulation/history.js';
import type { State } from '../simulation/state.js';
import type { Diversion, Fault } from './faults.js';
import { lacksFirstItem } from './flaws.js';
import { explainImbalance, imbalanceAt, isRemainder } from './imbalance.js';
import { callsOf, channelsOf, diversionAt, lineageOf, streamEventOf } from './lineage.js';

/** Keeps the stack small. */
const MAX_DEPTH = 1000;

/** Routers send messages elsewhere all the time, so that alone says least. */
const strengthOf = (fault: Fault | undefined): number =>
  !fault ? 0 : fault.kind === 'untaken-branch' ? 1 : fault.kind === 'skipped-rounds' && isSlight(fault) ? 2 : 3;

/** The last lap of a loop leaves such a message behind too. */
const isSlight = ({ plenty, scarce }: Fault<'skipped-rounds'>): boolean => plenty.count === scarce.count + 1;

const strongest = (faults: readonly (Fault | undefined)[]): Fault | undefined =>
  faults.reduce((best, fault) => (strengthOf(fault) > strengthOf(best) ? fault : best), undefined);

export class Starvation {
  private readonly path: Channel[] = [];
  private readonly known = new Map<Process, Fault | undefined>();

  constructor(private readonly state: State) {}

  ofChannel(channel: Channel): Fault | undefined {
    const { state, path } = this;
    const { sender, receiver } = channel;
    if (!sender) return { kind: 'loose-handler', channel };
    const start = path.findIndex((other) => other.sender === sender);
    if (start >= 0) {
      const loop = [...path.slice(start + 1), channel];
      return loop.every((part) => state.count(part) === 0) ? { kind: 'unseeded-loop', loop } : undefined;
    }
    const host = receiver && channelsOf(receiver.unit.handler?.out).includes(channel) ? receiver.unit : undefined;
    const calls = host && callsOf(state, host);
    if (path.length > MAX_DEPTH) return undefined;
    // A handler that has answered every call is not to blame, but whoever should call it again.
    const question = calls && calls.asked <= calls.answered && channelsOf(host.handler?.in).at(-1);
    if (question)
      return question.sender && question.sender !== receiver
        ? this.through(channel, () => this.ofChannel(question))
        : undefined;

    const upstream = this.through(channel, () => this.ofProcess(sender));
    const own = this.through(channel, () => this.ofRouter(channel));
    // Of two routers that sent messages elsewhere, the nearer is the better reason.
    const fault = own && strengthOf(upstream) <= 1 ? own : strongest([upstream, own]);
    if (!host || !calls || strengthOf(fault) > 1) return fault;
    return { kind: 'unanswered', host, ...calls, diversion: fault?.kind === 'untaken-branch' ? fault : undefined };
  }

  private through(channel: Channel, walk: () => Fault | undefined): Fault | undefined {
    this.path.push(channel);
    const fault = walk();
    this.path.pop();
    return fault;
  }

  ofProcess(process: Process): Fault | undefined {
    if (!this.known.has(process)) this.known.set(process, this.explain(process));
    return this.known.get(process);
  }

  private explain(process: Process): Fault | undefined {
    const { state } = this;
    const { kind } = state.stepOf(process).action;
    if (kind !== 'receive' && kind !== 'select' && kind !== 'peek') return undefined;
    const awaited = state.awaitedBy(process);
    const faults = awaited.map((channel) => this.ofChannel(channel));
    // A loop through a fan-in has a way in, so the reason lies with that.
    const ways = kind === 'receive' ? faults : faults.filter((fault) => fault?.kind !== 'unseeded-loop');
    const upstream = strongest(ways) ?? strongest(faults);
    // But not if work has come to the loop by another way, and is waiting there.
    const loop = faults.find((fault) => fault?.kind === 'unseeded-loop');
    const holdsWork = ({ receiver }: Channel): boolean => !!receiver && imbalanceAt(state, receiver) !== undefined;
    if (upstream?.kind === 'untaken-branch' && loop?.loop.some(holdsWork)) return { ...loop, seed: upstream.missed };
    const channel = awaited[Math.max(0, faults.indexOf(upstream))];
    return strongest([upstream, channel && this.ownFault(process, channel, upstream)]);
  }

  private ownFault(process: Process, awaited: Channel, upstream: Fault | undefined): Fault | undefined {
    const { state } = this;
    const { unit } = process;
    const { shape } = unit.traits;
    const [first] = channelsOf(unit.sockets.in) as [Channel];
    if (shape === 'wait-group' && awaited !== first) {
      const wanted = Number(asInt(state.taken[first.id]?.message));
      return { kind: 'short-group', group: unit, wanted, signals: { channel: awaited, count: state.count(awaited) } };
    }
    if (
      shape === 'source' &&
      state.count(first) > 0 &&
      channelsOf(unit.sockets.out).every((out) => state.count(out) === 0)
    ) {
      if (channelsOf(unit.sockets.in).every((input) => state.count(input) > 0))
        return { kind: 'empty-stream', source: unit };
    }
    if (lacksFirstItem(state, unit)) return { kind: 'missing-first-item', unit };
    const imbalance = imbalanceAt(state, process, awaited);
    if (!imbalance || isRemainder(state, imbalance)) return undefined;
    return explainImbalance(state, imbalance, upstream?.kind === 'untaken-branch' ? upstream : undefined);
  }

  private ofRouter(channel: Channel): Fault | undefined {
    const diversion = diversionAt(this.state, channel);
    return diversion && { kind: this.divertsEnd(diversion) ? 'diverted-end' : 'untaken-branch', ...diversion };
  }

  /** Whether something on the walk so far waits for the end of a stream, which this router had and sent elsewhere. */
  private divertsEnd({ router, missed, taken }: Diversion): boolean {
    const { state } = this;
    const isAwaited = this.path.some((channel) => channel.receiver?.unit.traits.awaitsStreamEnd);
    const closes = (packet: Packet | undefined): boolean =>
      lineageOf(packet)
        .map((earlier) => streamEventOf(state, earlier))
        .find(Boolean)?.closes === true;
    const last = state.sent[(taken ?? channelsOf(router.sockets.in)[0])?.id ?? -1];
    return isAwaited && closes(last) && !closes(state.sent[missed.id]);
  }
}
