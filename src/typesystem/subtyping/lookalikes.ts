import { printType } from '../print.js';
import { partsOf } from '../structure.js';
import type { Type } from '../types.js';

/** So few types are all worth comparing with, and a feature that more of them share tells nothing. */
const FEW = 32;
const FEATURES_PER_TYPE = 64;

/** Guesses which of many types another may fit, so that two large unions are not compared pair by pair. */
export class Lookalikes {
  readonly #byFeature = new Map<string, Type[]>();
  #lastFound = 0;

  constructor(private readonly types: readonly Type[]) {
    if (types.length <= FEW) return;
    for (const type of types) {
      for (const feature of featuresOf(type)) {
        if (!this.#byFeature.get(feature)?.push(type)) this.#byFeature.set(feature, [type]);
      }
    }
  }

  /** The likeliest first. It is only a guess: a type that is left out may fit all the same. */
  of(type: Type): readonly Type[] {
    if (this.types.length <= FEW) return this.types;
    const groups = featuresOf(type).map((feature) => this.#byFeature.get(feature) ?? []);
    const telling = groups.filter(({ length }) => length <= FEW).sort((a, b) => a.length - b.length);
    const guesses = new Set<Type>();
    for (const group of telling) for (const other of group) guesses.add(other);
    return [...guesses];
  }

  /** Whether any type at all passes. Where the guesses fail, the search goes on from where it last succeeded. */
  some(type: Type, passes: (other: Type) => boolean): boolean {
    if (this.of(type).some(passes)) return true;
    const { length } = this.types;
    for (let tried = 0; length > FEW && tried < length; tried++) {
      const index = (this.#lastFound + tried) % length;
      const other = this.types[index];
      if (!other || !passes(other)) continue;
      this.#lastFound = index;
      return true;
    }
    return false;
  }
}

/** The names and leaves near the top of a type, each with the way to it, and all of them together as one. */
function featuresOf(root: Type): string[] {
  const pending: [path: string, type: Type | undefined][] = [['', root]];
  const features: string[] = [];
  for (const [path, type] of pending) {
    if (features.length >= FEATURES_PER_TYPE) break;
    const parts = type ? labelledParts(type) : [];
    features.push(path);
    if (type && parts.length === 0) features.push(`${path}=${nameOfLeaf(type)}`);
    for (const [label, part] of parts.slice(0, FEATURES_PER_TYPE)) pending.push([`${path}/${label}`, part]);
  }
  features.push(features.join());
  return features;
}

function nameOfLeaf(type: Type): string {
  if (type.kind === 'literal') return String(type.value);
  return type.kind === 'instance' ? type.definition.name : printType(type, { maxLength: 100 });
}

function labelledParts(type: Type): [label: string, part: Type | undefined][] {
  if (type.kind === 'record') return type.fields.map((field) => [field.name, field.type]);
  if (type.kind === 'tagged-union') return type.tags.map((tag) => [tag.name, tag.payload]);
  const label = type.kind === 'instance' ? type.definition.name : type.kind === 'array' ? `${type.length}` : '';
  return partsOf(type).map((part) => [label, part]);
}
