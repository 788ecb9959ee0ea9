export { docCommentOf } from './doc-comment.js';
export { byPosition, editText, fitsFile, insert, remove, replace, safeFix, unsafeFix } from './edits.js';
export { withComments, type Commented } from './format/comments.js';
export { format } from './format/format.js';
export { MAX_NESTING } from './parser/state.js';
export { parse, parseType } from './parse.js';
export * from './source.js';
export type * from './tree.js';
export { groupBy } from './group-by.js';
