import { isInjectedInto, unreadWords, type Network, type Node } from '../../../semantic/index.js';
import type { Fix } from '../../../syntax/index.js';
import { isUsableName, rename } from '../name-conventions.js';

/** Undefined where the name is taken, or where it or one of its uses cannot be changed. */
export function renameNode(network: Network, node: Node, name: string): Fix | undefined {
  const { instance, inports, outports } = node;
  // The name of an interface node is the name under which users inject.
  if (!instance?.decl.name || instance.callee?.kind !== 'component') return undefined;
  if (!isUsableName(name) || network.declared.has(name) || !network.isWhole) return undefined;
  if (unreadWords(network.file).has(node.name)) return undefined;
  if (isInjectedInto(network.component, name)) return undefined;
  const mentions = [...inports, ...outports].flatMap(({ uses }) => uses.flatMap(({ address }) => address?.node ?? []));
  return rename([instance.decl.name, ...mentions], name);
}

/**
 * A rename that must change nothing. A user can replace any node by injecting under its name, so there is none for a
 * node that some user replaces, and it is unsafe where users may lie outside the module.
 */
export function restyleNode(network: Network, node: Node, name: string): Fix | undefined {
  const { component } = network;
  const fix = isInjectedInto(component, node.name) ? undefined : renameNode(network, node, name);
  return fix && { ...fix, safe: !component.entity.isPublic };
}
