// How the nodes of a port graph fire, and what their outports wait for.
import { firingTable, type Firing, type Release } from '../releases/index.js';
import { entityOf, type Endpoint, type Node, type Port } from '../semantic/index.js';

const JOINS_STREAM: Firing = { shape: 'collector' };

/** Undefined for the own ports and for a node that is no library component. */
export function firingOf(node: Node, release: Release): Firing | undefined {
  if (node.builtin === undefined) return undefined;
  if (node.builtin === 'strings.Join' && !takesList(node)) return JOINS_STREAM;
  return firingTable(release).get(node.builtin);
}

function takesList(node: Node): boolean {
  const type = node.port('in', 'data')?.type;
  return type?.kind === 'instance' && entityOf(type.definition).name === 'list';
}

function usesOf(ports: readonly Port[]): readonly Endpoint[] {
  if (ports.length === 1) return (ports[0] as Port).uses;
  // Much quicker than `flatMap`, and this runs for every node.
  const all: Endpoint[] = [];
  for (const { uses } of ports) for (const use of uses) all.push(use);
  return all;
}

/** The ends of all edges into a node. */
export const inputsOf = (node: Node): readonly Endpoint[] => usesOf(node.inports);

/** The ends of all edges out of a node. */
export const outputsOf = (node: Node): readonly Endpoint[] => usesOf(node.outports);

/** What a library node needs before its first message on an outport: a message on one input of each group. */
export function needsOf({ node, port, slot }: Endpoint, { shape, needs }: Firing): (readonly Endpoint[])[] {
  const names = needs?.[port.name];
  if (shape === 'unknown') return [];
  return node.inports.flatMap(({ name, uses }) => {
    if (names && !names.includes(name)) return [];
    if (shape === 'fan-in' || (shape === 'select' && name === 'if')) return [uses];
    const only = shape === 'array-stream' ? 0 : shape === 'race' && name === 'case' ? slot : undefined;
    return uses.filter((use) => only === undefined || use.slot === only || use.slot === '*').map((use) => [use]);
  });
}
