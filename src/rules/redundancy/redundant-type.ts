import {
  groupBy,
  isParameter,
  namesIn,
  resolveWritten,
  typesIn,
  type FileModel,
  type TypeSite,
} from '../../semantic/index.js';
import { replace, unsafeFix, type BarUnionType, type TypeExpr } from '../../syntax/index.js';
import { simplify, union, type Type } from '../../typesystem/index.js';
import { defineRule, type Report } from '../rule.js';
import { code, codeList } from '../support/words.js';

export default defineRule({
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
  const kept = neededMembers(file, site, firstOfEach(written.members, textOf));
  if (kept.length === written.members.length) return undefined;

  const isKept = new Set(kept);
  const needless = [...new Set(written.members.filter((member) => !isKept.has(member)).map(textOf))];
  const simpler = kept.map(textOf).join(' | ');
  return {
    span: written,
    message: `${codeList(needless)} ${needless.length === 1 ? 'adds' : 'add'} nothing to the union ${code(textOf(written))}`,
    hint: `write ${code(simpler)}`,
    // The compiler counts members when it compares two unions.
    fix: unsafeFix('Simplify the type', [replace(written, simpler)]),
  };
}

function firstOfEach<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  return [...groupBy(items, keyOf).values()].map(([first]) => first);
}

function neededMembers(file: FileModel, { bindings }: TypeSite, members: readonly TypeExpr[]): TypeExpr[] {
  const types = new Map<TypeExpr, Type>();
  for (const member of members) {
    // A parameter stands for another type at each use.
    if (namesIn(member).some((name) => isParameter(name, bindings))) continue;
    const type = resolveWritten(file, member);
    if (type.kind === 'any') return [member];
    if (type.kind !== 'unknown') types.set(member, type);
  }
  const needed = simplestOf(new Set(types.values()));
  return firstOfEach(members, (member) => types.get(member) ?? member).filter((member) => {
    const type = types.get(member);
    return !type || needed.has(type);
  });
}

/** The types that their simplest union keeps. All of them if it is made of others, which Neva may have no way to write. */
function simplestOf(types: ReadonlySet<Type>): ReadonlySet<Type> {
  const result = simplify(union(...types), { aliases: true, enumOrder: 'prefix', partByPart: true });
  if (!result.ok) return types;
  const simple = result.value;
  const members = simple.kind === 'union' && !types.has(simple) ? simple.members : [simple];
  return members.every((member) => types.has(member)) ? new Set(members) : types;
}
