import type { Release } from '../../releases/index.js';
import type { Tokens } from '../lexer/tokens.js';
import type { Fix, SourceFile } from '../source.js';
import type { ImportBlock, SyntaxFault } from '../tree.js';
import { insert, remove, safeFix } from './fixes.js';
import { onlyIn } from './wording.js';

/** A fault for each block after the first, where a file may have only one. */
export function importBlockFaults({ source }: Tokens, release: Release, blocks: readonly ImportBlock[]): SyntaxFault[] {
  // One without braces is reported for that.
  const [first, ...others] = blocks.filter(({ end }) => source.text[end - 1] === '}');
  if (!first || release.has('repeatedImportBlocks')) return [];
  return others.map((block) => ({
    span: { start: block.start, end: block.start + 'import'.length },
    message: onlyIn('several import blocks in one file', 'repeatedImportBlocks', release),
    hint: `move these imports into the block on line ${source.positionAt(first.start).line}`,
    fix: mergeInto(source, first, block),
  }));
}

function mergeInto(source: SourceFile, first: ImportBlock, block: ImportBlock): Fix | undefined {
  if (source.slice(block).includes('//') || block.imports.some(({ kind }) => kind === 'broken')) return undefined;
  const brace = first.end - 1;
  const lines = block.imports.map((item) => `\t${source.slice(item)}\n`).join('');
  const edits = [insert(brace, source.text[brace - 1] === '\n' ? lines : `\n${lines}`), remove(block)];
  return safeFix('Merge the import blocks', edits);
}
