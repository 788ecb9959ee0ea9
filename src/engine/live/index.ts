// Not part of the engine's own index, so that a plain run does not load it.
export * from './live-linter.js';
