import type { Operation, Shape } from '../../releases/index.js';
import { concatMap, nodesOf, type FileModel, type Network, type Node } from '../../semantic/index.js';
import type { Report } from '../rule.js';

/** Makes a rule's check from a check of one node that has one of these shapes or operations. */
export const checkNodes =
  (kinds: readonly (Shape | Operation)[], check: (network: Network, node: Node) => Report | Report[] | undefined) =>
  (file: FileModel): Report[] =>
    concatMap(nodesOf(file, ...kinds), ({ network, node }) => [check(network, node) ?? []].flat());
