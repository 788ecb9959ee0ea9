import {
  inputsOf,
  isProgram,
  outputsOf,
  receiversOf,
  writerIn,
  type Endpoint,
  type Network,
  type Node,
} from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { addressOf } from '../support/show.js';
import { code } from '../support/words.js';
import { withSimulated } from './causes/index.js';

export default defineRule({
  id: 'flooding-constant',
  group: 'runtime',
  severity: 'error',
  summary: 'A constant without a trigger sends for ever, and nothing sets its pace.',
  check: (file) =>
    file.release.has('untriggeredConstants')
      ? withSimulated(file, 'flooding-constant', file.networks.flatMap(floodsIn))
      : [],
});

function floodsIn(network: Network): Report[] {
  const reports: Report[] = [];
  const endless = endlessEdges(network);
  const blamed = new Set<Node>();
  for (const [to, source] of endless) {
    const harm = harmAt(network, to, endless);
    if (!harm || blamed.has(source) || blamed.has(to.node) || !network.isWhole) continue;
    blamed.add(source).add(to.node);
    reports.push(describe(network, source, harm));
  }
  return reports;
}

/** The receiving ends of edges that never run dry, each with a constant that feeds it. */
type Endless = ReadonlyMap<Endpoint, Node>;

const isUntriggeredConstant = ({ traits, inports }: Node): boolean =>
  traits?.shape === 'constant' && inports.length === 0;

/** A library node that gets only endless input sends without end as well. */
function endlessEdges({ nodes }: Network): Endless {
  const endless = new Map<Endpoint, Node>();
  const flood = (node: Node, source: Node): void => {
    for (const { edge, port } of outputsOf(node)) if (port.name !== 'err') endless.set(edge.to, source);
  };
  for (const node of nodes) if (isUntriggeredConstant(node)) flood(node, node);
  const unfed = new Map<Node, number>();
  for (const [{ node }, source] of endless) {
    const left = (unfed.get(node) ?? inputsOf(node).length) - 1;
    unfed.set(node, left);
    if (left === 0 && node.traits?.neverRunsDry && !node.traits.waits) flood(node, source);
  }
  return endless;
}

function harmAt(network: Network, to: Endpoint, endless: Endless): string | undefined {
  const { node, port } = to;
  const { traits, instance } = node;
  if (node === network.output) return isProgram(network) ? 'ends the program at launch' : undefined;
  if (traits?.shape === 'fan-in') return isCaseList(node) ? undefined : 'floods the fan-in';
  if (traits?.operation === 'lock' && port.name === 'sig') {
    const isTrigger = inputsOf(node).every((input) => endless.has(input));
    return isTrigger ? undefined : `keeps ${instance ? code(node.name) : 'the deferred connection'} open`;
  }
  const isPanic = traits?.shape === 'panic';
  if (!instance || !(isPanic || writerIn(instance)) || !inputsOf(node).every((input) => endless.has(input)))
    return undefined;
  return isPanic ? 'ends the program at launch' : `drives ${code(node.name)} without end`;
}

/** Several constants in one case of a switch are a mistake of another kind. */
function isCaseList(fanIn: Node): boolean {
  const isCase = ({ node, port }: Endpoint): boolean => node.traits?.shape === 'switch' && port.name === 'case';
  return (
    outputsOf(fanIn).flatMap(receiversOf).some(isCase) &&
    inputsOf(fanIn).every(({ edge }) => isUntriggeredConstant(edge.from.node))
  );
}

function describe(network: Network, source: Node, harm: string): Report {
  const written = source.name || network.textOf(source.span);
  const [trigger] = network.input.outports;
  const from = trigger ? addressOf(trigger, trigger.isArray ? 0 : undefined) : 'trigger';
  const canChain = network.file.release.has('chainedConstants') && !source.instance;
  return {
    span: source.instance?.decl.name ?? source.span,
    severity: 'warning',
    message: `${code(written)} has no trigger and sends for ever, so it ${harm}`,
    hint: `send it once for each message that calls for it, as in ${code(canChain ? `${from} -> ${written} -> …` : `${from} -> { ${written} -> … }`)}`,
  };
}
