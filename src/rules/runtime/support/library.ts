import type { Component, FileModel, Interface, Network, Node } from '../../../semantic/index.js';

/** Whether the runtime implements it. Such a component looks for each of its ports when the program is launched. */
export const isLibraryNative = (callee: Component | Interface | undefined): boolean =>
  callee?.kind === 'component' && callee.isNative && callee.file.package.isLibrary;

/** The nodes of a file that are a library component, whether declared or written as an operator or a block. */
export function nodesOf(file: FileModel, builtin: string): { network: Network; node: Node }[] {
  const found = [];
  for (const network of file.networks) {
    for (const node of network.nodes) if (node.builtin === builtin) found.push({ network, node });
  }
  return found;
}
