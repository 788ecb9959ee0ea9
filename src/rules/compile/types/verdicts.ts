// Where the compiler's comparison of two types parts from structural subtyping.
import { entityOf, type Network, type Transfer } from '../../../semantic/index.js';
import { unfold, UNKNOWN, type Mismatch, type Type } from '../../../typesystem/index.js';

/** Whether two types differ only in that one is written `builtin.int` and the other `int`. */
export function isSpellingOnly({ sub, sup }: Mismatch): boolean {
  return sub.kind === 'instance' && sup.kind === 'instance' && entityOf(sub.definition) === entityOf(sup.definition);
}

type Nesting = 'outside' | 'struct' | 'container' | 'inner-struct';

/**
 * The part of an expected type that the compiler compares. It takes a struct in a container in a struct for recursion,
 * and then no longer compares base types.
 */
function comparedPart(type: Type, nesting: Nesting, known: Map<Nesting, Map<Type, Type>>): Type {
  const results = known.get(nesting) ?? new Map<Type, Type>();
  known.set(nesting, results);
  let part = results.get(type) ?? type;
  if (results.has(type)) return part;
  if (type.kind === 'instance') {
    const inner = nesting === 'outside' ? nesting : 'container';
    part =
      nesting === 'inner-struct' ? UNKNOWN : { ...type, args: type.args.map((arg) => comparedPart(arg, inner, known)) };
  } else if (type.kind === 'record') {
    const inner = nesting === 'container' || nesting === 'inner-struct' ? 'inner-struct' : 'struct';
    part = {
      ...type,
      fields: type.fields.map((field) => ({ ...field, type: comparedPart(field.type, inner, known) })),
    };
  } else if (type.kind === 'tagged-union') {
    part = {
      ...type,
      tags: type.tags.map((tag) => ({ ...tag, payload: tag.payload && comparedPart(tag.payload, nesting, known) })),
    };
  } else if (type.kind === 'union') {
    part = { ...type, members: type.members.map((member) => comparedPart(member, nesting, known)) };
  }
  results.set(type, part);
  return part;
}

/** The mismatch that the compiler finds too, if there is one. */
export function refusedMismatch({ file }: Network, { type, expected, isChecked }: Transfer): Mismatch | undefined {
  return isChecked ? file.program.subtyping.check(type, comparedPart(expected, 'outside', new Map())) : undefined;
}

/** The first result of `visit` on the pairs of parts that a comparison of two fitting types meets. */
export function findInPairs<Found>(
  sent: Type,
  expected: Type,
  visit: (sub: Type, sup: Type) => Found | undefined,
): Found | undefined {
  const seen = new Map<Type, Set<Type>>();
  const pairs: [Type, Type][] = [[sent, expected]];
  for (const [sub, sup] of pairs) {
    if (sup.kind === 'any' || seen.get(sub)?.has(sup)) continue;
    seen.set(sub, (seen.get(sub) ?? new Set<Type>()).add(sup));
    const found = visit(sub, sup);
    if (found !== undefined) return found;
    for (const pair of partsInCommon(unfold(sub), unfold(sup))) pairs.push(pair);
  }
  return undefined;
}

function partsInCommon(sub: Type, sup: Type): [Type, Type][] {
  const byName = (type: Type): Map<string | number, Type | undefined> => {
    if (type.kind === 'record') return new Map(type.fields.map((field) => [field.name, field.type]));
    if (type.kind === 'tagged-union') return new Map(type.tags.map((tag) => [tag.name, tag.payload]));
    return new Map(type.kind === 'instance' ? type.args.entries() : []);
  };
  const wanted = byName(sup);
  return [...byName(sub)].flatMap(([name, part]) => {
    const other = wanted.get(name);
    return part && other ? [[part, other] as [Type, Type]] : [];
  });
}
