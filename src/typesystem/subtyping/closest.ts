import { haveSameConstructor } from '../constructors.js';
import { alternativesOf, finderOf, unfold } from '../structure.js';
import type { RecordType, TaggedUnionType, TupleType, Type, UnionType } from '../types.js';

/** The member of a union that a type was plainly meant to fit: the only one with its constructor and discriminants. */
export function closestMember(type: Type, union: UnionType): Type | undefined {
  const candidates = alternativesOf(union)
    .map(unfold)
    .filter((member) => haveSameConstructor(type, member));
  const [closest, another] =
    candidates.length > 1 ? candidates.filter((member) => mayBeMeant(type, member)) : candidates;
  return another ? undefined : closest;
}

function mayBeMeant(type: Type, member: Type): boolean {
  switch (type.kind) {
    case 'record': {
      const find = finderOf((member as RecordType).fields);
      return !type.fields.some((field) => areDifferentLiterals(field.type, find(field.name)?.type));
    }
    case 'tuple': {
      const { items } = member as TupleType;
      return (
        items.length === type.items.length && !type.items.some((item, at) => areDifferentLiterals(item, items[at]))
      );
    }
    case 'tagged-union': {
      const find = finderOf((member as TaggedUnionType).tags);
      return type.tags.some(({ name }) => find(name));
    }
    default:
      return true;
  }
}

function areDifferentLiterals(first: Type, second: Type | undefined): boolean {
  return first.kind === 'literal' && second?.kind === 'literal' && first.value !== second.value;
}
