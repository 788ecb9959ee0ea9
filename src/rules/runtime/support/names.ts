import type { FileModel, Instance } from '../../../semantic/index.js';
import { nameIn } from '../../support/library.js';

/** The component or interface of a node, as its author wrote it: `streams.Map`. */
export const writtenName = ({ owner, decl }: Instance): string => owner.file.source.slice(decl.ref);

/** What the file's release calls a library component that has moved. */
export const spellingIn = ({ release }: FileModel, libraryName: string): string =>
  nameIn(release, libraryName) ?? libraryName;
