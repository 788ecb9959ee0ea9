import { docCommentOf, type EntityDecl, type SyntaxTree } from '../../syntax/index.js';
import { defineRule } from '../rule.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'missing-doc-comment',
  group: 'style',
  severity: 'warning',
  summary: 'A `pub` entity has no comment that says what it is for.',
  *check({ entities, tree }) {
    for (const entity of entities) {
      const decls = 'overloads' in entity ? entity.overloads.map(({ decl }) => decl) : [entity.decl];
      if (!entity.isPublic || decls.some((decl) => isDocumented(tree, decl))) continue;
      yield {
        span: entity.decl.name,
        message: `${code(entity.name)} is exported without a doc comment`,
        hint: 'say what it is for in a `//` comment directly above it',
      };
    }
  },
});

function isDocumented(tree: SyntaxTree, decl: EntityDecl): boolean {
  // No comment may stand between a directive and its `def`, so the one above the directive counts.
  const comments = docCommentOf(tree, { ...decl, name: { ...decl.name, start: decl.start } });
  return comments.some((comment) => /^\/\/\s*(?!neva-lint-)\S/.test(tree.source.slice(comment)));
}
