import type { Broken, SourceFile } from '../../syntax/index.js';

export const NO_WORDS: ReadonlySet<string> = new Set();

/** The identifiers in text that could not be parsed. Whatever goes by one of them may have been declared or used there. */
export function wordsIn(source: SourceFile, lost: readonly Broken[]): ReadonlySet<string> {
  return lost.length === 0 ? NO_WORDS : new Set(lost.flatMap((span) => source.slice(span).match(/\w+/g) ?? []));
}

export const isBroken = (item: { readonly kind: string }): item is Broken => item.kind === 'broken';
