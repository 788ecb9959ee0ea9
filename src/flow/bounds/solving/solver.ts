// Finds the traffic of one network: it starts with none, and fires nodes until no edge can carry more.
import type { Release, Traits } from '../../../releases/index.js';
import {
  inputsOf,
  isWellFormed,
  outputsOf,
  type Edge,
  type Endpoint,
  type Network,
  type Node,
} from '../../../semantic/index.js';
import { questionsOf } from '../transfer/handlers.js';
import { fire } from '../transfer/index.js';
import { ANY_ANSWER, NodeContext, type Answer, type Wiring } from '../transfer/node-context.js';
import { Flow } from '../flow.js';
import { covers, either, merge, messages, SILENT, UNBOUNDED, widen, type Traffic } from '../traffic.js';
import { innerEnds, outerEnds } from './boundary.js';
import { calleeOf, type Callee, type Fillings } from './callee.js';
import { Schedule } from './schedule.js';

/** One use of a network. */
export interface Context {
  readonly network: Network;
  /** One for each edge from the own inports. */
  readonly inputs: readonly Traffic[];
  readonly fillings: Fillings;
}

/** A generator that yields each component that it uses and is handed its flow, so deep nesting needs no deep stack. */
export type Solving<Result> = Generator<Context, Result, Flow | undefined>;

/** A loop is followed exactly for so many laps. Whatever still grows after that is widened to "no bound". */
const EXACT_LAPS = 3;
/** Once the nodes have fired so often on average, every edge that still grows is widened, in a loop or not. */
const MAX_FIRINGS_PER_NODE = 16;
/** A node whose component has been solved so often is from then on taken to send anything. */
const MAX_CALLS = 16;

export class Solver implements Wiring {
  readonly release: Release;
  private readonly flow: Flow;
  private readonly schedule: Schedule;
  private laps: Map<Edge | Node, number> | undefined;
  private firingsLeft: number;

  constructor(readonly context: Context) {
    const { network } = context;
    this.flow = new Flow(network);
    this.release = this.flow.release;
    this.schedule = new Schedule(network);
    this.firingsLeft = MAX_FIRINGS_PER_NODE * network.nodes.length;
  }

  *solve(): Solving<Flow> {
    const { flow, context } = this;
    outputsOf(flow.network.input).forEach((from, index) => this.send(from, context.inputs[index] ?? UNBOUNDED));
    for (let node = this.schedule.next(); node; node = this.schedule.next(), this.firingsLeft--) {
      const traits = node.traits;
      if (!traits) yield* this.call(node);
      else if (traits.hasHandler) yield* this.consult(node, traits);
      else fire(new NodeContext(node, traits, this));
      if (traits?.shape === 'exit') this.flow.mayExit ||= inputsOf(node).some((to) => this.at(to).count > 0);
    }
    return flow;
  }

  at(to: Endpoint): Traffic {
    return this.flow.at(to);
  }

  send({ edge }: Endpoint, traffic: Traffic): void {
    const before = this.flow.traffic.get(edge) ?? SILENT;
    if (covers(before, traffic)) return;
    const closesLoop = this.schedule.wake(edge.to.node);
    const givesUp = before.count > 0 && ((closesLoop && this.countLap(edge) >= EXACT_LAPS) || this.firingsLeft < 0);
    this.flow.traffic.set(edge, givesUp ? widen(before, traffic) : either(before, traffic));
  }

  private countLap(place: Edge | Node): number {
    const laps = (this.laps?.get(place) ?? 0) + 1;
    (this.laps ??= new Map()).set(place, laps);
    return laps;
  }

  /** A node that is no library component, or an interface node. */
  private *call(node: Node): Solving<void> {
    const laps = this.laps?.has(node) || this.flow.inner.has(node) ? this.countLap(node) : 0;
    if (laps > MAX_CALLS) return;
    const callee = node.instance && laps < MAX_CALLS ? calleeOf(node.instance, this.context.fillings) : undefined;
    const entering = (from: Endpoint): Traffic => this.sum(outerEnds(node, from), this.flow, either);
    const inner = yield* this.enter(callee, entering);
    if (inner) this.flow.inner.set(node, inner);
    else this.flow.inner.delete(node);
    // A component that cannot be followed may hide an exit.
    this.flow.mayExit ||= !callee && node.instance?.callee?.kind === 'component';
    const fits = callee?.component.inports.length === node.inports.length;
    const rounds = fits ? Math.min(...inputsOf(node).map((to) => this.at(to).count)) : Infinity;
    for (const from of outputsOf(node)) {
      this.send(from, inner ? this.sum(innerEnds(inner.network, from), inner, merge) : this.opaque(callee, rounds));
    }
  }

  /** A port or slot without a counterpart is a fault of its own, so it counts as able to send. */
  private sum(ends: readonly Endpoint[], flow: Flow, add: (a: Traffic, b: Traffic) => Traffic): Traffic {
    return ends.length === 0 ? UNBOUNDED : ends.reduce((sum, end) => add(sum, flow.at(end)), SILENT);
  }

  /** A higher-order library node. */
  private *consult(node: Node, traits: Traits): Solving<void> {
    const [handler] = (node.instance && calleeOf(node.instance, this.context.fillings)?.fillings.values()) ?? [];
    const answers: Answer[] = [];
    for (const question of questionsOf(new NodeContext(node, traits, this))) {
      const inner = yield* this.enter(handler, () => question);
      if (inner && answers.length === 0) this.flow.inner.set(node, inner);
      const sent = this.opaque(handler, question.count);
      answers.push(inner ? answerOf(inner) : { result: sent, error: sent, isMemoryless: sent !== UNBOUNDED });
    }
    fire(new NodeContext(node, traits, this, answers));
  }

  /** What a callee sends whose inside is not seen. Of injected library components, only functions are known. */
  private opaque(callee: Callee | undefined, rounds: number): Traffic {
    const traits = callee?.component.entity.traits;
    const isFunction = traits?.shape === 'all' || traits?.shape === 'either';
    return isFunction && !traits.alsoCollects ? messages(rounds) : UNBOUNDED;
  }

  private *enter(callee: Callee | undefined, entering: (from: Endpoint) => Traffic): Solving<Flow | undefined> {
    const { flow } = this;
    if (!callee) return undefined;
    const { component, fillings } = callee;
    const { network } = component;
    const isSeen = network && isWellFormed(network);
    const inner = isSeen ? yield { network, inputs: outputsOf(network.input).map(entering), fillings } : undefined;
    // What cannot be seen may hide an exit.
    flow.mayExit ||= inner?.mayExit ?? (!!network || fillings.size > 0 || component.entity.traits?.shape === 'exit');
    return inner;
  }
}

function answerOf(handler: Flow): Answer {
  const { output } = handler.network;
  const [result, ...more] = output.inports.filter(({ name }) => name !== 'err');
  const error = output.port('in', 'err');
  if (!result || more.length > 0) return ANY_ANSWER;
  return {
    result: handler.through(result),
    error: error ? handler.through(error) : UNBOUNDED,
    isMemoryless: onlyComputes(handler),
  };
}

/** Whether a component only computes: it has no router, no loop and no memory. */
const onlyComputes = (flow: Flow | undefined): boolean =>
  flow?.network.nodes.every((node) => node.isOwn || node.traits?.isOneForOne) ?? false;
