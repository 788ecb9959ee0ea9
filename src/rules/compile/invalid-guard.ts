import { isMain, type Instance, type Network } from '../../semantic/index.js';
import { insert, remove, unsafeFix, type Fix } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { otherReleasesNote } from '../support/library.js';
import { code } from '../support/words.js';

const isErr = ({ name }: { readonly name: string }): boolean => name === 'err';

const hasNoError = ({ callee, entity }: Instance): boolean =>
  (callee ? [callee] : entity?.overloads)?.every(({ outports }) => !outports.some(isErr)) ?? false;

function addErrorOutport({ component }: Network): Fix | undefined {
  const last = component.decl.outports.ports.at(-1);
  return last?.name && unsafeFix('Add the outport `err`', [insert(last.end, ', err error')]);
}

function* faultsOf(network: Network): Generator<Report> {
  const owner = code(network.component.name);
  // A missing `:err` is one mistake, however many guards need it.
  let lacksOutport = !network.output.port('in', 'err');
  for (const instance of network.instances) {
    const { decl, name, parent } = instance;
    const span = decl.guard;
    if (!span) continue;
    const written = parent
      ? undefined
      : network.declared
          .get(name)
          ?.port('out', 'err')
          ?.uses.find(({ address }) => address);
    if (hasNoError(instance)) {
      yield {
        span,
        message: `\`?\` passes errors on, but ${code(network.textOf(decl.ref))} has no \`err\` outport`,
        notes: otherReleasesNote(instance, ({ outports }) => outports.some(isErr), 'has one'),
        hint: 'remove the `?`',
        fix: unsafeFix('Remove the `?`', [remove(span)]),
      };
    } else if (written) {
      yield {
        span,
        message: `\`?\` passes ${code(`${name}:err`)} on, but the network connects it as well`,
        labels: [{ span: written.span, message: 'connected here' }],
        hint: network.output.port('in', 'err') ? 'remove either the `?` or that connection' : 'remove the `?`',
        fix: unsafeFix('Remove the `?`', [remove(span)]),
      };
    } else if (lacksOutport) {
      lacksOutport = false;
      const handle = `remove the \`?\` and connect ${code(`${name}:err`)}`;
      yield {
        span,
        message: `\`?\` passes errors to \`:err\`, but ${owner} has no such outport`,
        hint: isMain(network.component)
          ? `\`Main\` cannot have one, so ${handle}`
          : `add \`err error\` to the outports of ${owner}, or ${handle}`,
        fix: isMain(network.component) ? unsafeFix('Remove the `?`', [remove(span)]) : addErrorOutport(network),
      };
    }
  }
}

export default defineRule({
  id: 'invalid-guard',
  group: 'compile',
  severity: 'error',
  summary: 'The error guard `?` has no error to pass on, or nowhere to pass it.',
  fix: 'unsafe',
  *check(file) {
    for (const network of file.networks)
      if (network.instances.some(({ isGuarded }) => isGuarded)) yield* faultsOf(network);
  },
});
