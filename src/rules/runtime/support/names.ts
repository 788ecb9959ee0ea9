import type { Instance } from '../../../semantic/index.js';

/** The component or interface of a node, as its author wrote it: `streams.Map`. */
export const writtenName = ({ owner, decl }: Instance): string => owner.file.source.slice(decl.ref);
