// `Type::Tag(payload)`, and the ports that take a tag.
import {
  argumentOf,
  baseName,
  concatMap,
  writtenConstantAt,
  isUnionAware,
  memoize,
  resolveWritten,
  stopsBuild,
  tagOf,
  takesTag,
  type Endpoint,
  type FileModel,
  type Network,
  type TypeSite,
} from '../../../semantic/index.js';
import type { Span } from '../../../syntax/index.js';
import { unfold } from '../../../typesystem/index.js';
import type { Report } from '../../rule.js';
import { errorIf } from '../../support/severity.js';
import { showType } from '../../support/show.js';
import { code } from '../../support/words.js';
import { literalFaults } from './literals.js';

/** The receivers whose tag the compiler needs to know: `tag` of a `Union`, and a `Switch` case whose outport is used. */
export const tagReceivers = memoize((network: Network): Endpoint[] => {
  const receivers: Endpoint[] = [];
  for (const node of network.declared.values()) {
    const isSwitch = isUnionAware(network, node, 'switch');
    if ((!isSwitch && !isUnionAware(network, node, 'union')) || unfold(argumentOf(node)).kind !== 'tagged-union')
      continue;
    const used = new Set(node.port('out', 'case')?.uses.map(({ slot }) => slot));
    for (const to of concatMap(node.inports, ({ uses }) => uses)) {
      if (takesTag(network, to) && (!isSwitch || (used.has(to.slot) && typeof to.slot === 'number')))
        receivers.push(to);
    }
  }
  return receivers;
});

const tagsSentToNodes = memoize(
  (file: FileModel) =>
    new Set<Span | undefined>(file.networks.flatMap(tagReceivers).map((to) => writtenConstantAt(to)?.syntax)),
);

const checksTagLiterals = ({ release }: FileModel): boolean =>
  release.has('unionSenders') || release.has('narrowTagLiterals');

/** Whether the compiler looks up the tag of a literal. */
export function isTagChecked(file: FileModel, { role, tagged }: TypeSite): boolean {
  return role === 'sender' && (checksTagLiterals(file) || tagsSentToNodes(file).has(tagged));
}

const patternsOf = memoize(
  (file: FileModel) =>
    new Set<Span | undefined>(
      file.networks
        .flatMap(({ nodes }) => nodes.flatMap(({ form }) => (form.kind === 'switch' ? form.syntax.cases : [])))
        .flatMap(({ stages: [pattern] }): readonly (Span | undefined)[] =>
          pattern?.kind === 'fan' ? pattern.items : [pattern],
        ),
    ),
);

/** Tag literals whose type has no tags, or whose payload does not suit the tag. */
export function* tagLiteralFaults(file: FileModel): Generator<Report> {
  for (const site of file.typeSites) {
    const { tagged, expr, role, bindings } = site;
    if (!tagged) continue;
    const type = unfold(resolveWritten(file, expr, bindings));
    const name = `${file.source.slice(expr)}::${tagged.tag.text}`;
    const isRefused = role === 'sender' && checksTagLiterals(file);
    if (!['enum', 'tagged-union', 'unknown'].includes(type.kind)) {
      const passes = ['bool', 'int', 'float', 'string'].includes(baseName(type) ?? '');
      const kind = file.release.has('enums') ? 'an enum' : 'a union';
      yield {
        span: expr,
        message: `${code(file.source.slice(expr))} is not ${kind}, so there is no ${code(name)}`,
        hint: `name ${kind} before \`::\``,
        severity: errorIf(isRefused || (role === 'sender' && !passes)),
      };
    }
    const tag = tagOf(type, tagged.tag.text);
    const { payload } = tagged;
    if (!tag) continue;
    if (payload && !tag.payload) {
      const severity = errorIf((isRefused && file.release.has('narrowTagLiterals')) || stopsBuild(file, payload));
      yield { span: payload, message: `${code(name)} carries no payload`, hint: `write ${code(name)} alone`, severity };
    } else if (
      tag.payload &&
      !payload &&
      isRefused &&
      file.release.has('unionSenders') &&
      !patternsOf(file).has(tagged)
    ) {
      yield {
        span: tagged,
        message: `${code(name)} needs a payload of type ${showType(tag.payload)}`,
        hint: `write ${code(`${name}(…)`)}`,
      };
    } else if (tag.payload && tagged.kind === 'tag' && tagged.payload) {
      const place = {
        what: `the payload of ${code(name)}`,
        isChecked: isRefused,
        bindings,
        convertsInts: role !== 'sender',
      };
      yield* literalFaults(file, tagged.payload, tag.payload, place);
    }
  }
}
