import { awaitedNodes, inputsOf, type Flow } from '../../flow/index.js';
import { remembered, type Endpoint, type Node } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { addressOf } from '../support/show.js';
import { code, codeList } from '../support/words.js';
import { roundsOf } from './support/branches.js';
import { writerIn } from './support/effects.js';
import { finishesOf, type Finish } from './support/finishes.js';
import { spellingIn } from './support/names.js';
import { isStream, streamInto } from './support/streams.js';

export default defineRule({
  id: 'unawaited-effect',
  group: 'runtime',
  severity: 'warning',
  summary: 'The program can stop while a parallel branch is still printing or writing.',
  *check(file) {
    for (const network of file.networks) {
      const finishes = finishesOf(network);
      for (const finish of finishes) {
        const suspects = writersBeside(finish);
        const flow = suspects.length > 0 ? finish.flow : undefined;
        const late = flow && !flow.mayExit ? overtaken(flow, finish, suspects) : [];
        if (late.length === 0) continue;
        // Waiting for the end of a stream that is cut short may mend this too.
        if (!finishes.some(streamInto)) yield describe(finish, late);
        break;
      }
    }
  },
});

/** Each writer and each way to `:stop` costs a pass over the network, so only so many of either are tried. */
const MAX_TRIED = 32;

/** The writers that do not lie on the one way to `:stop`. In most programs there is none, which is cheap to see. */
function writersBeside({ network, end }: Finish): Node[] {
  const onTheWay = new Set([end.edge.from.node]);
  for (const node of onTheWay) {
    if (node.builtin === 'FanIn') continue;
    for (const { uses } of node.inports) for (const { edge } of uses) onTheWay.add(edge.from.node);
  }
  const beside: Node[] = [];
  for (const node of network.declared.values()) {
    if (onTheWay.has(node) || !node.instance) continue;
    if (writerIn(node.instance)) beside.push(node);
  }
  return beside.slice(0, MAX_TRIED);
}

/** The writers that are at work in a run whose message to `:stop` does not wait for them. */
function overtaken(flow: Flow, { straight, end }: Finish, writers: readonly Node[]): Node[] {
  const fanIn = straight.find(({ edge }) => edge.from.node.builtin === 'FanIn')?.edge.from.node;
  const working = writers.flatMap((writer) => {
    const own = roundsOf(flow, writer) > 0 ? choicesBefore(flow, inputsOf(writer)) : undefined;
    return own ? { writer, own } : [];
  });
  if (working.length === 0) return [];
  const ways = (fanIn ? inputsOf(fanIn) : [end]).slice(0, MAX_TRIED).flatMap((to) => {
    const choices = flow.at(to).count > 0 ? choicesBefore(flow, [to]) : undefined;
    return choices ? { to, choices } : [];
  });
  const awaitedBy = remembered((to: Endpoint) => awaitedNodes(flow, to));
  return working
    .filter(({ writer, own }) => ways.some(({ to, choices }) => coincide(own, choices) && !awaitedBy(to).has(writer)))
    .map(({ writer }) => writer);
}

/** The branches of decisions that lead to some receivers. Undefined if an error leads there. */
function choicesBefore(flow: Flow, ends: readonly Endpoint[]): Set<Endpoint> | undefined {
  const senders = new Set(ends.map(({ edge }) => edge.from));
  const seen = new Set<Node>();
  for (const { node, port } of senders) {
    if (port.name === 'err') return undefined;
    if (seen.has(node)) continue;
    seen.add(node);
    for (const { edge } of inputsOf(node)) senders.add(edge.from);
  }
  const decisions = new Set([...seen].filter((node) => branches(node) && !routesStream(flow, node)));
  return new Set([...senders].filter(({ node }) => decisions.has(node)));
}

/** The messages of a stream go several ways in one run, so the branches do not exclude each other. */
const routesStream = (flow: Flow, node: Node): boolean =>
  roundsOf(flow, node) > 1 && inputsOf(node).some((to) => (flow.at(to).stream?.lead ?? 0) > 0);

function branches({ builtin, outports }: Node): boolean {
  const results = outports.filter(({ name }) => name !== 'err');
  return builtin !== 'FanOut' && (results.length > 1 || results.some(({ isArray }) => isArray));
}

/** Two branches surely run together only if one of them needs no decision that the other does not. */
function coincide(a: ReadonlySet<Endpoint>, b: ReadonlySet<Endpoint>): boolean {
  return [...a].every((choice) => b.has(choice)) || [...b].every((choice) => a.has(choice));
}

function describe(finish: Finish, late: readonly Node[]): Report {
  const names = `${codeList(late.map(({ name }) => name))}${finish.place}`;
  return {
    span: finish.stop.span,
    message: `the program can stop before ${names} ${late.length > 1 ? 'have' : 'has'} finished, so output may be lost`,
    hint: advise(finish, late[0] as Node),
    notes: late.map(({ name, span }) => ({
      message: `${code(name)} is not waited for`,
      location: finish.network.file.locate(span),
    })),
  };
}

function advise({ network: { file }, end }: Finish, { name, outports }: Node): string {
  const [writer, last] = [code(name), code(addressOf(end.port))];
  return outports.some(({ type }) => isStream(type, file))
    ? `send the stream that leaves ${writer} to a ${code(spellingIn(file, 'streams.Wait'))} node, and let ${last} wait for that`
    : `chain the work so that ${last} comes after ${writer}, or join the branches before it with a \`Lock\` or a \`sync.WaitGroup\``;
}
