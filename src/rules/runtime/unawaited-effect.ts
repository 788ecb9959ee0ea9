import { awaitedNodes, programEndsOf, roundsOf, streamInto, type Flow, type ProgramEnd } from '../../flow/index.js';
import {
  inputsOf,
  isStream,
  memoize,
  nodesUpstream,
  upstream,
  writerIn,
  type Endpoint,
  type Node,
} from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { nameIn } from '../support/library.js';
import { showPlace } from '../support/show-flow.js';
import { addressOf } from '../support/show.js';
import { code, codeList } from '../support/words.js';

export default defineRule({
  id: 'unawaited-effect',
  group: 'runtime',
  severity: 'warning',
  summary: 'The program can stop while a parallel branch is still printing or writing.',
  *check(file) {
    for (const network of file.networks) {
      const endings = programEndsOf(network);
      for (const ending of endings) {
        const suspects = writersBeside(ending);
        const flow = suspects.length > 0 ? ending.flow : undefined;
        const late = flow && !flow.mayExit ? overtaken(flow, ending, suspects) : [];
        if (late.length === 0) continue;
        // Waiting for the end of a stream that is cut short may mend this too.
        if (!endings.some(streamInto)) yield describe(ending, late);
        break;
      }
    }
  },
});

/** Each writer and each way to `:stop` costs a pass over the network, so only so many of either are tried. */
const MAX_TRIED = 32;

/** The writers that do not lie on the one way to `:stop`. In most programs there is none, which is cheap to see. */
function writersBeside({ network, end }: ProgramEnd): Node[] {
  const onTheWay = nodesUpstream([end], (node) => (node.traits?.shape === 'fan-in' ? [] : inputsOf(node)));
  const beside: Node[] = [];
  for (const node of network.declared.values()) {
    if (onTheWay.has(node) || !node.instance) continue;
    if (writerIn(node.instance)) beside.push(node);
  }
  return beside.slice(0, MAX_TRIED);
}

/** The writers that are at work in a run whose message to `:stop` does not wait for them. */
function overtaken(flow: Flow, { directEdges, end }: ProgramEnd, writers: readonly Node[]): Node[] {
  const fanIn = directEdges.find(({ edge }) => edge.from.node.traits?.shape === 'fan-in')?.edge.from.node;
  const working = writers.flatMap((writer) => {
    const own = roundsOf(flow, writer) > 0 ? choicesBefore(flow, inputsOf(writer)) : undefined;
    return own ? { writer, own } : [];
  });
  if (working.length === 0) return [];
  const ways = (fanIn ? inputsOf(fanIn) : [end]).slice(0, MAX_TRIED).flatMap((to) => {
    const choices = flow.at(to).count > 0 ? choicesBefore(flow, [to]) : undefined;
    return choices ? { to, choices } : [];
  });
  const awaitedBy = memoize((to: Endpoint) => awaitedNodes(flow, to));
  return working
    .filter(({ writer, own }) => ways.some(({ to, choices }) => coincide(own, choices) && !awaitedBy(to).has(writer)))
    .map(({ writer }) => writer);
}

/** The branches of decisions that lead to some receivers. Undefined if an error leads there. */
function choicesBefore(flow: Flow, ends: readonly Endpoint[]): Set<Endpoint> | undefined {
  const senders = [...upstream(ends)];
  if (senders.some(({ port }) => port.name === 'err')) return undefined;
  const decisions = new Set([...nodesUpstream(ends)].filter((node) => branches(node) && !routesStream(flow, node)));
  return new Set(senders.filter(({ node }) => decisions.has(node)));
}

/** The messages of a stream go several ways in one run, so the branches do not exclude each other. */
const routesStream = (flow: Flow, node: Node): boolean =>
  roundsOf(flow, node) > 1 && inputsOf(node).some((to) => (flow.at(to).stream?.lead ?? 0) > 0);

function branches({ traits, outports }: Node): boolean {
  const results = outports.filter(({ name }) => name !== 'err');
  return traits?.shape !== 'fan-out' && (results.length > 1 || results.some(({ isArray }) => isArray));
}

/** Two branches surely run together only if one of them needs no decision that the other does not. */
function coincide(a: ReadonlySet<Endpoint>, b: ReadonlySet<Endpoint>): boolean {
  return [...a].every((choice) => b.has(choice)) || [...b].every((choice) => a.has(choice));
}

function describe(ending: ProgramEnd, late: readonly Node[]): Report {
  const names = `${codeList(late.map(({ name }) => name))}${showPlace(ending)}`;
  return {
    span: ending.stop.span,
    message: `the program can stop before ${names} ${late.length > 1 ? 'have' : 'has'} finished, so output may be lost`,
    hint: advise(ending, late[0] as Node),
    notes: late.map(({ name, span }) => ({
      message: `${code(name)} is not waited for`,
      location: ending.network.file.locate(span),
    })),
  };
}

function advise({ network: { file }, end }: ProgramEnd, { name, outports }: Node): string {
  const [writer, last] = [code(name), code(addressOf(end.port))];
  return outports.some(({ type }) => isStream(type, file))
    ? `send the stream that leaves ${writer} to a ${code(nameIn(file.release, 'streams.Wait'))} node, and let ${last} wait for that`
    : `chain the work so that ${last} comes after ${writer}, or join the branches before it with a \`Lock\` or a \`sync.WaitGroup\``;
}
