import {
  directiveOf,
  genericDeclsOf,
  memoize,
  namesIn,
  nearest,
  unreadWords,
  type Entity,
  type FileModel,
} from '../../semantic/index.js';
import type { ComponentDecl, InterfaceDecl, TypeDecl } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'unused-type-parameter',
  group: 'redundancy',
  severity: 'warning',
  summary: 'A type parameter is never used.',
  check(file) {
    const reports: Report[] = [];
    for (const entity of file.entities) {
      for (const decl of genericDeclsOf(entity)) if (!isOpaque(decl)) reports.push(...checkDecl(entity, decl));
    }
    return reports;
  },
});

/** What the runtime does with the parameters of a base type or a native component is not written down. */
function isOpaque(decl: TypeDecl | InterfaceDecl | ComponentDecl): boolean {
  if (decl.kind === 'interface') return false;
  return (
    !decl.body || (decl.kind === 'component' && Boolean(directiveOf(decl, 'extern') ?? directiveOf(decl, 'autoports')))
  );
}

/** The types that each declaration writes. Overloads are one entity, so they are told apart by position. */
const typesByDecl = memoize(({ tree, typeSites }: FileModel) => {
  const pending = typeSites.map(({ expr }) => expr).sort((a, b) => b.start - a.start);
  return new Map(
    tree.declarations.map((decl) => [
      decl,
      pending.splice(pending.findLastIndex(({ start }) => start >= decl.end) + 1),
    ]),
  );
});

function checkDecl(entity: Entity, decl: TypeDecl | InterfaceDecl | ComponentDecl): Report[] {
  const { file } = entity;
  const refs = (typesByDecl(file).get(decl) ?? []).flatMap(namesIn).flatMap(({ ref }) => (ref.qualifier ? [] : ref));
  const used = new Set(refs.map(({ name }) => name.text));
  const unused = decl.typeParams.filter(({ name }) => !used.has(name.text) && !unreadWords(file).has(name.text));
  if (unused.length === 0) return [];

  const declared = new Set(decl.typeParams.map(({ name }) => name.text));
  const unknown = refs.filter((ref) => !declared.has(ref.name.text) && file.lookUp(ref).kind === 'unresolved');
  // Any short name that is unknown may be meant as the parameter: `U` for `T`.
  const isMisspelt = (name: string): boolean =>
    unknown.some(({ name: { text } }) => text.length <= 2 || nearest(text, [name]));
  return unused
    .filter(({ name }) => !isMisspelt(name.text))
    .map(({ name }) => ({
      span: name,
      message: `the type parameter ${code(name.text)} of ${code(entity.name)} is never used`,
      hint: `use it in place of the type that it stands for, or remove it and the argument that each user of ${code(entity.name)} gives it`,
    }));
}
