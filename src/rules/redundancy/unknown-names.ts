import type { FileModel } from '../../semantic/index.js';
import type { EntityRef } from '../../syntax/index.js';

/** Each is held against every unused name, and with more of them the code is too far from right to judge. */
const MAX_UNKNOWN_NAMES = 50;

/** A node whose declaration is missing may be meant to use anything. */
const lacksNode = ({ networks }: FileModel): boolean =>
  networks.some(
    ({ addressFaults, hasLostText }) => !hasLostText && addressFaults.some(({ reason }) => reason === 'no-node'),
  );

/**
 * The different names that lead nowhere, and so may be typos of one that looks unused. Undefined if so much is unknown
 * that nothing can be called unused.
 */
export function unknownNames(files: readonly FileModel[]): EntityRef[] | undefined {
  const refs = new Map<string, EntityRef>();
  for (const { references, source } of files) {
    for (const { ref, target } of references) if (target.kind === 'unresolved') refs.set(source.slice(ref), ref);
  }
  return refs.size > MAX_UNKNOWN_NAMES || files.some(lacksNode) ? undefined : [...refs.values()];
}
