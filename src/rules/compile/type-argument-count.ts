import { releasesWith } from '../../releases/index.js';
import { isParameter, namesIn, offersTo, type FileModel, type Instance, type Network } from '../../semantic/index.js';
import { remove, replace, unsafeFix, type TypeParam } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { otherReleasesNote } from '../support/library.js';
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
    yield { span: type, ...wording, severity: severityAt(site) };
  }
  for (const site of file.typeSites) {
    if (site.bindings.size === 0) continue;
    for (const type of namesIn(site.expr)) {
      if (type.args.length === 0 || !isParameter(type, site.bindings)) continue;
      yield { span: type, ...mismatch(type.ref.name.text, [], type.args.length), severity: severityAt(site) };
    }
  }
}

/** The argument that a node's senders call for. */
function likelyArgument(network: Network, { name, parent }: Instance): string | undefined {
  for (const port of (parent ? undefined : network.declared.get(name))?.inports ?? []) {
    const [offer] = offersTo(network, port.uses[0]);
    const type = offer && argumentFor(port, offer.type);
    if (type && type.kind !== 'unknown' && (type.alias || type.kind === 'instance' || type.kind === 'any'))
      return typeText(type);
  }
  return undefined;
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
  const args =
    given > typeParams.length ? kept.join(', ') : given === 0 ? likelyArgument(network, instance) : undefined;
  if (!args) return report;
  const text = `${name}<${args}>`;
  return { ...report, hint: `write ${code(text)}`, fix: unsafeFix(`Write ${code(text)}`, [replace(span, text)]) };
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
