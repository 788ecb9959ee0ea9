export { docCommentOf } from './doc-comment.js';
export { insert, remove, replace, safeFix, unsafeFix } from './edits.js';
export { MAX_NESTING } from './parser/state.js';
export { parse, parseType } from './parse.js';
export * from './source.js';
export type * from './tree.js';
