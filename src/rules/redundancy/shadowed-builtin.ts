import { libraryOf, type LibraryEntity } from '../../releases/index.js';
import { genericDeclsOf, type Entity } from '../../semantic/index.js';
import type { Name } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'shadowed-builtin',
  group: 'redundancy',
  severity: 'warning',
  summary: 'An entity or type parameter hides a builtin of the same name.',
  check(file) {
    const reports: Report[] = [];
    const builtins = libraryOf(file.release).get('builtin');
    if (file.package.isLibrary && file.package.path === 'builtin') return reports;
    for (const entity of file.entities) {
      const hidden = builtins?.get(entity.name);
      // An export is named for its users, who write a qualifier: `http.Get`.
      if (hidden?.public && (hidden.kind === 'type' || !entity.isPublic)) reports.push(hidingEntity(entity, hidden));
      for (const { typeParams } of genericDeclsOf(entity)) {
        for (const { name } of typeParams) {
          const type = builtins?.get(name.text);
          if (type?.public && type.kind === 'type') reports.push(hidingParameter(entity, name));
        }
      }
    }
    return reports;
  },
});

function hidingEntity({ decl, name, kind }: Entity, hidden: LibraryEntity): Report {
  const isBaseType = kind === 'type' && hidden.kind === 'type' && hidden.type === null;
  return {
    span: decl.name,
    message: `${code(name)} hides the builtin ${hidden.kind} of that name in every file of its package`,
    hint: 'give it another name',
    notes: isBaseType
      ? [
          {
            message: `the compiler also reads ${code(name)} in this sense inside the types of other packages that are used here`,
          },
        ]
      : undefined,
  };
}

function hidingParameter(owner: Entity, name: Name): Report {
  return {
    span: name,
    message: `the type parameter ${code(name.text)} hides the builtin type of that name in ${code(owner.name)}`,
    hint: `give it another name; to accept only that type, write ${code(`T ${name.text}`)}`,
  };
}
