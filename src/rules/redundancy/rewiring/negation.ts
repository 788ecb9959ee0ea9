// Puts a `Not` node in the place of an operation that negates.
import { defaultNodeName, type Endpoint, type Network } from '../../../semantic/index.js';
import { indentationAt, type Chain } from '../../../syntax/index.js';
import { NetworkEdit } from '../../support/network-edit.js';
import { replaceSender } from './removal.js';
import type { ConstantEdit } from '../../support/constant-edit.js';
import type { BoolOperation } from './operation.js';

/** The `Not` node as it has to be declared. A node keeps its name, unless it is called after its old component. */
export function negator(network: Network, { nodes: [node] }: BoolOperation): { name: string; component: string } {
  const keepsName = node.instance && node.name !== defaultNodeName(node.instance.decl);
  const own = network.file.package.get('Not');
  const component = own !== undefined && own.traits?.operation !== 'not' ? 'builtin.Not' : 'Not';
  return { name: keepsName ? node.name : new NetworkEdit(network).addNode('not', component), component };
}

/** Returns false if the network is written in a way that allows no such edit. */
export function replaceWithNot(rewrite: ConstantEdit, operation: BoolOperation, exit: Endpoint): boolean {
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

  rewrite.addNode(name, component);
  const connection = exit.edge.connection as Chain;
  const newLine = `\n${indentationAt(network.file.source, connection.start) || '\t'}`;

  const { from } = entry.edge;
  const feed = `${network.textOf(from.span)} -> ${name}`;
  // An overloaded node must fit the end of its chain, so it gets a connection of its own.
  if (connection.stages[0] === exit.span && !from.node.instance?.isOverloaded)
    return replaceSender(rewrite, exit, feed);
  rewrite.insert(connection.start, feed + newLine);
  return replaceSender(rewrite, exit, name);
}
