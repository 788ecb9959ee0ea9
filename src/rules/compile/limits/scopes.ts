// Names that the compiler looks up in the file that uses an entity, not in the one that declares it.
import {
  writtenConstantAt,
  isParameter,
  isResolvedByCompiler,
  namesIn,
  type ConstEntity,
  type FileModel,
  type Reference,
  type TypeEntity,
} from '../../../semantic/index.js';
import type { EntityRef, TypeParam } from '../../../syntax/index.js';
import type { Report } from '../../rule.js';
import { code } from '../../support/words.js';
import { tagReceivers } from '../types/tags.js';

/** Whether a name that `home` understands means nothing in `file`. */
const isLostIn = (file: FileModel, home: FileModel, ref: EntityRef): boolean => {
  const there = file.lookUp(ref);
  return there.kind === 'unresolved' && there.reason !== 'in-doubt' && home.lookUp(ref).kind !== 'unresolved';
};

function lostName(
  file: FileModel,
  { ref }: Reference,
  home: FileModel,
  lost: EntityRef,
  role: string,
  otherwise: string,
): Report {
  const name = home.source.slice(lost);
  const { qualifier } = ref;
  const declare = lost.qualifier
    ? `import ${code(lost.qualifier.text)} in this file too`
    : `declare a ${code(name)} in this package too`;
  return {
    span: ref,
    message: `the compiler looks for ${code(name)}, ${role} ${code(file.source.slice(ref))}, in this file and does not find it`,
    notes: [
      {
        message: `it is meant as ${qualifier ? `package ${code(qualifier.text)}` : 'that file'} knows it`,
        location: home.locate(lost),
      },
    ],
    hint: `${declare}, or ${otherwise}`,
  };
}

function constraintLimit(
  file: FileModel,
  reference: Reference,
  home: FileModel,
  typeParams: readonly TypeParam[],
): Report | undefined {
  const earlier = new Set<string>();
  for (const { name, constraint } of typeParams) {
    for (const type of constraint ? namesIn(constraint) : []) {
      if (!isParameter(type, earlier)) {
        if (isLostIn(file, home, type.ref))
          return lostName(
            file,
            reference,
            home,
            type.ref,
            'a constraint of',
            'spell the constraint out in builtin types',
          );
      } else if (reference.wants === 'node' && file.lookUp(type.ref).kind !== 'type') {
        return {
          span: reference.ref,
          message: `the compiler cannot make a node of ${code(reference.ref.name.text)}, because the constraint of ${code(name.text)} names the parameter ${code(type.ref.name.text)}`,
          notes: [{ message: 'the constraint', location: home.locate(type) }],
          hint: `constrain ${code(name.text)} by a declared type, or not at all`,
        };
      }
    }
    earlier.add(name.text);
  }
  return undefined;
}

/** For `const a T = b`, the compiler looks up `b`, and the type of the constant with the literal, in the user's file. */
function constantLimit(file: FileModel, reference: Reference, start: ConstEntity): Report | undefined {
  const { origin } = start;
  if (typeof origin === 'string' || reference.isIgnored) return undefined;
  let link: ConstEntity | undefined = start;
  // Within one file every name means the same, and the constant that leads out of it has the finding.
  for (; link && link.file !== file; link = link.next) {
    const { value, type } = link.decl;
    if (value.kind === 'const-name' && isLostIn(file, link.file, value.ref)) {
      return lostName(file, reference, link.file, value.ref, 'the value of', `define ${code(link.name)} by a literal`);
    }
    const lost =
      link === origin && reference.owner.kind === 'const'
        ? namesIn(type).find(({ ref }) => isLostIn(file, origin.file, ref))
        : undefined;
    if (lost)
      return lostName(
        file,
        reference,
        link.file,
        lost.ref,
        'the type of',
        `use ${code(`$${file.source.slice(reference.ref)}`)} in the network directly`,
      );
  }
  return undefined;
}

/** A union sender has the compiler read the union's payload types in the file of the network. */
function payloadLimit(file: FileModel, reference: Reference, union: TypeEntity): Report | undefined {
  const { body } = union.decl;
  if (body?.kind !== 'tagged-union' || union.file === file || !file.release.has('unionSenders')) return undefined;
  const lost = namesIn(body).find(({ ref }) => isLostIn(file, union.file, ref));
  return (
    lost && lostName(file, reference, union.file, lost.ref, 'a payload of', 'spell the payload out in builtin types')
  );
}

/** For the `tag` of a `Union` node, it reads the type before a constant's `::` there too. */
function builtTagLimit(file: FileModel, reference: Reference, { origin }: ConstEntity): Report | undefined {
  if (typeof origin === 'string' || origin.file === file) return undefined;
  const { value } = origin.decl;
  if (value.kind !== 'tag' || !isLostIn(file, origin.file, value.type.ref)) return undefined;
  const isBuilt = file.networks.flatMap(tagReceivers).some((to) => {
    const syntax = to.port.name === 'tag' ? writtenConstantAt(to)?.syntax : undefined;
    return syntax?.kind === 'const-name' && syntax.ref === reference.ref;
  });
  if (!isBuilt) return undefined;
  return lostName(file, reference, origin.file, value.type.ref, 'the union of', 'write the tag itself in the network');
}

const isConstrained = ({ constraint }: TypeParam): boolean => constraint !== undefined;

export function scopeLimits(file: FileModel): Report[] {
  const reports: Report[] = [];
  for (const reference of file.references) {
    const { target, wants, site } = reference;
    let report: Report | undefined;
    if (target.kind === 'const') {
      report =
        wants === 'const'
          ? (constantLimit(file, reference, target) ?? builtTagLimit(file, reference, target))
          : undefined;
    } else if (target.kind === 'type' && site?.role === 'sender' && target.decl.typeParams.length === 0) {
      report = payloadLimit(file, reference, target);
    } else if (
      target.kind !== 'unresolved' &&
      target.decl.typeParams.some(isConstrained) &&
      !('overloads' in target && target.overloads.length > 1)
    ) {
      report = constraintLimit(file, reference, target.file, target.decl.typeParams);
    }
    if (report && (!site || isResolvedByCompiler(site))) reports.push(report);
  }
  return reports;
}
