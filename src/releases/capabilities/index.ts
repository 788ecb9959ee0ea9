import { ANALYSIS } from './analysis.js';
import { BUILDING } from './building.js';
import { RUNTIME } from './runtime.js';
import { STYLE } from './style.js';
import { SYNTAX } from './syntax.js';

/** The capability table: every difference between releases, by name, with the releases that have it. */
export const CAPABILITIES = { ...SYNTAX, ...ANALYSIS, ...BUILDING, ...RUNTIME, ...STYLE };

export type Capability = keyof typeof CAPABILITIES;
