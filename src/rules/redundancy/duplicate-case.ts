import {
  casesOf,
  constantAt,
  sendersOf,
  type Endpoint,
  type Network,
  type Node,
  type Value,
} from '../../semantic/index.js';
import type { Span } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { code } from '../support/words.js';
import { checkNodes } from './check-nodes.js';

export default defineRule({
  id: 'duplicate-case',
  group: 'redundancy',
  severity: 'warning',
  summary: 'A case of a `Switch` node or `switch` block repeats an earlier one.',
  check: checkNodes(['switch'], checkSwitch),
});

function checkSwitch(network: Network, node: Node): Report[] {
  const reports: Report[] = [];

  const firstWith = new Map<string, Endpoint>();
  for (const to of casesOf(node)) {
    const key = keyOf(constantAt(to)?.value);
    if (key === undefined) continue;
    const first = firstWith.get(key);
    if (!first) firstWith.set(key, to);
    else if (first.slot !== to.slot) reports.push(reportOf(network, to, first));
  }
  return reports;
}

/** A text that is equal for equal values. Lists and structs get none: nested constants can make theirs huge. */
function keyOf(value: Value | undefined): string | undefined {
  if (value?.kind !== 'tag') return value && 'value' in value ? `${value.kind} ${value.value}` : undefined;
  const payload = value.payload ? keyOf(value.payload) : '';
  return payload === undefined ? undefined : `tag ${value.tag} ${payload}`;
}

const patternOf = (to: Endpoint): Span => (sendersOf(to)[0] ?? to).span;

function reportOf(network: Network, repeat: Endpoint, first: Endpoint): Report {
  const [text, earlier] = [network.textOf(patternOf(repeat)), network.textOf(patternOf(first))];
  const slotOf = ({ node, slot }: Endpoint): string => code(`${node.name}:case[${slot}]`);
  const [subject, winner] = repeat.address ? [slotOf(repeat), slotOf(first)] : ['this case', 'an earlier case'];
  return {
    span: patternOf(repeat),
    message: `${subject} never matches, because ${winner} takes ${code(text)} first${text === earlier ? '' : `, as ${code(earlier)}`}`,
    hint: 'write the value that you meant, or remove the case; to send one case to several receivers, use a fan-out',
    labels: [{ span: patternOf(first), message: 'matches first' }],
  };
}
