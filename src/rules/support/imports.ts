// Edits that let a file name an entity of another package.
import type { FileModel } from '../../semantic/index.js';
import { indentationAt, insert, replace, type Span, type TextEdit } from '../../syntax/index.js';
import { holdsComment, insertLineAfter } from './layout.js';

/** Adds a path to the file's last import block, in sorted order, or starts a block. */
export function importEdit({ tree, source }: FileModel, path: string): TextEdit {
  const block = tree.importBlocks.at(-1);
  if (!block) return insert(source.text.startsWith('\uFEFF') ? 1 : 0, `import {\n\t${path}\n}\n\n`);
  // The standard library comes first, then other modules, and then this one.
  const sortKey = (text: string): string => `${text.startsWith('@:') ? 2 : text.includes(':') ? 1 : 0}${text}`;
  const keyOf = (item: Span): string => sortKey(source.slice(item).split(/\s+/).at(-1) ?? '');
  const { imports } = block;
  const [first] = imports;
  if (first && source.slice({ start: block.start, end: first.start }).includes('\n')) {
    const previous = imports.findLast((item) => keyOf(item) < sortKey(path));
    const indentation = indentationAt(source, first.start);
    return insertLineAfter(
      source,
      previous ?? { start: block.start, end: source.text.indexOf('{', block.start) + 1 },
      indentation + path,
    );
  }
  if (holdsComment(tree, block)) return insert(source.text.indexOf('{', block.start) + 1, `\n\t${path}\n`);
  const lines = imports.map((item) => source.slice(item));
  lines.splice(imports.findLastIndex((item) => keyOf(item) < sortKey(path)) + 1, 0, path);
  return replace(block, `import {\n${lines.map((line) => `\t${line}\n`).join('')}}`);
}

/** How a file writes an entity of a package, and the edit that imports the package if the file does not yet. */
export function referenceTo(file: FileModel, path: string, name: string): { text: string; imports: TextEdit[] } {
  if (path === 'builtin' && !file.package.get(name)) return { text: name, imports: [] };
  const known = [...file.imports].find(([, item]) => item.path.text === path)?.[0];
  return { text: `${known ?? path.replace(/^.*\//, '')}.${name}`, imports: known ? [] : [importEdit(file, path)] };
}
