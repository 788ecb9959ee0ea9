// Finds the traffic of one network: it starts with none, and fires nodes until no edge can carry more.
import { firingTable, type Firing, type Release } from '../../releases/index.js';
import { receiversOf, type Edge, type Endpoint, type Network, type Node, type Port } from '../../semantic/index.js';
import { hasHandler, questionsOf } from '../behaviour/handlers.js';
import { fire } from '../behaviour/index.js';
import { ANY_ANSWER, Site, type Answer, type Wiring } from '../behaviour/site.js';
import { inputsOf, outputsOf } from '../firing.js';
import { Flow } from '../flow.js';
import { isPlain } from '../pace.js';
import { covers, either, merge, messages, SILENT, UNBOUNDED, widen, type Traffic } from '../traffic.js';
import { isTrusted } from '../trust/index.js';
import { innerEnds, outerEnds } from './boundary.js';
import { calleeOf, type Callee, type Injection } from './injection.js';
import { Schedule } from './schedule.js';

/** One use of a network. */
export interface Context {
  readonly network: Network;
  /** One for each edge from the own inports. */
  readonly inputs: readonly Traffic[];
  readonly injection: Injection;
  /** An outport that is taken never to send. */
  readonly muted?: Port | undefined;
}

/** Work that pauses for the flow of each component that it uses, so that deep nesting needs no deep stack. */
export type Solving<Result> = Generator<Context, Result, Flow | undefined>;

/** How often a loop is followed exactly before whatever still grows in it is given up. */
const EXACT_LAPS = 3;
/** After this many firings for each node that goes for every edge, and a component entered so often is unknown. */
const PATIENCE = 16;

export class Solver implements Wiring {
  readonly release: Release;
  private readonly flow: Flow;
  private readonly schedule: Schedule;
  private laps: Map<Edge | Node, number> | undefined;
  private patience: number;

  constructor(readonly context: Context) {
    const { network } = context;
    this.flow = new Flow(network);
    this.release = this.flow.release;
    this.schedule = new Schedule(network);
    this.patience = PATIENCE * network.nodes.length;
  }

  *solve(): Solving<Flow> {
    const { flow, context } = this;
    outputsOf(flow.network.input).forEach((from, index) => this.send(from, context.inputs[index] ?? UNBOUNDED));
    for (let node = this.schedule.next(); node; node = this.schedule.next(), this.patience--) {
      const firing = flow.firingOf(node);
      if (!firing) yield* this.call(node);
      else if (hasHandler(firing.shape)) yield* this.consult(node, firing);
      else fire(new Site(node, firing, this));
      this.observe(node, firing);
    }
    return flow;
  }

  at(to: Endpoint): Traffic {
    return this.flow.at(to);
  }

  send({ edge, port }: Endpoint, traffic: Traffic): void {
    const before = this.flow.traffic.get(edge) ?? SILENT;
    if (covers(before, traffic) || port === this.context.muted) return;
    const closesLoop = this.schedule.wake(edge.to.node);
    const givesUp = before.count > 0 && ((closesLoop && this.countLap(edge) >= EXACT_LAPS) || this.patience < 0);
    this.flow.traffic.set(edge, givesUp ? widen(before, traffic) : either(before, traffic));
  }

  private countLap(place: Edge | Node): number {
    const laps = (this.laps?.get(place) ?? 0) + 1;
    (this.laps ??= new Map()).set(place, laps);
    return laps;
  }

  private observe(node: Node, firing: Firing | undefined): void {
    const { flow } = this;
    if (firing?.shape === 'exit') flow.mayExit ||= inputsOf(node).some((to) => this.at(to).count > 0);
    if (flow.forks || firing?.shape === 'fan-out' || (node.outports.length < 2 && firing?.shape !== 'race')) return;
    flow.forks = outputsOf(node).filter((from) => this.at(from).count > 0 && !this.endsInFailure(from)).length > 1;
  }

  /** Whether an outport only reports an error, so that a run in which all goes well does not depend on it. */
  private endsInFailure(from: Endpoint): boolean {
    const isTerminal = ({ node, port }: Endpoint): boolean =>
      node.isOwn ? port.name === 'err' : node.outports.length === 0;
    return from.port.name === 'err' && receiversOf(from).every(isTerminal);
  }

  /** A node that is no library component, or an interface node. */
  private *call(node: Node): Solving<void> {
    const laps = this.laps?.has(node) || this.flow.inner.has(node) ? this.countLap(node) : 0;
    if (laps > PATIENCE) return;
    const callee = node.instance && laps < PATIENCE ? calleeOf(node.instance, this.context.injection) : undefined;
    const entering = (from: Endpoint): Traffic => this.sum(outerEnds(node, from), this.flow, either);
    const inner = yield* this.enter(callee, entering);
    if (inner) this.flow.inner.set(node, inner);
    else this.flow.inner.delete(node);
    this.flow.forks ||= inner?.forks ?? false;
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
  private *consult(node: Node, firing: Firing): Solving<void> {
    const [handler] = (node.instance && calleeOf(node.instance, this.context.injection)?.injection.values()) ?? [];
    const answers: Answer[] = [];
    for (const question of questionsOf(new Site(node, firing, this))) {
      const inner = yield* this.enter(handler, () => question);
      if (inner && answers.length === 0) this.flow.inner.set(node, inner);
      const sent = this.opaque(handler, question.count);
      answers.push(inner ? answerOf(inner) : { result: sent, error: sent, isMemoryless: sent !== UNBOUNDED });
    }
    fire(new Site(node, firing, this, answers));
  }

  /** What a callee sends whose inside is not seen. Of injected library components, only functions are known. */
  private opaque(callee: Callee | undefined, rounds: number): Traffic {
    const firing = firingTable(this.release).get(callee?.component.entity.libraryName ?? '');
    const isFunction = firing?.shape === 'all' || firing?.shape === 'either';
    return isFunction && callee?.component.entity.libraryName !== 'strings.Join' ? messages(rounds) : UNBOUNDED;
  }

  private *enter(callee: Callee | undefined, entering: (from: Endpoint) => Traffic): Solving<Flow | undefined> {
    const { flow } = this;
    if (!callee) return undefined;
    const { component, injection } = callee;
    const { network } = component;
    const isSeen = network && isTrusted(network);
    const inner = isSeen ? yield { network, inputs: outputsOf(network.input).map(entering), injection } : undefined;
    // What cannot be seen may hide an exit.
    flow.mayExit ||= inner?.mayExit ?? (!!network || injection.size > 0 || component.entity.libraryName === 'os.Exit');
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
    isMemoryless: isPlain(handler),
  };
}
