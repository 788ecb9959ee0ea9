import { namesIn, isParameter, resolveWritten, typesIn, type FileModel, type TypeSite } from '../../semantic/index.js';
import type { BarUnionType, TypeExpr } from '../../syntax/index.js';
import { ANY, simplify, union, type Type } from '../../typesystem/index.js';
import { defineRule, type Report } from '../rule.js';
import { replace, unsafeFix } from '../support/edits.js';
import { code, codeList } from '../support/words.js';

export const redundantType = defineRule({
  id: 'redundant-type',
  group: 'redundancy',
  severity: 'warning',
  summary: 'A union lists a type that its other members cover.',
  fix: 'unsafe',
  check(file) {
    if (!file.release.has('barUnions') || !file.source.text.includes('|')) return [];
    return file.typeSites.flatMap((site) =>
      typesIn(site.expr).flatMap((expr) => (expr.kind === 'bar-union' && checkUnion(file, site, expr)) || []),
    );
  },
});

function checkUnion(file: FileModel, site: TypeSite, written: BarUnionType): Report | undefined {
  const textOf = (member: TypeExpr): string => file.source.slice(member);
  const distinct = firstOfEach(written.members, textOf);
  // A parameter stands for another type at each use, so only a repeat of it is needless.
  const closed = distinct.filter((member) => !namesIn(member).some((name) => isParameter(name, site.bindings)));
  const types = new Map(closed.map((member) => [member, resolveWritten(file, member)]));
  const needed = neededMembers([...types.values()]);
  const everything = closed.find((member) => types.get(member)?.kind === 'any');
  const kept = everything
    ? [everything]
    : firstOfEach(distinct, (member) => types.get(member) ?? member).filter((member) => {
        const type = types.get(member);
        return !type || !needed || needed.has(type);
      });
  if (kept.length === written.members.length) return undefined;

  const isKept = new Set(kept);
  const needless = [...new Set(written.members.filter((member) => !isKept.has(member)).map(textOf))];
  const simpler = kept.map(textOf).join(' | ');
  return {
    span: written,
    message: `${codeList(needless)} ${needless.length === 1 ? 'adds' : 'add'} nothing to the union ${code(textOf(written))}`,
    hint: `write ${code(simpler)}`,
    // The compiler counts members when it compares two unions.
    fix: unsafeFix('Simplify the type', replace(written, simpler)),
  };
}

function firstOfEach<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const seen = new Set<unknown>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

/** Those of the types that their simplest union keeps. Undefined if it is made of others, which Neva may not be able to write. */
function neededMembers(types: readonly Type[]): Set<Type> | undefined {
  const result = simplify(union(...types), { aliases: true, enumOrder: 'prefix' });
  if (!result.ok || result.value === ANY) return undefined;
  const given = new Set(types);
  const simple = result.value;
  const members = simple.kind === 'union' && !given.has(simple) ? simple.members : [simple];
  return members.every((member) => given.has(member)) ? new Set(members) : undefined;
}
