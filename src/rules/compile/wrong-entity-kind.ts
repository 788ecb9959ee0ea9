import type { Entity, Reference } from '../../semantic/index.js';
import { replace, unsafeFix } from '../../syntax/index.js';
import { unfold } from '../../typesystem/index.js';
import { defineRule, firstThatWorks, type Advice } from '../rule.js';
import { errorIf, severityAt } from '../support/severity.js';
import { code } from '../support/words.js';
import { isOfKind, WANTED } from './names/entities.js';
import { isLookedUp } from './names/imports.js';

const ARTICLES = { type: 'a type', const: 'a constant', interface: 'an interface', component: 'a component' } as const;

function hintFor({ wants }: Reference, entity: Entity, name: string): string {
  if (wants === 'type' && entity.kind === 'const')
    return `write its type, ${code(entity.file.source.slice(entity.decl.type))}`;
  if (wants === 'type')
    return `name a type; to pass ${code(name)} to a node, inject it in braces: ${code(`{${name}}`)}`;
  if (wants === 'node' && entity.kind === 'const')
    return `a constant needs no node: write ${code(`$${name}`)} in a connection`;
  if (wants === 'node')
    return `name a component or an interface; a struct is built by a node ${code(`Struct<${name}>`)}`;
  return 'name a constant, or write a literal';
}

function asStructNode({ wants, ref }: Reference, entity: Entity, name: string): Advice | undefined {
  if (wants !== 'node' || entity.kind !== 'type' || unfold(entity.resolve()).kind !== 'record') return undefined;
  const text = `Struct<${name}>`;
  return {
    hint: `a struct is built by a node ${code(text)}`,
    fix: unsafeFix(`Write ${code(text)}`, [replace(ref, text)]),
  };
}

export default defineRule({
  id: 'wrong-entity-kind',
  group: 'compile',
  severity: 'error',
  summary: 'A name leads to another kind of entity than its place needs, such as a type used as a node.',
  fix: 'unsafe',
  *check(file) {
    for (const reference of file.references) {
      const { ref, target, wants, type, site } = reference;
      if (target.kind === 'unresolved' || isOfKind(target, wants)) continue;
      const name = file.source.slice(ref);
      yield {
        span: ref,
        message: `${code(name)} is ${ARTICLES[target.kind]}, not a ${WANTED[wants]}`,
        ...firstThatWorks(asStructNode(reference, target, name), { hint: hintFor(reference, target, name) }),
        notes: target.file.package.module && [
          { message: 'it is declared here', location: target.file.locate(target.decl.name) },
        ],
        // In the place of a type, the compiler takes any entity for a new base type without parameters.
        severity: type?.args.length && site ? severityAt(site) : errorIf(wants !== 'type' && isLookedUp(reference)),
      };
    }
  },
});
