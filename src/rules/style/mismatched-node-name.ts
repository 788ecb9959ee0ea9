import { groupBy, isInjectedInto, type Instance, type Network } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { lettersOf, toSnakeCase } from '../support/casing.js';
import { isUsableName } from '../support/name-conventions.js';
import { restyleNode } from '../support/renaming/node.js';
import { code, codeList } from '../support/words.js';

export default defineRule({
  id: 'mismatched-node-name',
  group: 'style',
  severity: 'warning',
  summary: 'The only node of a component is not named after it.',
  fix: 'safe',
  *check(file) {
    if (file.release.has('nodesNamedAfterComponents'))
      for (const network of file.networks) yield* checkNetwork(network);
  },
});

/** The component, and the one that it wraps if there is just one. */
function namesakesOf({ decl, dependencies: [first, second] }: Instance): string[] {
  const wrapped = first?.entity?.kind === 'component' && !second ? [first.decl.ref.name.text] : [];
  return [decl.ref.name.text, ...wrapped];
}

const usualName = (instance: Instance): string => namesakesOf(instance).map(toSnakeCase).join('_');

function* checkNetwork(network: Network): Generator<Report> {
  const namesakeNodes = groupBy(network.component.instances, usualName);
  for (const node of network.declared.values()) {
    const { instance } = node;
    if (!instance?.decl.name || instance.entity?.kind !== 'component') continue;
    const [name, namesakes] = [usualName(instance), namesakesOf(instance)];
    if (namesakes.every((namesake) => lettersOf(node.name).includes(lettersOf(namesake)))) continue;
    if (namesakeNodes.get(name)?.length !== 1 || !isUsableName(name) || network.declared.has(name)) continue;
    // The hint would make an injection miss this node, or hit it.
    if ([node.name, name].some((either) => isInjectedInto(network.component, either))) continue;
    yield {
      span: instance.decl.name,
      message: `the node ${code(node.name)} is not named after ${codeList(namesakes)}`,
      hint: `rename it to ${code(name)}`,
      fix: restyleNode(network, node, name),
    };
  }
}
