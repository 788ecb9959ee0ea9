// Puts a `Not` node in the place of an operation that negates.
import { defaultNodeName, memoize, type Endpoint, type Network } from '../../../semantic/index.js';
import { indentationAt, type Chain } from '../../../syntax/index.js';
import { lettersOf } from '../../support/casing.js';
import { replaceSender } from './removal.js';
import type { BoolOperation, Rewrite } from './rewrite.js';

const unusedName = memoize(({ declared }: Network) => {
  const taken = new Set([...declared.keys()].map(lettersOf));
  let name = 'not';
  for (let count = 2; taken.has(name); count++) name = `not${count}`;
  return name;
});

/** The `Not` node as it has to be declared. A node keeps its name, unless it is called after its old component. */
export function negator(network: Network, { nodes: [node] }: BoolOperation): { name: string; component: string } {
  const keepsName = node.instance && node.name !== defaultNodeName(node.instance.decl);
  const own = network.file.package.get('Not');
  const isHidden = own !== undefined && own.traits?.operation !== 'not';
  return { name: keepsName ? node.name : unusedName(network), component: isHidden ? 'builtin.Not' : 'Not' };
}

/** Returns false if the network is written in a way that allows no such edit. */
export function replaceWithNot(rewrite: Rewrite, operation: BoolOperation, exit: Endpoint): boolean {
  const { network } = rewrite;
  const { nodes, entry } = operation;
  const { name, component } = negator(network, operation);
  if (component !== 'Not') return false;
  if (exit.address?.node) {
    rewrite.replace(nodes[0].span, `${name} Not`);
    rewrite.replace(entry.span, name);
    rewrite.replace(exit.address.node, name);
    return true;
  }

  const { separator, start } = network.body;
  const connection = exit.edge.connection as Chain;
  const newLine = `\n${indentationAt(network.file.source, connection.start) || '\t'}`;
  if (separator) rewrite.insert(separator.start, `${name} Not${newLine}`);
  else rewrite.insert(start + 1, `${newLine}${name} Not${newLine}---`);

  const { from } = entry.edge;
  const feed = `${network.textOf(from.span)} -> ${name}`;
  // An overloaded node must fit the end of its chain, so it gets a connection of its own.
  if (connection.stages[0] === exit.span && !from.node.instance?.isOverloaded)
    return replaceSender(rewrite, exit, feed);
  rewrite.insert(connection.start, feed + newLine);
  return replaceSender(rewrite, exit, name);
}
