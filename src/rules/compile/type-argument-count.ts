import { releasesWith } from '../../releases/index.js';
import {
  hasUnknownPart,
  isParameter,
  namesIn,
  offersTo,
  promisedPorts,
  type FileModel,
  type Instance,
  type Network,
} from '../../semantic/index.js';
import { remove, replace, unsafeFix, type TypeParam } from '../../syntax/index.js';
import { defineRule, firstThatWorks, type Advice, type Report } from '../rule.js';
import { otherReleasesNote } from '../support/library.js';
import { retype } from '../support/network-edit.js';
import { severityAt } from '../support/severity.js';
import { typeText } from '../support/show.js';
import { code, counted } from '../support/words.js';
import { argumentFor } from './types/advice.js';

function mismatch(name: string, parameters: readonly TypeParam[], given: number): { message: string; hint: string } {
  const template =
    parameters.length > 0 ? `${name}<${parameters.map((parameter) => parameter.name.text).join(', ')}>` : name;
  return {
    message: `${code(name)} takes ${counted(parameters.length, 'type argument')}, but is given ${given || 'none'}`,
    hint: `write ${code(template)}${parameters.length > 0 ? ', with a type in place of each parameter' : ''}`,
  };
}

function* inTypes(file: FileModel): Generator<Report> {
  for (const { type, site, target } of file.references) {
    if (!type || !site || target.kind !== 'type' || target.decl.typeParams.length === type.args.length) continue;
    const wording = mismatch(file.source.slice(type.ref), target.decl.typeParams, type.args.length);
    const kept = type.args.slice(0, target.decl.typeParams.length).map((argument) => file.source.slice(argument));
    const text = file.source.slice(type.ref) + (kept.length > 0 ? `<${kept.join(', ')}>` : '');
    const surplus = kept.length < type.args.length && {
      hint: `write ${code(text)}`,
      fix: unsafeFix(`Write ${code(text)}`, [replace(type, text)]),
    };
    yield { span: type, ...wording, ...surplus, severity: severityAt(site) };
  }
  for (const site of file.typeSites) {
    if (site.bindings.size === 0) continue;
    for (const type of namesIn(site.expr)) {
      if (type.args.length === 0 || !isParameter(type, site.bindings)) continue;
      yield { span: type, ...mismatch(type.ref.name.text, [], type.args.length), severity: severityAt(site) };
    }
  }
}

/** The argument that the senders of a node call for, or the interface that a dependency fills. */
function likelyArgument(network: Network, instance: Instance): string | undefined {
  const ports = (instance.parent ? undefined : network.declared.get(instance.name))?.inports ?? [];
  const sent = ports.flatMap((port) => offersTo(network, port.uses[0]).map(({ type }) => argumentFor(port, type)));
  const promised = promisedPorts(instance).flatMap(({ direction, type }) => (direction === 'in' ? type : []));
  const type = [...sent, ...promised].find(
    (one) => one && !hasUnknownPart(one) && (one.alias || one.kind === 'instance' || one.kind === 'any'),
  );
  return type && typeText(type);
}

function onNode(network: Network, instance: Instance): Report | undefined {
  const { callee, decl, overloadFailure } = instance;
  const { file } = network;
  // Where no overload takes that many, the count is the reason why none was chosen.
  const overloads = callee && !overloadFailure ? [callee] : (instance.entity?.overloads ?? []);
  const [first] = overloads;
  const given = decl.typeArgs.length;
  if (!first || overloads.some((overload) => overload.decl.typeParams.length === given)) return undefined;
  if (instance.hasImplicitArgument && !instance.needsWrittenArgument) return undefined;

  const name = file.source.slice(decl.ref);
  const { typeParams } = first.decl;
  const span = { start: decl.ref.start, end: (decl.typeArgsSpan ?? decl.ref).end };
  const notes = otherReleasesNote(
    instance,
    (other) => other.typeParams.length === given,
    `takes ${counted(given, 'type argument')}`,
  );
  if (given === 0 && typeParams.length === 1 && !file.release.has('implicitAnyArgument')) {
    notes.push({
      message: `an omitted type argument means \`any\` only in Neva ${releasesWith('implicitAnyArgument')}`,
    });
  }
  const report = { span, notes, ...mismatch(name, typeParams, given) };
  if (typeParams.length === 0 && decl.typeArgsSpan) {
    return { ...report, fix: unsafeFix('Remove the type arguments', [remove(decl.typeArgsSpan)]) };
  }
  const kept = decl.typeArgs.slice(0, typeParams.length).map((argument) => file.source.slice(argument));
  const writing = (args: string | undefined): Advice | undefined =>
    args === undefined ? undefined : { ...retype(instance, args), hint: `write ${code(`${name}<${args}>`)}` };
  if (given > typeParams.length) return { ...report, ...writing(kept.join(', ')) };
  if (given > 0 || typeParams.length > 1) return report;
  const likely = writing(likelyArgument(network, instance));
  return { ...report, ...firstThatWorks(likely, writing('any'), !likely && { hint: report.hint }) };
}

export default defineRule({
  id: 'type-argument-count',
  group: 'compile',
  severity: 'error',
  summary: 'A type or node has more or fewer type arguments than it has parameters.',
  fix: 'unsafe',
  *check(file) {
    yield* inTypes(file);
    for (const network of file.networks) {
      for (const instance of network.instances) {
        const report = onNode(network, instance);
        if (report) yield report;
      }
    }
  },
});
