import {
  groupBy,
  memoize,
  type Component,
  type FileModel,
  type Interface,
  type PortDefinition,
} from '../../../semantic/index.js';
import type { Fix } from '../../../syntax/index.js';
import { lettersOf } from '../casing.js';
import { isUsableName, rename } from '../name-conventions.js';
import { isLocal } from './entity.js';

/** The addresses that spell out each port's name, and the components whose ports may also be named elsewhere. */
const portUsage = memoize((file: FileModel) => {
  const ends = file.networks.flatMap(({ edges }) => edges.flatMap(({ from, to }) => [from, to]));
  const mentions = groupBy(
    ends.filter(({ address }) => address?.port),
    ({ port }) => port.definition,
  );
  const pinned = new Set<unknown>();
  for (const { component, instances, isWhole } of file.networks) {
    if (!isWhole) pinned.add(component.entity);
    // The ports of a dependency meet those of an interface by name.
    for (const { entity, parent } of instances) if (parent || !isWhole) pinned.add(entity);
  }
  const hasDocTags = file.tree.comments.some((comment) => /@(in|out)port/i.test(file.source.slice(comment)));
  return { mentions, pinned, hasDocTags };
});

/** The ports of one side, by their names without casing. */
const spellings = memoize((ports: readonly PortDefinition[]) => groupBy(ports, ({ name }) => lettersOf(name)));

/**
 * Only for a private component whose users are all in its file. A dependency keeps its port names, unless the new one
 * `meetsInterface` in the component's only use.
 */
export function renamePort(
  owner: Component | Interface,
  side: readonly PortDefinition[],
  port: PortDefinition,
  name: string,
  meetsInterface = false,
): Fix | undefined {
  if (owner.kind !== 'component' || !owner.network || owner.entity.overloads.length > 1) return undefined;
  const rivals = (spellings(side).get(lettersOf(name))?.length ?? 0) - Number(lettersOf(name) === lettersOf(port.name));
  // The compiler gives `err` a meaning of its own.
  if (!port.decl.name || !isUsableName(name) || rivals > 0 || name === 'err' || port.name === 'err') return undefined;
  const { mentions, pinned, hasDocTags } = portUsage(owner.file);
  const isPinned = meetsInterface ? !owner.network.isWhole : pinned.has(owner.entity);
  if (hasDocTags || isPinned || !isLocal(owner.entity)) return undefined;
  const ends = mentions.get(port) ?? [];
  // In a link, one name stands for an inport and an outport.
  if (ends.some(({ isLink }) => isLink)) return undefined;
  return rename([port.decl.name, ...ends.flatMap(({ address }) => address?.port ?? [])], name);
}
