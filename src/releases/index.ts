export * from './capabilities/index.js';
export * from './forms.js';
export * from './history.js';
export * from './library.js';
export * from './migrations.js';
export * from './range.js';
export * from './release.js';
export * from './traits/index.js';
