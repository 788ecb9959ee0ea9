import type { FileModel } from '../../semantic/index.js';
import type { EntityRef } from '../../syntax/index.js';

/** Each is held against every unused name, and with more of them the code is too far from right to judge. */
const MAX_UNKNOWN_NAMES = 50;

/** The different names that lead nowhere, and so may be typos of one that looks unused. Undefined if there are too many. */
export function unknownNames(files: readonly FileModel[]): EntityRef[] | undefined {
  const refs = new Map<string, EntityRef>();
  for (const { references, source } of files) {
    for (const { ref, target } of references) if (target.kind === 'unresolved') refs.set(source.slice(ref), ref);
  }
  return refs.size > MAX_UNKNOWN_NAMES ? undefined : [...refs.values()];
}
