import {
  borrowedNames,
  followImport,
  isBroken,
  nearest,
  qualifierOf,
  unknownNames,
  unreadWords,
  type FileModel,
} from '../../semantic/index.js';
import { safeFix, type Import, type ImportBlock, type TextEdit } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { holdsComment, removeEntries, removeParagraphs } from '../support/layout.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'unused-import',
  group: 'redundancy',
  severity: 'warning',
  summary: 'A file imports a package and uses nothing from it.',
  fix: 'safe',
  check(file) {
    if (file.imports.size === 0) return [];
    const used = new Set<string>();
    for (const { ref } of file.references)
      if (ref.qualifier && file.imports.has(ref.qualifier.text)) used.add(ref.qualifier.text);
    return used.size === file.imports.size ? [] : reportsFor(file, unusedImports(file, used));
  },
});

/** Leaves out the imports that are at fault in another way, or that a faulty name was probably meant to use. */
function unusedImports(file: FileModel, used: ReadonlySet<string>): Set<Import> {
  const written = file.tree.importBlocks.flatMap(({ imports }) =>
    imports.flatMap((item) => (isBroken(item) ? [] : item)),
  );
  const repeated = new Set(written.filter((item) => file.imports.get(qualifierOf(item)) !== item).map(qualifierOf));
  const unknown = unknownNames([file])?.filter(({ qualifier }) => !used.has(qualifier?.text ?? ''));
  if (!unknown) return new Set();
  const isUnused = (item: Import): boolean => {
    const name = qualifierOf(item);
    if ([used, repeated, unreadWords(file), borrowedNames(file)].some((names) => names.has(name))) return false;
    const target = followImport(file, item);
    if ('reason' in target) return target.reason === 'in-doubt';
    return !unknown.some((ref) => target.get(ref.name.text) ?? nearest((ref.qualifier ?? ref.name).text, [name]));
  };
  return new Set(written.filter(isUnused));
}

function* reportsFor(file: FileModel, unused: ReadonlySet<Import>): Generator<Report> {
  for (const block of file.tree.importBlocks) {
    const items = block.imports.filter((item): item is Import => !isBroken(item) && unused.has(item));
    const whole = items.length === block.imports.length ? removeBlock(file, block) : undefined;
    for (const item of items) {
      yield {
        span: item,
        message: `the import ${code(qualifierOf(item))} is never used`,
        hint: 'remove it',
        fix: safeFix('Remove the import', whole ?? removeEntries(file.source, [item])),
      };
    }
  }
}

const removeBlock = ({ tree, source }: FileModel, block: ImportBlock): TextEdit[] | undefined =>
  holdsComment(tree, block) ? undefined : removeParagraphs(source, [block]);
