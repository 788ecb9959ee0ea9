import { constantAt, offersFrom, qualifierOf, sendersOf } from '../semantic/index.js';
import { docCommentOf } from '../syntax/index.js';
import { printType, unfold } from '../typesystem/index.js';

/**
 * What views ask of the layers above. The rest of this folder is loaded on demand and bundled apart, so by importing
 * these it would get a second copy of those layers, whose caches clash with the first. The engine hands them in.
 */
export const QUERIES = { constantAt, docCommentOf, offersFrom, printType, qualifierOf, sendersOf, unfold };

export type Queries = typeof QUERIES;
