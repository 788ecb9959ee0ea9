import type { Capability, Release } from '../../releases/index.js';
import type { Kind } from './kinds.js';

interface Word {
  readonly text: string;
  /** What the word is where it is a keyword, or `n`. */
  readonly kind: Kind;
}

// prettier-ignore
const KEYWORDS = new Map(Object.entries({
  pub: 'P', import: 'I', type: 'T', const: 'C', interface: 'N', def: 'D',
  struct: 's', enum: 'e', union: 'u', switch: 'w', true: 'b', false: 'b', _: '_',
}));

/** The keywords that only the releases with a capability reserve. */
export const RESERVED_BY: ReadonlyMap<string, Capability> = new Map([
  ['enum', 'enums'],
  ['union', 'taggedUnions'],
  ['switch', 'switchBlocks'],
  ['_', 'switchBlocks'],
]);

export function isReserved(keyword: string, release: Release): boolean {
  const capability = RESERVED_BY.get(keyword);
  return capability === undefined || release.has(capability);
}

/** Keeps the table from growing for as long as a language server runs. */
const MOST_WORDS = 50_000;
const words = new Map<string, Word>();

/** Equal words share one string, which keeps trees small and makes looking names up quick. */
export function wordOf(text: string): Word {
  let word = words.get(text);
  if (!word) {
    if (words.size >= MOST_WORDS) words.clear();
    word = { text, kind: KEYWORDS.get(text) ?? 'n' };
    words.set(text, word);
  }
  return word;
}
