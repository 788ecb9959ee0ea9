import type { Entry } from '../../flow/index.js';
import { writtenName } from './show.js';
import { code } from './words.js';

/** What to write instead of a second use of a component that hands its dependency down in braces. */
export function secondUseHint({ user }: Entry): string {
  if (user.entity?.libraryName === undefined)
    return `inside ${code(writtenName(user))}, drop the braces that pass the dependency on: it is handed down by its name anyway`;
  return user.owner.file.release.has('unionStreams')
    ? 'use one `Filter` or `Split` in the whole program: join the predicates with `And`, or sort the items with a `Cond` in the handler of a `ForEach`'
    : 'use one `Filter` in the whole program: join the predicates with `And`, or use a `Split` for the others';
}
