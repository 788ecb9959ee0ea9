import { printType } from '../notation/print.js';
import { partsOf } from '../structure.js';
import type { Type } from '../types.js';

/** So few types are all worth comparing with. A feature that more types than this share tells nothing about them. */
const FEW = 32;
const FEATURES_PER_TYPE = 64;

/**
 * Guesses which of many types another may fit, so that two large unions are not compared pair by pair. Types are
 * similar if they share a rare feature, such as the field `kind` with the type `'circle'`.
 */
export class SimilarityIndex {
  readonly #byFeature = new Map<string, Type[]>();
  #lastFound = 0;

  static isWorthwhile(types: readonly Type[]): boolean {
    return types.length > FEW;
  }

  constructor(private readonly types: readonly Type[]) {
    for (const type of types) {
      for (const feature of featuresOf(type)) {
        const sharing = this.#byFeature.get(feature);
        if (sharing) sharing.push(type);
        else this.#byFeature.set(feature, [type]);
      }
    }
  }

  /** The likeliest first. It is only a guess: a type that is left out may fit all the same. */
  similarTo(type: Type): readonly Type[] {
    const groups = featuresOf(type).map((feature) => this.#byFeature.get(feature) ?? []);
    const rare = groups.filter(({ length }) => length <= FEW).sort((a, b) => a.length - b.length);
    const guesses = new Set<Type>();
    for (const group of rare) for (const other of group) guesses.add(other);
    return [...guesses];
  }

  /** Whether any type at all passes. It starts where it last succeeded, as one type often covers many in a row. */
  scan(passes: (other: Type) => boolean): boolean {
    const { length } = this.types;
    for (let tried = 0; tried < length; tried++) {
      const index = (this.#lastFound + tried) % length;
      const other = this.types[index];
      if (!other || !passes(other)) continue;
      this.#lastFound = index;
      return true;
    }
    return false;
  }
}

/** The names and leaves near the top of a type, each with the path to it, and all of them together as one. */
function featuresOf(root: Type): string[] {
  const pending: [path: string, type: Type | undefined][] = [['', root]];
  const features: string[] = [];
  for (const [path, type] of pending) {
    if (features.length >= FEATURES_PER_TYPE) break;
    const parts = type ? labelledParts(type) : [];
    features.push(path);
    if (type && parts.length === 0) features.push(`${path}=${nameOfLeaf(type)}`);
    for (const [label, part] of parts.slice(0, FEATURES_PER_TYPE)) pending.push([path + label, part]);
  }
  features.push(features.join());
  return features;
}

function nameOfLeaf(type: Type): string {
  if (type.kind === 'literal') return String(type.value);
  return type.kind === 'instance' ? type.definition.name : printType(type, { maxLength: 100 });
}

/** Operators add nothing to a path, so that `struct { kind 1 | 2 }` is similar to `struct { kind 1 }`. */
function labelledParts(type: Type): [label: string, part: Type | undefined][] {
  switch (type.kind) {
    case 'record':
      return type.fields.map((field) => [`/${field.name}`, field.type]);
    case 'tagged-union':
      return type.tags.map((tag) => [`/${tag.name}`, tag.payload]);
    case 'instance':
      return type.args.map((argument) => [`/${type.definition.name}`, argument]);
    case 'array':
      return [[`/${type.length}`, type.element]];
    case 'tuple':
    case 'function':
      return partsOf(type).map((part, index) => [`/${index}`, part]);
    default:
      return partsOf(type).map((part) => ['', part]);
  }
}
