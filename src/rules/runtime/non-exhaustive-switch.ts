import { isDoomed, isProvedSound } from '../../flow/index.js';
import { argumentOf, isOpenUnionSwitch, isWellFormed, nodesOf, uncoveredBy } from '../../semantic/index.js';
import { defineRule } from '../rule.js';
import { showType } from '../support/show.js';
import { code, codeList } from '../support/words.js';

export default defineRule({
  id: 'non-exhaustive-switch',
  group: 'runtime',
  severity: 'warning',
  summary: 'A `Switch` over a union or an enum misses tags, and its `else` is not connected.',
  *check(file) {
    for (const { network, node } of nodesOf(file, 'switch')) {
      if (!node.instance || !isOpenUnionSwitch(network, node)) continue;
      const missing = uncoveredBy(network, node) ?? [];
      if (missing.length === 0 || !isWellFormed(network) || isDoomed(network) || isProvedSound(network)) continue;
      const otherwise = code(`${node.name}:else`);
      yield {
        span: node.instance.decl.name ?? node.instance.decl.ref,
        message: `${code(node.name)} has no case for ${codeList(missing)} of ${showType(argumentOf(node))}, so such a message is lost`,
        hint: `add a case for ${codeList(missing)}, or connect ${otherwise}, if only to a \`Del\` node`,
      };
    }
  },
});
