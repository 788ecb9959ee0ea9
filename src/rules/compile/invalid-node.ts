import { releasesWith } from '../../releases/index.js';
import { argumentOf, isUnionAware, type Instance, type Network, type Node } from '../../semantic/index.js';
import { insert, safeFix } from '../../syntax/index.js';
import { unfold } from '../../typesystem/index.js';
import { defineRule, type Report } from '../rule.js';
import { showType } from '../support/show.js';
import { code } from '../support/words.js';

function unnamed({ decl, name, owner }: Instance): Report {
  const text = `${name} ${owner.file.source.slice(decl.ref)}`;
  // The name that older releases gave it may be a keyword.
  const isUsable = !['struct', 'union', 'type', 'interface', 'const', 'def', 'import', 'pub'].includes(name);
  return {
    span: decl.ref,
    message: `this node has no name`,
    notes: [{ message: `a node is named after its component only in Neva ${releasesWith('unnamedNodes')}` }],
    hint: `write ${code(isUsable ? text : `my_${text}`)}`,
    fix: isUsable ? safeFix(`Name it ${code(name)}`, [insert(decl.ref.start, `${name} `)]) : undefined,
  };
}

const isSuspect = ({ name }: Node, { decl }: Instance): boolean =>
  !decl.name || name === 'in' || name === 'out' || decl.ref.name.text === 'Union';

function* faultsOf(network: Network, node: Node, instance: Instance): Generator<Report> {
  const { decl, name } = instance;
  if (!decl.name && !network.file.release.has('unnamedNodes')) yield unnamed(instance);
  if (name === 'in' || name === 'out') {
    yield {
      span: decl.name ?? decl.ref,
      message: `a node cannot be named ${code(name)}`,
      hint: `rename it; in a network ${code(name)} stands for the component's own ports`,
    };
  }
  const union = unfold(argumentOf(node));
  if (isUnionAware(network, node, 'union') && union.kind !== 'tagged-union' && union.kind !== 'unknown') {
    yield {
      span: decl.typeArgs[0] ?? decl.ref,
      message: `\`Union\` builds a union, which ${showType(union)} is not`,
      hint: 'give it a type that is declared as `union { … }`',
    };
  }
}

export default defineRule({
  id: 'invalid-node',
  group: 'compile',
  severity: 'error',
  summary: 'A node has no usable name, or is given something that its kind cannot take.',
  fix: 'safe',
  *check(file) {
    for (const network of file.networks) {
      for (const node of network.nodes)
        if (node.instance && isSuspect(node, node.instance)) yield* faultsOf(network, node, node.instance);
      for (const { entity, decl } of network.instances) {
        const [dependency] = decl.dependencies;
        if (entity?.kind !== 'interface' || !dependency) continue;
        yield {
          span: dependency,
          message: `${code(entity.name)} is an interface, so nothing can be injected into it`,
          hint: `name a component in place of ${code(entity.name)}, or remove the braces and let the user of ${code(network.component.name)} inject one`,
        };
      }
    }
  },
});
