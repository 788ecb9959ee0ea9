// Constants and literals that a release cannot hold.
import { releasesWith } from '../../../releases/index.js';
import { baseName, type FileModel } from '../../../semantic/index.js';
import type { Report } from '../../rule.js';
import { showType } from '../../support/show.js';
import { forbiddenConstantType } from '../types/literals.js';

export const EMPTY_LIST_HINT = 'give the list an item, or move to a release that has empty lists';

const WAYS_OUT = {
  any: {
    capability: 'uncheckedConstantTypes',
    hint: "declare the literal's own type; it fits an `any` port all the same",
  },
  maybe: { capability: 'uncheckedConstantTypes', hint: 'declare the type of the value itself' },
  union: {
    capability: 'unionConstants',
    hint: "declare the literal's own type, or write a tag in the network instead",
  },
} as const;

export function constantLimits(file: FileModel): Report[] {
  const reports: Report[] = [];
  const { release } = file;
  for (const entity of file.entities) {
    if (entity.kind !== 'const') continue;
    const { decl, declaredType } = entity;
    const forbidden = forbiddenConstantType(entity);
    if (forbidden) {
      const { capability, hint } = WAYS_OUT[forbidden];
      reports.push({
        span: decl.type,
        message: `a constant cannot be of type ${showType(declaredType)} in Neva ${release.name}`,
        notes: [{ message: `it can in Neva ${releasesWith(capability)}` }],
        hint,
      });
    } else if (decl.value.kind === 'list' && decl.value.items.length === 0 && !release.has('emptyListConstants')) {
      if (baseName(declaredType) !== 'list') continue;
      reports.push({
        span: decl.value,
        message: `a constant cannot be an empty list in Neva ${release.name}`,
        notes: [{ message: `it can in Neva ${releasesWith('emptyListConstants')}` }],
        hint: EMPTY_LIST_HINT,
      });
    }
  }
  return reports;
}
