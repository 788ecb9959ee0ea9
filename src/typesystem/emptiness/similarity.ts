import { printType } from '../notation/print.js';
import { isOperation, partsOf } from '../structure.js';
import type { Type } from '../types.js';

/** So few types are all worth comparing with. A feature that more types than this share tells nothing about them. */
const FEW = 32;
const FEATURES_PER_TYPE = 64;

/**
 * Guesses which of many types another may fit, so that two large unions are not compared pair by pair. Types are
 * similar if they share a rare feature, such as the field `kind` with the type `'circle'`.
 */
export class SimilarityIndex {
  readonly #byFeature = new Map<number, Type[]>();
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
    const rare = groups.filter(({ length }) => length > 0 && length <= FEW).sort((a, b) => a.length - b.length);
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

/** Hashes of the names and leaves near the top of a type, each with the path to it, and one of them all together. */
function featuresOf(root: Type): number[] {
  const features: number[] = [];
  const pending = [{ path: 0, type: root }];
  const visit = (path: number, label: string, type: Type | undefined): void => {
    if (features.length >= FEATURES_PER_TYPE) return;
    // Operators have no label, so that `struct { kind 1 | 2 }` is similar to `struct { kind 1 }`.
    const inner = label === '' ? path : hash(path, label);
    features.push(inner);
    if (type) pending.push({ path: inner, type });
  };
  for (const { path, type } of pending) {
    if (type.kind === 'record') for (const field of type.fields) visit(path, field.name, field.type);
    else if (type.kind === 'tagged-union') for (const tag of type.tags) visit(path, tag.name, tag.payload);
    else if (partsOf(type).length === 0) visit(path, nameOfLeaf(type), undefined);
    else partsOf(type).forEach((part, index) => visit(path, labelOfPart(type, index), part));
  }
  features.push(features.reduce((all, feature) => mix(all, feature), 1));
  return features;
}

function nameOfLeaf(type: Type): string {
  if (type.kind === 'literal') return String(type.value);
  return type.kind === 'instance' ? type.definition.name : printType(type, { maxLength: 100 });
}

function labelOfPart(type: Type, index: number): string {
  if (type.kind === 'instance') return type.definition.name;
  return isOperation(type) ? '' : String(type.kind === 'array' ? type.length : index);
}

function hash(start: number, text: string): number {
  let result = mix(start, text.length);
  for (let index = 0; index < text.length; index++) result = mix(result, text.charCodeAt(index));
  return result;
}

/** A step of the FNV-1a hash, cut to 30 bits, which JavaScript engines store without allocating. */
function mix(state: number, value: number): number {
  return Math.imul(state ^ value, 16_777_619) & 0x3fffffff;
}
