// Tagged unions. A value has one tag, so each tag is searched by itself, once without a payload and once with one.
import { payloadsIn } from '../constructors.js';
import type { Tag, TaggedUnionType, Type } from '../types.js';
import type { Example } from '../values/example.js';
import type { Search } from './search.js';

export function findTag(
  search: Search,
  required: readonly TaggedUnionType[],
  excluded: readonly TaggedUnionType[],
): Example | undefined {
  const [kept, removed] = [tagsByName(search, required), tagsByName(search, excluded)];
  const payloadsOf = (tags: readonly Tag[]): Type[] => tags.flatMap((tag) => payloadsIn(tag, search.options) ?? []);

  for (const [name, tags] of kept) {
    if (tags.length < required.length) continue;
    const others = removed.get(name) ?? [];
    const isBare = tags.every(({ payload }) => !payload) && others.every(({ payload }) => payload);
    if (isBare) return { kind: 'tag', name, payload: undefined };

    const inside = payloadsOf(tags);
    const payload = inside.length === tags.length && search.find({ inside, outside: payloadsOf(others) });
    if (payload) return { kind: 'tag', name, payload };
  }
  return undefined;
}

function tagsByName(search: Search, unions: readonly TaggedUnionType[]): Map<string, Tag[]> {
  const byName = new Map<string, Tag[]>();
  for (const { tags } of unions) {
    search.spend(tags.length);
    for (const tag of tags) {
      const namesakes = byName.get(tag.name);
      if (namesakes) namesakes.push(tag);
      else byName.set(tag.name, [tag]);
    }
  }
  return byName;
}
