// The host on Node. No folder before this one may use Node.
export * from './encoding.js';
export * from './host.js';
export * from './lazy-library.js';
export { writeAtomically } from './replace-file.js';
