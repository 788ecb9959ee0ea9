import type { Network, Node, Port } from '../../semantic/index.js';

/** The array ports of a library component that must have equally many slots, or it crashes at launch. */
const PAIRED_PORTS = new Map<string | undefined, (node: Node) => readonly (Port | undefined)[]>([
  ['Switch', cases],
  ['Race', cases],
  ['Select', choices],
  ['Match', choices],
]);

function cases(node: Node): (Port | undefined)[] {
  return [node.port('in', 'case'), node.port('out', 'case')];
}

function choices(node: Node): (Port | undefined)[] {
  return [node.port('in', 'if'), node.port('in', 'then')];
}

/** Whether a network is whole, and uses each port and slot once. */
export function isWellWired({ isWhole, nodes }: Network): boolean {
  return isWhole && nodes.every(hasSoundPorts);
}

function hasSoundPorts(node: Node): boolean {
  const pair = PAIRED_PORTS.get(node.builtin)?.(node);
  if (pair && !hasBypass(pair[0]) && !hasBypass(pair[1]) && pair[0]?.uses.length !== pair[1]?.uses.length) return false;
  return node.inports.every(isUsedOnce) && node.outports.every(isUsedOnce);
}

const hasBypass = (port: Port | undefined): boolean => port?.uses[0]?.slot === '*';

function isUsedOnce(port: Port): boolean {
  const { uses, isArray, node } = port;
  if (!isArray) {
    // Guards may feed the own `err` beside one connection.
    const written = node.isOwn && uses.length > 1 ? uses.filter(({ edge }) => edge.connection) : uses;
    return written.length <= 1 && written[0]?.slot === undefined;
  }
  if (hasBypass(port)) {
    const edge = uses[0]?.edge;
    return uses.length === 1 && edge?.from.node.form.kind === 'in' && !edge.to.node.isOwn;
  }
  const isInRange = uses.every(({ slot }) => typeof slot === 'number' && slot < uses.length);
  // The slots of a fan are numbered by lowering.
  const isWritten = node.isOwn || node.instance !== undefined;
  return isInRange && (!isWritten || new Set(uses.map(({ slot }) => slot)).size === uses.length);
}
