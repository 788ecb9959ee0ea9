// What the messages on an edge may hold. Scalars and tags are the type engine's value sets; the rest is built on them.
import type { Value as Constant } from '../../../semantic/index.js';
import { ValueSet, type Scalar } from '../../../typesystem/index.js';

export const MIN_INT = -(2n ** 63n);
export const MAX_INT = 2n ** 63n - 1n;

/** Names of parts that are no struct fields. `FINAL` is the last element of a list, or the last item of a stream. */
export const LENGTH = '#length';
export const ELEMENT = '#element';
export const FINAL = '#final';

/** The member that stands for a tag with a payload, and the name of that part. A tag without one is its own member. */
export const withPayload = (tag: string): string => `${tag}()`;

/** Parts below this depth are forgotten. */
const MAX_DEPTH = 3;
/** A set of more pieces is given up for a simpler one that holds it. */
const MAX_PIECES = 64;

const isIntricate = ({ ints, floats, strings, others }: ValueSet): boolean =>
  ints.length + floats.length + strings.listed.size + others.listed.size > MAX_PIECES;

type Parts = ReadonlyMap<string, Values>;

/** A superset of some messages. */
export class Values {
  static readonly ANY = new Values(ValueSet.ALL);
  static readonly NONE = new Values(ValueSet.NONE);
  static readonly TRUE = new Values(undefined, true);
  static readonly FALSE = new Values(undefined, false);
  static readonly BOOL = new Values(ValueSet.every('bool'));
  static readonly INT = new Values(ValueSet.interval({ min: MIN_INT, max: MAX_INT }));

  private constructor(
    private known: ValueSet | undefined,
    /** The only value, if there is just one and it is a scalar. */
    readonly exact?: Scalar,
    /** What is known of fields, payloads and elements. A part that is left out may be anything. */
    private readonly parts?: Parts,
    private readonly depth = 0,
  ) {}

  static exactly(value: Scalar): Values {
    if (typeof value === 'boolean') return value ? Values.TRUE : Values.FALSE;
    return typeof value === 'number' && !Number.isFinite(value) ? Values.ANY : new Values(undefined, value);
  }

  /** Ints from one end to the other. If an end overflows, they may wrap round to any int. */
  static between(min: bigint, max: bigint): Values {
    if (min < MIN_INT || max > MAX_INT) return Values.INT;
    return min === max ? Values.exactly(min) : new Values(ValueSet.interval({ min, max }));
  }

  static within(set: ValueSet, parts?: Iterable<readonly [string, Values]>): Values {
    let kept: Map<string, Values> | undefined;
    let depth = 0;
    for (const [name, part] of parts ?? []) {
      if (part === Values.ANY || part.depth >= MAX_DEPTH) continue;
      (kept ??= new Map()).set(name, part);
      depth = Math.max(depth, part.depth + 1);
    }
    if (kept) return new Values(set, undefined, kept, depth);
    if (set === ValueSet.ALL) return Values.ANY;
    const single = set.single();
    return new Values(set, typeof single === 'object' ? undefined : single);
  }

  /** Structs or lists with these parts. */
  static composite(parts: Iterable<readonly [string, Values]>): Values {
    return Values.within(ValueSet.ALL, parts);
  }

  static list(elements: readonly Values[]): Values {
    return Values.composite([
      [LENGTH, Values.exactly(BigInt(elements.length))],
      [ELEMENT, Values.around(elements)],
      [FINAL, elements.at(-1) ?? Values.NONE],
    ]);
  }

  /** A cheap superset: the bounds of ints, and otherwise what a sole element is. */
  private static around(elements: readonly Values[]): Values {
    if (elements.length < 2) return elements[0] ?? Values.NONE;
    let [min, max] = [MAX_INT, MIN_INT];
    for (const { exact } of elements) {
      if (typeof exact !== 'bigint') return Values.ANY;
      if (exact < min) min = exact;
      if (exact > max) max = exact;
    }
    return Values.between(min, max);
  }

  static tagged(tag: string, payload?: Values): Values {
    if (!payload) return Values.within(ValueSet.members([tag]));
    return Values.within(ValueSet.members([withPayload(tag)]), [[withPayload(tag), payload]]);
  }

  /** With `hasEnums`, a tag is an enum member, which is its name when the program runs. */
  static of(constant: Constant, hasEnums: boolean, depth = 0): Values {
    if ('value' in constant) return Values.exactly(constant.value);
    if (constant.kind === 'unknown' || depth >= MAX_DEPTH) return Values.ANY;
    const inner = (part: Constant): Values => Values.of(part, hasEnums, depth + 1);
    if (constant.kind === 'list') return Values.list(constant.items.map(inner));
    if (constant.kind === 'struct') return Values.composite([...constant.entries].map(([key, v]) => [key, inner(v)]));
    if (hasEnums) return Values.exactly(constant.tag);
    return Values.tagged(constant.tag, constant.payload && inner(constant.payload));
  }

  static unionOf(all: readonly Values[]): Values {
    return all.reduce((sum, values) => sum.union(values), Values.NONE);
  }

  /** Most constants are never compared with anything, so theirs is made on demand. */
  get set(): ValueSet {
    return (this.known ??= ValueSet.of(this.exact as Scalar));
  }

  /** Whether it holds no struct, list or tag. */
  get isScalar(): boolean {
    return this.exact !== undefined || (!this.set.others.inverted && this.set.others.listed.size === 0);
  }

  /** The tag, if that is the only value and has no payload. */
  get bareTag(): string | undefined {
    const single = this.exact === undefined && this !== Values.ANY ? this.set.single() : undefined;
    return typeof single === 'object' && !single.member.endsWith(withPayload('')) ? single.member : undefined;
  }

  /** Whether it holds no tag without a payload. */
  get hasOnlyPayloads(): boolean {
    const { listed, inverted } = this.set.others;
    return !inverted && [...listed].every((member) => typeof member === 'string' && member.endsWith(withPayload('')));
  }

  mayBe(value: boolean): boolean {
    if (this.exact !== undefined) return this.exact === value;
    return this.set.bools.some(([low, high]) => low <= Number(value) && Number(value) <= high);
  }

  mayBeTagged(member: string): boolean {
    return this.exact === undefined && this.set.others.listed.has(member) !== this.set.others.inverted;
  }

  part(name: string): Values {
    return this.parts?.get(name) ?? Values.ANY;
  }

  withPart(name: string, part: Values): Values {
    return Values.within(this.set, new Map(this.parts).set(name, part));
  }

  without(set: ValueSet): Values {
    const rest = this.set.difference(set);
    return isIntricate(rest) ? this : Values.within(rest, this.parts);
  }

  union(other: Values): Values {
    if (this === Values.NONE || other === Values.ANY) return other;
    if (this.covers(other)) return this;
    const shared = [...(this.parts ?? [])].map(([name, part]) => [name, part.union(other.part(name))] as const);
    const set = this.set.union(other.set);
    return Values.within(isIntricate(set) ? ValueSet.ALL : set, shared);
  }

  covers(other: Values): boolean {
    if (this === other || this === Values.ANY || other === Values.NONE) return true;
    if (this.exact !== undefined) return this.exact === other.exact;
    for (const [name, part] of this.parts ?? []) if (!part.covers(other.part(name))) return false;
    return other.set.isSubsetOf(this.set);
  }
}
