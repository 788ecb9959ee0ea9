export * from './source.js';
export type * from './tree.js';
