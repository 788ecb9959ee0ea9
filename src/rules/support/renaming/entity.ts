import {
  borrowedNames,
  localReferencesTo,
  memoize,
  unreadWords,
  type Entity,
  type FileModel,
  type Package,
} from '../../../semantic/index.js';
import type { Fix, Span } from '../../../syntax/index.js';
import { ENTITY_CONVENTIONS, isUsableName, rename } from '../name-conventions.js';

/** The names of a package that nothing may be renamed from or to. */
const pinnedNames = memoize(({ files }: Package) => {
  const pinned = new Set(['Main', ...files.flatMap((file) => [...unreadWords(file), ...borrowedNames(file)])]);
  const wanted = new Set<string>();
  for (const { kind, name } of files.flatMap(({ entities }) => entities)) {
    const { pattern, convert } = ENTITY_CONVENTIONS[kind];
    if (pattern.test(name)) continue;
    // Two entities must not take one name in the same pass.
    if (wanted.has(convert(name))) pinned.add(convert(name));
    wanted.add(convert(name));
  }
  return pinned;
});

/** The components of unnamed nodes. Such a node is called after its component, so it would be renamed too. */
const namesakes = memoize(
  ({ components }: FileModel) =>
    new Set<Entity | undefined>(
      components.flatMap(({ instances }) => instances.flatMap(({ decl, entity }) => (decl.name ? [] : entity))),
    ),
);

/** Whether its name, and those of its ports, are used in its own file only. */
export function isLocal(entity: Entity): boolean {
  const { file, name } = entity;
  const { isLibrary, module, path } = file.package;
  if (entity.isPublic || (isLibrary && path === 'builtin') || !module?.packageAt(path)?.isComplete) return false;
  if (pinnedNames(file.package).has(name) || file.package.isInDoubt(name)) return false;
  return localReferencesTo(entity).every(({ owner }) => owner.file === file);
}

export function renameEntity(entity: Entity, name: string): Fix | undefined {
  const { file, decl } = entity;
  const isTaken =
    file.lookUp({ ...decl.name, qualifier: undefined, name: { ...decl.name, text: name } }).kind !== 'unresolved';
  if (!isUsableName(name) || isTaken || file.package.isInDoubt(name) || pinnedNames(file.package).has(name))
    return undefined;
  if (!isLocal(entity) || namesakes(file).has(entity)) return undefined;

  const references = localReferencesTo(entity);
  // A constraint is read in the file of each user, and a type parameter of the new name would capture the reference.
  if (references.some(({ site }) => site?.role === 'constraint' || site?.bindings.has(name))) return undefined;
  const declared: Span[] = 'overloads' in entity ? entity.overloads.map((overload) => overload.decl.name) : [decl.name];
  return rename([...declared, ...references.map(({ ref }) => ref.name)], name);
}
