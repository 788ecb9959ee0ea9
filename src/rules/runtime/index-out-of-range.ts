import { flowOf, LENGTH, roundsOf } from '../../flow/index.js';
import { inputOf, nodesOf, sendersOf, type Network, type Node } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { code, counted } from '../support/words.js';
import { withSimulated } from './causes/index.js';

export default defineRule({
  id: 'index-out-of-range',
  group: 'runtime',
  severity: 'error',
  summary: '`lists.At` is asked for an item that its list does not have.',
  check(file) {
    const reports = nodesOf(file, 'item-at').flatMap(({ network, node }) => checkIndex(network, node) ?? []);
    return withSimulated(file, 'index-out-of-range', reports);
  },
});

function checkIndex(network: Network, node: Node): Report | undefined {
  const [list, position] = [inputOf(node, 'data'), inputOf(node, 'idx')];
  const flow = flowOf(network);
  if (!flow || !list || !position || roundsOf(flow, node) === 0) return undefined;
  const [length, index] = [flow.at(list).values.part(LENGTH).exact, flow.at(position).values.exact];
  // A negative index counts from the end.
  if (typeof length !== 'bigint' || typeof index !== 'bigint' || (-length <= index && index < length)) return undefined;
  const survives = network.file.release.has('survivesBadIndex');
  return {
    span: (sendersOf(position)[0] ?? position).span,
    severity: 'warning',
    message: `the list has ${counted(Number(length), 'item')}, so the index ${index} ${survives ? `makes ${code(node.name)} fail` : 'crashes the program'}`,
    hint:
      length === 0n
        ? `send ${code(`${node.name}:data`)} a list that has items`
        : `use an index from ${code(`${-length}`)} to ${code(`${length - 1n}`)}`,
  };
}
