export * from './capabilities/index.js';
export * from './library-effects.js';
export * from './library-gaps.js';
export * from './firing/index.js';
export * from './history.js';
export * from './library.js';
export * from './range.js';
export * from './release.js';
