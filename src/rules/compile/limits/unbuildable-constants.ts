// Well-formed constants whose message the compiler cannot build.
import { releasesWith } from '../../../releases/index.js';
import {
  buildFaultOf,
  componentsSending,
  isInProgram,
  partsOfConstant,
  type BuildFault,
  type ConstantPart,
  type ConstEntity,
  type FileModel,
} from '../../../semantic/index.js';
import type { Report } from '../../rule.js';
import { errorIf } from '../../support/severity.js';
import { code } from '../../support/words.js';
import { forbiddenConstantType } from '../types/literals.js';
import { EMPTY_LIST_HINT } from './constants.js';

type Wording = Pick<Report, 'message' | 'hint' | 'notes'>;

function describe(fault: Exclude<BuildFault, 'mistake'>, { literal, type, file }: ConstantPart): Wording {
  const form = literal.kind === 'tag' ? 'tag with a payload' : literal.kind;
  const cannot = `Neva ${file.release.name} cannot build`;
  const typeName = type && code(type.file.source.slice(type.expr));
  switch (fault) {
    case 'vague-type':
      return {
        message: `${cannot} a ${form} where a constant's type is ${typeName}`,
        hint: `declare the exact type in place of ${typeName}, with a struct where the items differ in type`,
      };
    case 'surplus-field':
      return {
        message: `${cannot} a ${form} in a field that the constant's type does not have`,
        hint: 'remove the field, or add it to the type',
      };
    case 'too-deep':
      return {
        message: `${cannot} a constant that goes this deep into a recursive type`,
        hint: "in the constant's type, write the upper levels out, as in `struct { kids list<Tree> }` for `Tree`",
      };
    case 'payload':
      return {
        message: `${cannot} a constant with a ${form} as the payload of a tag`,
        notes: [{ message: `it can in Neva ${releasesWith('typedPayloads')}` }],
        hint: 'make the payload a constant of its own, and send it through a `Union` node',
      };
    case 'empty-list':
      return {
        message: `${cannot} an empty list inside a constant`,
        notes: [{ message: `it can in Neva ${releasesWith('emptyListConstants')}` }],
        hint: EMPTY_LIST_HINT,
      };
  }
}

function limitOf(constant: ConstEntity): Report | undefined {
  for (const part of partsOfConstant(constant)) {
    const fault = buildFaultOf(part);
    if (!fault) continue;
    // A mistake has its own finding, and what lies below it means nothing.
    if (fault === 'mistake' || forbiddenConstantType(constant)) return undefined;
    const senders = componentsSending(constant);
    if (senders.length === 0 && !constant.isPublic) return undefined;
    const { notes = [], ...wording } = describe(fault, part);
    const { literal, written, file } = part;
    return {
      ...wording,
      span: written,
      notes:
        written === literal ? notes : [{ message: 'it is written here', location: file.locate(literal) }, ...notes],
      severity: errorIf(senders.some((sender) => isInProgram(sender))),
    };
  }
  return undefined;
}

export function unbuildableConstants(file: FileModel): Report[] {
  const reports: Report[] = [];
  for (const entity of file.entities) {
    const report = entity.kind === 'const' && limitOf(entity);
    if (report) reports.push(report);
  }
  return reports;
}
