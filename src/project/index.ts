export type * from './module.js';
