import { mainOf, nearest, type Entity } from '../../semantic/index.js';
import { unsafeFix, type Fix, type Span } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { isCommented, removeParagraphs } from '../support/layout.js';
import { code, codeList } from '../support/words.js';
import { deadEntitiesOf } from './dead-entities.js';

export default defineRule({
  id: 'unused-entity',
  group: 'redundancy',
  severity: 'warning',
  summary: 'A private type, constant, interface or component is never used.',
  fix: 'unsafe',
  check(file) {
    const dead = deadEntitiesOf(file.package);
    if (dead.size === 0) return [];
    return file.entities.flatMap((entity) => {
      const users = dead.get(entity)?.users;
      return users ? reportOf(entity, users) : [];
    });
  },
});

function reportOf(entity: Entity, users: readonly Entity[]): Report {
  const others = users.filter((user) => user !== entity).map(({ name }) => name);
  const usage =
    others.length > 0
      ? `used only by ${codeList(others)}, which nothing else uses`
      : users.length > 0
        ? 'used only by itself'
        : mainOf(entity.file.package)
          ? 'never used'
          : 'private, and never used in its package';
  return {
    span: entity.decl.name,
    message: `the ${entity.kind === 'const' ? 'constant' : entity.kind} ${code(entity.name)} is ${usage}`,
    hint: hintFor(entity),
    fix: others.length === 0 ? removalOf(entity) : undefined,
  };
}

function hintFor({ kind, name, file }: Entity): string {
  // The package of a program may export nothing.
  if (mainOf(file.package)) return 'use it or remove it';
  if (kind === 'component' && nearest(name, ['Main'])) return 'call it `Main` if the program is to start there';
  return 'remove it, or mark it `pub` if other packages are to use it';
}

/** Unsafe because it may be work in progress. */
function removalOf(entity: Entity): Fix | undefined {
  const { tree, source } = entity.file;
  const decls: Span[] = 'overloads' in entity ? entity.overloads.map(({ decl }) => decl) : [entity.decl];
  if (decls.some((decl) => isCommented(tree, decl))) return undefined;
  return unsafeFix(`Remove ${code(entity.name)}`, removeParagraphs(source, decls));
}
