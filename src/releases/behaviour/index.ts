// How the library's components behave when they run, for the simulator: see `process.ts` for the language, and
// `table.ts` for which component is which.
export { asking } from './effects.js';
export * from './message.js';
export { drop, ender, idle, lottery, start } from './plumbing.js';
export * from './process.js';
export { eventOf, isStreamMessage, sampleOf, sendStream, type StreamEvent } from './streams.js';
export { behaviourOf } from './table.js';
export { printed } from './text.js';
