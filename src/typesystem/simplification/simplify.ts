import { ANY, NEVER, not } from '../builders.js';
import { deeper, limitBehind, type LimitError } from '../limits.js';
import { printType } from '../print.js';
import { SCALAR_TYPES } from '../standard.js';
import { alternativesOf, descendantsOf, isOperation, joined, mapParts, partsOf } from '../structure.js';
import { isPlain, NormalForms, type Clause } from '../subtyping/normal-form.js';
import { Records } from '../subtyping/records.js';
import { Subtyping, type SubtypingOptions } from '../subtyping/subtyping.js';
import type { Result, Type } from '../types.js';
import { membersOfValues, typeOfValues, type ScalarTypes } from '../values/to-type.js';
import { withoutAbsorbed } from './absorb.js';

export interface SimplifyOptions extends SubtypingOptions {
  /** Leaves the inside of each alias as it is, and keeps an alias in a union whole unless that takes more members. */
  readonly aliases?: boolean | undefined;
}

/**
 * A plainer resolved type with the same values. It is the very same object if there is nothing to simplify, or if
 * any part is unknown.
 */
export function simplify(type: Type, options: SimplifyOptions = {}): Result<Type, LimitError> {
  const scalars = { ...SCALAR_TYPES };
  for (const part of descendantsOf(type, everythingBehind)) {
    if (part.kind === 'unknown') return { ok: true, value: type };
    if (part.kind === 'instance' && part.definition.scalar) scalars[part.definition.scalar] = part.definition;
  }
  try {
    return { ok: true, value: new Simplifier(options, scalars).simplify(type, 0) };
  } catch (thrown) {
    return { ok: false, error: limitBehind(thrown) };
  }
}

function everythingBehind(type: Type): readonly Type[] {
  if (type.kind === 'nominal') return [type.body, ...type.args];
  return type.kind === 'recursive' ? [type.unfold()] : partsOf(type);
}

class Simplifier {
  readonly #simplified = new Map<Type, Type>();
  readonly #subtyping: Subtyping;
  readonly #forms: NormalForms;
  readonly #records: Records;

  constructor(
    private readonly options: SimplifyOptions,
    private readonly scalars: ScalarTypes,
  ) {
    this.#subtyping = new Subtyping(options);
    this.#forms = new NormalForms({ ...options, keepNames: true });
    this.#records = new Records(this.#forms);
  }

  /** Rewrites until nothing changes, which is what makes simplifying idempotent. */
  simplify(type: Type, depth: number): Type {
    if (this.#isKeptWhole(type)) return type;
    let simple = this.#simplified.get(type);
    if (simple) return simple;

    const inner = deeper(depth);
    const withSimpleParts = mapParts(type, (part) => this.simplify(part, inner));
    const rewritten = this.#rewrite(withSimpleParts, inner);
    simple = looksTheSame(rewritten, withSimpleParts) ? withSimpleParts : this.simplify(rewritten, inner);
    this.#simplified.set(type, simple).set(simple, simple);
    return simple;
  }

  readonly #isKeptWhole = (type: Type): boolean => Boolean(this.options.aliases && type.alias);
  readonly #fits = (sub: Type, sup: Type): boolean => this.#subtyping.fits(sub, sup);

  /** One step at the top of a type whose parts are simple. */
  #rewrite(type: Type, depth: number): Type {
    if (type.kind === 'record' || type.kind === 'enum') return this.#fits(type, NEVER) ? NEVER : type;
    if (type.kind !== 'interval' && !isOperation(type)) return type;
    if (type.kind === 'union' && this.#fits(ANY, type)) return ANY;

    const form = this.#forms.of(type);
    const members = alternativesOf(
      joined(
        'union',
        form.map((clause) => this.#typeOfClause(clause, depth)),
      ),
    );
    const rebuilt = form.every(isPlain) ? members : withoutAbsorbed(members, this.#fits);
    return type.kind === 'union' ? this.#shorterUnion(type, rebuilt) : joined('union', rebuilt);
  }

  /** The writer's own members and order stay, unless some of them can be merged. */
  #shorterUnion(union: Type, rebuilt: readonly Type[]): Type {
    const written = alternativesOf(union, this.#isKeptWhole);
    const mayShrink = written.length > rebuilt.length || written.some(this.#isKeptWhole);
    const kept = mayShrink ? withoutAbsorbed(written, this.#fits) : written;
    return joined('union', kept.length <= rebuilt.length ? kept : rebuilt);
  }

  #typeOfClause(clause: Clause, depth: number): Type {
    const { values } = clause;
    if (isPlain(clause)) return typeOfValues(values, this.scalars);

    const required = this.#records.flatten(clause.required).map((type) => this.simplify(type, depth));
    const limits = values.others.inverted ? [] : [typeOfValues(values, this.scalars)];
    const included = joined(
      'intersection',
      withoutAbsorbed([...required, ...limits], (type, by) => this.#fits(by, type)),
    );
    const gaps = values.others.inverted ? membersOfValues(values.complement(), this.scalars) : [];
    const relevant = [...gaps, ...clause.excluded].filter((type) => !this.#fits(included, not(type)));
    const excluded = withoutAbsorbed(relevant, this.#fits);

    const type = without(included, excluded);
    return type !== clause.required[0] && this.#fits(type, NEVER) ? NEVER : type;
  }
}

function without(included: Type, excluded: readonly Type[]): Type {
  if (excluded.length === 0) return included;
  if (included.kind === 'any') return not(joined('union', excluded));
  return { kind: 'difference', members: [included, ...excluded] };
}

/** Rewriting makes operators and scalars anew, and hands every other part on as the same object. */
function looksTheSame(first: Type, second: Type): boolean {
  if (first === second) return true;
  if (first.kind !== second.kind) return false;
  const [parts, others] = [partsOf(first), partsOf(second)];
  if (isOperation(first)) {
    return parts.length === others.length && parts.every((part, index) => looksTheSame(part, others[index] ?? part));
  }
  const options = { maxLength: Infinity };
  return parts.length + others.length === 0 && printType(first, options) === printType(second, options);
}
