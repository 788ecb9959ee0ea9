import { doubtsOf, isMain, type Network, type Node } from '../../semantic/index.js';
import { insert, unsafeFix } from '../../syntax/index.js';
import { defineRule, type Advice } from '../rule.js';
import { nameIn, otherReleasesNote } from '../support/library.js';
import { nameSpanOf } from '../support/show.js';
import { code } from '../support/words.js';
import { hasUnhandledError } from './usage/unused.js';

function adviceFor({ output, declared, file, component }: Network, node: Node): Advice {
  const address = `${node.name}:err`;
  if (output.port('in', 'err')) {
    return {
      hint: `write \`?\` after the node to pass its errors to \`:err\`, or connect ${code(address)} yourself`,
      fix: unsafeFix('Pass the error on with `?`', [insert(node.span.end, '?')]),
    };
  }
  const panic = [...declared.values()].slice(0, 100).find(({ traits }) => traits?.shape === 'panic');
  const isTaken = panic?.inports[0]?.uses.length;
  const crash = !panic
    ? `declare ${code(`panic ${nameIn(file.release, 'runtime.Panic')}`)} and add ${code(`${address} -> panic`)}`
    : isTaken
      ? `add it to the senders of ${code(panic.name)}, as in ${code(`[…, ${address}] -> ${panic.name}`)}`
      : `add ${code(`${address} -> ${panic.name}`)}`;
  const pass = `; to pass it on, give ${code(component.name)} an outport \`err error\` and write \`?\` after the node`;
  return { hint: `to end the program on an error, ${crash}${isMain(component) ? '' : pass}` };
}

export default defineRule({
  id: 'unhandled-error',
  group: 'compile',
  severity: 'error',
  summary: 'An `err` outport is neither connected nor guarded with `?`.',
  fix: 'unsafe',
  *check(file) {
    for (const network of file.networks) {
      for (const node of network.declared.values()) {
        if (!hasUnhandledError(node) || !node.isMentioned || doubtsOf(network).has(node)) continue;

        yield {
          span: nameSpanOf(node),
          message: `nothing handles the errors that ${code(`${node.name}:err`)} sends`,
          notes: otherReleasesNote(
            node.instance,
            ({ outports }) => !outports.some(({ name }) => name === 'err'),
            'has no `err` outport',
          ),
          ...adviceFor(network, node),
        };
      }
    }
  },
});
