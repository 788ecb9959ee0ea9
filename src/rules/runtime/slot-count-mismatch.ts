import {
  demandsOf,
  hasWrongSlot,
  widthOf,
  type Demand,
  type Instance,
  type Node,
  type Port,
} from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { severityAtLaunch } from '../support/severity.js';
import { addressOf, sideOf, writtenName } from '../support/show.js';
import { code, counted } from '../support/words.js';

export default defineRule({
  id: 'slot-count-mismatch',
  group: 'runtime',
  severity: 'error',
  summary: 'An array port has more or fewer slots than its component works with.',
  *check(file) {
    for (const network of file.networks) {
      for (const node of network.declared.values()) {
        const { instance } = node;
        if (instance?.callee?.kind !== 'component') continue;
        for (const demand of demandsOf(instance.callee)) {
          const report = compare(node, instance, demand);
          if (!report || !network.isWhole || hasStraySlot(node)) continue;
          // A lane too many shows on an inport and an outport, but is one mistake.
          yield report;
          break;
        }
      }
    }
  },
});

/** A slot on a plain port is refused by the compiler, and was probably meant for the port that lacks one. */
const hasStraySlot = ({ inports, outports }: Node): boolean =>
  [...inports, ...outports].some(({ isArray, uses }) => !isArray && uses.some(hasWrongSlot));

function compare(node: Node, instance: Instance, demand: Demand): Report | undefined {
  const [actual, wanted] = [widthOf(node, demand.port), widthOf(node, demand.count)];
  const port = node.port(demand.port.direction, demand.port.name);
  if (!port) return undefined;
  // However many slots a bypass brings, it brings at least one.
  if (typeof actual !== 'number' || wanted === undefined || wanted === actual) return undefined;
  if (typeof wanted !== 'number' && actual > 0) return undefined;

  const host = code(writtenName(instance));
  const other = typeof demand.count === 'number' ? undefined : node.port(demand.count.direction, demand.count.name);
  const count = typeof wanted === 'number' ? wanted : undefined;
  const rival = other
    ? `the ${describe(other)} has ${count ?? 'some'}`
    : `${host} ${demand.origin === 'template' ? 'prints' : port.direction === 'in' ? 'reads' : 'sends on'} ${count}`;
  const surplus = port.uses.find(({ slot }) => slot === count);
  return {
    span: (surplus ?? other?.uses.find(({ slot }) => slot === actual) ?? port.uses.at(-1) ?? node).span,
    severity: demand.origin === 'native' ? severityAtLaunch(instance.owner) : 'warning',
    message: `the ${describe(port)} has ${counted(actual, 'slot')} connected, but ${rival}`,
    hint: advise(port, actual, count),
    notes: [{ message: consequenceOf(demand, port, surplus !== undefined) }],
  };
}

const describe = (port: Port): string => `${sideOf(port)} ${code(addressOf(port))}`;

function advise(port: Port, actual: number, wanted: number | undefined): string {
  if (wanted === undefined) return `connect one slot of ${code(addressOf(port))} for each slot of the bypass`;
  const [first, last] = [Math.min(actual, wanted), Math.max(actual, wanted) - 1];
  const slots = [...new Set([first, last])].map((slot) => code(addressOf(port, slot))).join(' to ');
  if (actual > wanted) return `remove ${slots}, or add what is missing on the other side`;
  return port.direction === 'in' ? `send a message to ${slots}` : `connect ${slots}, if only to a \`Del\` node`;
}

function consequenceOf({ origin }: Demand, { direction }: Port, isSurplus: boolean): string {
  if (origin === 'native') return 'a program in which these counts differ crashes at launch';
  if (origin === 'template') return 'the slots go to a `Printf` node, which then sends `err` instead of printing';
  return isSurplus === (direction === 'in')
    ? 'a message to a slot that nothing reads blocks its sender for ever'
    : 'whatever waits on a slot that nothing feeds waits for ever';
}
