import type { FileModel, Instance } from '../../../semantic/index.js';

/** The component or interface of a node, as its author wrote it: `streams.Map`. */
export const writtenName = ({ owner, decl }: Instance): string => owner.file.source.slice(decl.ref);

/** The name of a component that was moved out of `builtin`, as the file's release has it. */
export const spellingIn = ({ program }: FileModel, builtin: string, moved: string): string =>
  program.libraryPackage('builtin')?.get(builtin) ? builtin : moved;
