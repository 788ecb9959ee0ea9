import type { EntityRef, TypeExpr } from '../../syntax/index.js';
import { memoize, namesIn, type Entity, type FileModel } from '../index.js';

const refsIn = (type: TypeExpr | undefined): EntityRef[] => (type ? namesIn(type).map(({ ref }) => ref) : []);

/**
 * The names and qualifiers that are written elsewhere, but that the compiler looks up in this file. So the file may
 * need an import or an entity that it never mentions.
 */
export const borrowedNames = memoize((file: FileModel): ReadonlySet<string> => {
  const used = new Set(file.references.flatMap(({ target }) => (target.kind === 'unresolved' ? [] : target)));
  const choosesOverloads = [...used].some((entity) => entity.kind === 'component' && entity.overloads.length > 1);
  const refs: EntityRef[] = [];
  for (const entity of used) {
    if (entity.kind === 'const' && entity.next) used.add(entity.next);
    if (entity.file !== file) refs.push(...readByUser(entity, choosesOverloads));
  }
  return new Set(refs.map(({ qualifier, name }) => (qualifier ?? name).text));
});

/** Constraints, the definitions of constants and, to choose overloads, the types of ports. */
function readByUser(entity: Entity, choosesOverloads: boolean): EntityRef[] {
  if (entity.kind === 'const') {
    const { type, value } = entity.decl;
    return [...refsIn(type), ...(value.kind === 'const-name' ? [value.ref] : [])];
  }
  const signatures = entity.kind === 'type' ? [] : entity.overloads;
  const parameters =
    entity.kind === 'type' ? entity.decl.typeParams : signatures.flatMap(({ decl }) => decl.typeParams);
  const ports = choosesOverloads ? signatures.flatMap(({ inports, outports }) => [...inports, ...outports]) : [];
  return [...parameters.map(({ constraint }) => constraint), ...ports.map(({ decl }) => decl.type)].flatMap(refsIn);
}
