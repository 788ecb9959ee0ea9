import {
  argumentOf,
  concatMap,
  writtenConstantAt,
  sendersOf,
  tagOf,
  writtenType,
  type Endpoint,
  type Network,
} from '../../semantic/index.js';
import { unfold } from '../../typesystem/index.js';
import { defineRule, type Report } from '../rule.js';
import { showEndpoint, showType, typeText } from '../support/show.js';
import { code, codeList } from '../support/words.js';
import { tagReceivers } from './types/tags.js';

function faultOf(network: Network, to: Endpoint): Report | undefined {
  const type = argumentOf(to.node);
  const union = unfold(type);
  const builds = to.port.name === 'tag';
  const tags = (union.kind === 'tagged-union' ? union.tags : []).filter(({ payload }) => payload || !builds);
  const choices = codeList(
    tags.map(({ name }) => `${typeText(type)}::${name}`),
    'or',
  );
  const receiver = showEndpoint(network, to);
  const constant = writtenConstantAt(to);
  if (sendersOf(to).some(({ isResolved }) => !isResolved) || constant?.value.kind === 'unknown') return undefined;
  if (constant?.value.kind !== 'tag') {
    return {
      span: to.edge.from.node.form.kind === 'fan-out' ? to.span : to.edge.from.span,
      message: `${receiver} must be sent one constant tag of ${showType(type)}`,
      notes: [
        {
          message: `the compiler takes the type of the node's ${builds ? '`data` inport' : 'matching outport'} from that tag`,
        },
      ],
      hint: choices ? `put ${choices} directly before it` : undefined,
    };
  }
  const { syntax, value } = constant;
  const tag = tagOf(type, value.tag);
  if (!tag) {
    // A tag that its own type lacks is an unresolved name.
    if (syntax.kind === 'tag' && !tagOf(writtenType(network, syntax.type), value.tag)) return undefined;
    return {
      span: syntax,
      message: `${receiver} takes a tag of ${showType(type)}, which has no ${code(value.tag)}`,
      hint: choices ? `write ${choices}` : undefined,
    };
  }
  if (!builds || tag.payload) return undefined;
  return {
    span: syntax,
    message: `${code(value.tag)} carries no payload, so ${code(to.node.name)} has nothing to put in it`,
    hint: `send ${code(network.textOf(syntax))} itself, without a \`Union\` node${choices && `, or build ${choices}`}`,
  };
}

export default defineRule({
  id: 'invalid-tag-sender',
  group: 'compile',
  severity: 'error',
  summary: 'A `Union` or `Switch` node is not sent the constant tag that it needs.',
  check: (file) =>
    concatMap(file.networks, (network) => tagReceivers(network).map((to) => faultOf(network, to))).filter(
      (report) => report !== undefined,
    ),
});
