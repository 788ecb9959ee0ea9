// Keywords that are used as names.
import { groupBy } from '../group-by.js';
import { releasesWith, type Release } from '../../releases/index.js';
import { isReserved, RESERVED_BY } from '../lexer/words.js';
import type { Token } from '../lexer/tokens.js';
import type { ParseState, MinorFault } from '../parser/state.js';
import type { SyntaxFault } from '../tree.js';
import { replace, unsafeFix } from '../edits.js';

/** One fault for each word, however often it is used. */
export function keywordFaults(
  { tokens, fallbacks, skippedTexts }: ParseState,
  release: Release,
  keywordNames: readonly number[],
  minorFaults: readonly MinorFault[],
  isKept: (at: number) => boolean,
): SyntaxFault[] {
  const places = new Set([
    ...keywordNames.filter(isKept),
    ...minorFaults.flatMap(({ kind, at }) => (kind === 'keyword' ? at : [])),
  ]);
  const names = [...places]
    .sort((a, b) => a - b)
    .map((at) => tokens.at(at))
    .filter(({ text, start }) => isReserved(text, release) && !fallbacks.has(start))
    // A `_` may be the last case of a `switch` that a wrong brace has cut short.
    .filter(({ text }) => text !== '_' || skippedTexts.length === 0);
  return [...groupBy(names, ({ text }) => text).values()].map(keywordFault);
}

function keywordFault(uses: readonly Token[]): SyntaxFault {
  const span = uses[0] as Token;
  const capability = RESERVED_BY.get(span.text);
  const where = capability ? ` in Neva ${releasesWith(capability)}` : '';
  const other = span.text === '_' ? 'unused' : span.text === 'type' ? 'kind' : `${span.text}_`;
  const block = ['struct', 'enum', 'union', 'switch'].includes(span.text) ? ', or follow the keyword with `{ … }`' : '';
  return {
    span,
    message: `\`${span.text}\` is a keyword${where} and cannot be used as a name`,
    hint: `choose another name, such as \`${other}\`${block}`,
    fix: unsafeFix(
      `Rename it to \`${other}\``,
      uses.map((use) => replace(use, other)),
    ),
  };
}
