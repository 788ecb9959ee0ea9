import type { Entity } from '../../semantic/index.js';
import type { ComponentDecl, InterfaceDecl, TypeDecl } from '../../syntax/index.js';

const NONE: readonly never[] = [];

/** The declarations of an entity that have type parameters. */
export function genericDeclsOf(entity: Entity): readonly (TypeDecl | InterfaceDecl | ComponentDecl)[] {
  if (entity.kind === 'const') return NONE;
  const isPlain = entity.decl.typeParams.length === 0 && (entity.kind === 'type' || entity.overloads.length === 1);
  if (isPlain) return NONE;
  if (entity.kind === 'type') return [entity.decl];
  return entity.overloads.map(({ decl }) => decl).filter(({ typeParams }) => typeParams.length > 0);
}
