// Which outports of a node can be taken, also where no edge shows it.
import { inputOf, inputsOf, uncoveredBy, type Node, type Port } from '../semantic/index.js';
import type { Flow } from './index.js';

/** An upper bound on the rounds of a node that needs every inport. */
export const roundsOf = (flow: Flow, node: Node): number =>
  inputsOf(node).reduce((fewest, to) => Math.min(fewest, flow.at(to).count), Infinity);

/** An upper bound on the messages that leave an outport, whether it is connected or not. */
export function sentOn(flow: Flow, port: Port): number {
  const { node, name } = port;
  const traits = node.traits;
  if (traits?.shape === 'switch' && name === 'else' && isAlwaysMatched(flow, node)) return 0;
  if (port.uses.length > 0) return flow.through(port).count;

  const inner = traits ? undefined : flow.inner.get(node);
  const own = inner?.network.output.port('in', name);
  if (inner && own) return inner.through(own).count;
  if (traits?.shape === 'condition') {
    const condition = inputOf(node, traits.condition ?? '');
    if (condition && !flow.at(condition).values.mayBe(name === 'then')) return 0;
  }
  const rounds = roundsOf(flow, node);
  return traits || rounds === 0 ? rounds : Infinity;
}

function isAlwaysMatched(flow: Flow, node: Node): boolean {
  if (uncoveredBy(flow.network, node)?.length === 0) return true;
  const data = inputOf(node, 'data');
  const value = data && flow.at(data).values.exact;
  return value !== undefined && !!node.port('in', 'case')?.uses.some((to) => flow.at(to).values.exact === value);
}
