// Where the compiler's comparison of two types parts from structural subtyping.
import { entityOf, type FileModel } from '../../../semantic/index.js';
import { unfold, type Mismatch, type Type } from '../../../typesystem/index.js';

/** Whether two types differ only in that one is written `builtin.int` and the other `int`. */
export function isSpellingOnly({ sub, sup }: Mismatch): boolean {
  return sub.kind === 'instance' && sup.kind === 'instance' && entityOf(sub.definition) === entityOf(sup.definition);
}

/** Marks the places in an expected type at which the compiler accepts any base type. */
const SOME_BASE_TYPE: Type = { kind: 'unknown' };

type Nesting = 'outside' | 'struct' | 'container' | 'inner-struct';

/**
 * The part of an expected type that the compiler compares. In `struct { rows list<struct { id int }> }` it mistakes the
 * inner struct for recursion, and then accepts any base type for `id`.
 */
function comparedPart(type: Type, nesting: Nesting, known: Map<Nesting, Map<Type, Type>>): Type {
  const results = known.get(nesting) ?? new Map<Type, Type>();
  known.set(nesting, results);
  let part = results.get(type) ?? type;
  if (results.has(type)) return part;
  if (type.kind === 'instance') {
    const inner = nesting === 'outside' ? nesting : 'container';
    part =
      nesting === 'inner-struct'
        ? SOME_BASE_TYPE
        : { ...type, args: type.args.map((arg) => comparedPart(arg, inner, known)) };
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

/** The compiler reads the name of a base type once more in the user's package, which may have redefined it. */
function redefined(file: FileModel, type: Type): Type {
  if (type.kind !== 'instance') return type;
  const own = file.package.get(type.definition.name);
  return own?.kind === 'type' ? own.resolve(type.args) : type;
}

const isStructured = (type: Type): boolean => ['record', 'tagged-union', 'enum', 'union'].includes(unfold(type).kind);

/** Of two types that do not fit, the mismatch that the compiler finds too, if there is one. */
export function refusedMismatch(file: FileModel, type: Type, expected: Type): Mismatch | undefined {
  const { subtyping } = file.program;
  const compared = comparedPart(expected, 'outside', new Map());
  const refused = subtyping.check(type, compared);
  if (refused) return subtyping.fits(redefined(file, refused.sub), redefined(file, refused.sup)) ? undefined : refused;
  return findInPairs(type, compared, (sub, sup) =>
    sup === SOME_BASE_TYPE && isStructured(sub) ? subtyping.check(type, expected) : undefined,
  );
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

/** Whether the comparison ran into a limit of the type engine, so that the types may well fit. */
export const isUndecided = ({ reason }: Mismatch): boolean => reason.kind === 'limit';
