import type { EntityRef, Import } from '../../syntax/index.js';
import type { Entity } from '../entities.js';
import type { FileModel } from '../file.js';
import type { Package } from './package.js';

/** Why a name leads nowhere. */
export type Unresolved = { readonly kind: 'unresolved' } & (
  | {
      /** The cause is reported elsewhere: a syntax error, a repeated name, a dependency that is not installed. */
      readonly reason: 'in-doubt';
    }
  | { readonly reason: 'no-import' }
  | { readonly reason: 'no-module' | 'no-package'; readonly import: Import }
  | { readonly reason: 'no-entity'; readonly package: Package }
  | { readonly reason: 'private'; readonly entity: Entity }
);

const IN_DOUBT: Unresolved = { kind: 'unresolved', reason: 'in-doubt' };

/** The name by which a file knows an import. */
export function qualifierOf({ alias, path }: Import): string {
  return alias?.text ?? path.text.slice(path.text.lastIndexOf('/') + 1);
}

export function followImport(file: FileModel, imported: Import): Package | Unresolved {
  const { program } = file;
  const prefix = imported.module?.text ?? 'std';
  let module = file.package.module;
  let found: Package | undefined;
  if (prefix === 'std' || !module) {
    found = program.libraryPackage(imported.path.text);
  } else {
    if (prefix !== '@') {
      if (!module.dependencyKeys.includes(prefix)) return { kind: 'unresolved', reason: 'no-module', import: imported };
      module = module.dependency(prefix);
      if (!module) return IN_DOUBT;
    }
    found = program.packageAt(module, imported.path.text);
  }
  return found ?? { kind: 'unresolved', reason: 'no-package', import: imported };
}

export function lookUp(file: FileModel, { qualifier, name: { text: name } }: EntityRef): Entity | Unresolved {
  if (!qualifier) {
    if (file.package.isInDoubt(name)) return IN_DOUBT;
    const entity = file.package.get(name) ?? file.program.libraryPackage('builtin')?.get(name);
    return entity ?? { kind: 'unresolved', reason: 'no-entity', package: file.package };
  }
  const imported = file.imports.get(qualifier.text);
  if (!imported)
    return file.lostQualifiers.has(qualifier.text) ? IN_DOUBT : { kind: 'unresolved', reason: 'no-import' };
  const target = followImport(file, imported);
  if ('reason' in target) return target;
  if (target.isInDoubt(name)) return IN_DOUBT;
  const entity = target.get(name);
  if (!entity) return { kind: 'unresolved', reason: 'no-entity', package: target };
  return entity.isPublic ? entity : { kind: 'unresolved', reason: 'private', entity };
}
