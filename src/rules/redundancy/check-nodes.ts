import type { FileModel, Network, Node } from '../../semantic/index.js';
import type { Report } from '../rule.js';

/** A rule's check, from one of a node that behaves as one of these library components, however it is written. */
export function checkNodes(
  builtins: readonly string[],
  check: (network: Network, node: Node) => Report | readonly Report[] | undefined,
): (file: FileModel) => Report[] {
  return ({ networks }) => {
    const reports: (Report | readonly Report[])[] = [];
    for (const network of networks) {
      for (const node of network.nodes) {
        if (node.builtin !== undefined && builtins.includes(node.builtin)) reports.push(check(network, node) ?? []);
      }
    }
    return reports.length === 0 ? [] : reports.flat();
  };
}
