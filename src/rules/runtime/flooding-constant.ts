import { firingOf, inputsOf, isMain, outputsOf } from '../../flow/index.js';
import { WAITERS } from '../../releases/index.js';
import { receiversOf, type Endpoint, type Network, type Node } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { addressOf } from '../support/show.js';
import { code } from '../support/words.js';
import { writerIn } from './support/effects.js';

export default defineRule({
  id: 'flooding-constant',
  group: 'runtime',
  severity: 'warning',
  summary: 'A constant without a trigger sends for ever, and nothing sets its pace.',
  *check(file) {
    if (!file.release.has('bareConstants')) return;
    for (const network of file.networks) {
      const endless = endlessEdges(network);
      const blamed = new Set<Node>();
      for (const [to, source] of endless) {
        const harm = harmAt(network, to, endless);
        if (!harm || blamed.has(source) || blamed.has(to.node) || !network.isWhole) continue;
        blamed.add(source).add(to.node);
        yield describe(network, source, harm);
      }
    }
  },
});

/** The receiving ends of edges that never run dry, each with a constant that feeds it. */
type Endless = ReadonlyMap<Endpoint, Node>;

const isBare = ({ builtin, inports }: Node): boolean => builtin === 'New' && inports.length === 0;

const RELENTLESS = new Set<string | undefined>([
  'all',
  'either',
  'constant',
  'fan-out',
  'source',
  'switch',
  'condition',
]);

/** A library node that gets only endless input sends without end as well. */
function endlessEdges({ nodes, file }: Network): Endless {
  const endless = new Map<Endpoint, Node>();
  const flood = (node: Node, source: Node): void => {
    for (const { edge, port } of outputsOf(node)) if (port.name !== 'err') endless.set(edge.to, source);
  };
  for (const node of nodes) if (isBare(node)) flood(node, node);
  const unfed = new Map<Node, number>();
  for (const [{ node }, source] of endless) {
    const left = (unfed.get(node) ?? inputsOf(node).length) - 1;
    unfed.set(node, left);
    const isPaced = WAITERS.has(node.builtin) || !RELENTLESS.has(firingOf(node, file.release)?.shape);
    if (left === 0 && !isPaced) flood(node, source);
  }
  return endless;
}

function harmAt(network: Network, to: Endpoint, endless: Endless): string | undefined {
  const { node, port } = to;
  const { builtin, instance } = node;
  if (node === network.output) return isMain(network) ? 'ends the program at launch' : undefined;
  if (builtin === 'FanIn') return isCaseList(node) ? undefined : 'floods the fan-in';
  if (builtin === 'Lock' && port.name === 'sig') {
    const isTrigger = inputsOf(node).every((input) => endless.has(input));
    return isTrigger ? undefined : `keeps ${instance ? code(node.name) : 'the deferred connection'} open`;
  }
  const isPanic = builtin === 'Panic' || builtin === 'runtime.Panic';
  if (!instance || !(isPanic || writerIn(instance)) || !inputsOf(node).every((input) => endless.has(input)))
    return undefined;
  return isPanic ? 'ends the program at launch' : `drives ${code(node.name)} without end`;
}

/** Several constants in one case of a switch are a mistake of another kind. */
function isCaseList(fanIn: Node): boolean {
  const isCase = ({ node, port }: Endpoint): boolean => node.builtin === 'Switch' && port.name === 'case';
  return (
    outputsOf(fanIn).flatMap(receiversOf).some(isCase) && inputsOf(fanIn).every(({ edge }) => isBare(edge.from.node))
  );
}

function describe(network: Network, source: Node, harm: string): Report {
  const written = source.name || network.textOf(source.span);
  const [trigger] = network.input.outports;
  const from = trigger ? addressOf(trigger, trigger.isArray ? 0 : undefined) : 'trigger';
  const canChain = network.file.release.has('chainedConstants') && !source.instance;
  return {
    span: source.instance?.decl.name ?? source.span,
    message: `${code(written)} has no trigger and sends for ever, so it ${harm}`,
    hint: `send it once for each message that calls for it, as in ${code(canChain ? `${from} -> ${written} -> …` : `${from} -> { ${written} -> … }`)}`,
  };
}
