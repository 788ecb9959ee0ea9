// The layout of an import block: sorted, and in three groups.
import { remove, replace } from '../edits.js';
import type { Fix, TextEdit } from '../source.js';
import type { Broken, Import, ImportBlock, SyntaxTree } from '../tree.js';
import { linesOf, withComments, type Commented } from './comments.js';
import { render, type Doc } from './document.js';

type Text = Pick<SyntaxTree, 'source' | 'comments'>;

/** `alias module:path` */
interface Entry {
  readonly alias: string | undefined;
  readonly target: string;
}

/** The standard library, then dependencies, then the module itself. */
const groupOf = ({ target }: Entry): number => (target.startsWith('@:') ? 2 : target.includes(':') ? 1 : 0);

/** Blank lines stand between the groups once one of them is this long. */
const LONG_GROUP = 3;

function entryOf({ source }: Text, item: Import | Broken): Entry {
  if (item.kind === 'broken') return { alias: undefined, target: source.slice(item) };
  return { alias: item.alias?.text, target: `${item.module ? `${item.module.text}:` : ''}${item.path.text}` };
}

/** One block with the imports of several, and their comments. */
export function importBlockDoc(tree: Text, blocks: readonly ImportBlock[]): Doc {
  const entries = blocks
    .flatMap((block) => withComments(tree, block, block.imports))
    .map(({ above, item, beside }): Commented<Entry> => {
      return { above: above.filter((line) => line !== ''), item: item && entryOf(tree, item), beside };
    });
  const targetOf = ({ item }: Commented<Entry>): string => item?.target ?? '';
  const sorted = entries.toSorted((a, b) => Number(targetOf(a) > targetOf(b)) - Number(targetOf(a) < targetOf(b)));
  const groups = [0, 1, 2]
    .map((group) => sorted.filter(({ item }) => item && groupOf(item) === group))
    .filter(({ length }) => length > 0);
  const gap = groups.some(({ length }) => length >= LONG_GROUP) ? [''] : [];
  const print = ({ alias, target }: Entry): Doc[] => [alias ? `${alias} ${target}` : target];
  const lines = [
    ...groups.flatMap((group, index) => [...(index > 0 ? gap : []), ...linesOf(group, print)]),
    ...entries.flatMap(({ above, item }) => (item ? [] : above)),
  ];
  return ['import ', lines.length > 0 ? { lines } : '{}'];
}

/** Rewrites the first of the blocks so that it holds all their imports, and removes the others. */
export function importLayoutFix(title: string, tree: Text, blocks: [ImportBlock, ...ImportBlock[]]): Fix | undefined {
  const imports = blocks.flatMap((block) => block.imports);
  if (imports.some(({ kind }) => kind === 'broken')) return undefined;
  const [first, ...others] = blocks;
  const merged = render([importBlockDoc(tree, blocks)], { lineEnd: '\n', hasTrailingCommas: false });
  const { text } = tree.source;
  const withBlanksBefore = ({ start, end }: ImportBlock): TextEdit => {
    const kept = text.slice(0, start).trimEnd().length;
    // Text after the block would otherwise run into the line above, which may end in a comment.
    return remove({ start: /^[ \t]*(?:[\r\n]|$)/.test(text.slice(end)) ? kept : start, end });
  };
  // Of two imports with one name the last wins, which sorting could change.
  const names = imports.map(
    (item) => (item as Import).alias?.text ?? entryOf(tree, item).target.replace(/^.*[:/]/, ''),
  );
  const edits = [replace(first, merged.trimEnd()), ...others.map(withBlanksBefore)];
  return { title, edits, safe: new Set(names).size === new Set(imports.map((item) => tree.source.slice(item))).size };
}
