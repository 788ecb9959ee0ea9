import {
  memoize,
  type Component,
  type Endpoint,
  type FileModel,
  type Interface,
  type PortDefinition,
} from '../../../semantic/index.js';
import type { Fix } from '../../../syntax/index.js';
import { lettersOf } from '../../support/casing.js';
import { rename } from '../../support/edits.js';
import { isUsableName } from '../name-conventions.js';
import { isLocal } from './entity.js';

/** The ends that spell out each port's name, and the components with ports that are named in ways that no end shows. */
const portUsage = memoize((file: FileModel) => {
  const mentions = new Map<PortDefinition | undefined, Endpoint[]>();
  const pinned = new Set<unknown>();
  for (const { component, edges, isWhole } of file.networks) {
    if (!isWhole) pinned.add(component.entity);
    for (const { entity, parent } of component.instances.flatMap((instance) => instance.withDependencies())) {
      // The ports of a dependency meet those of an interface by name.
      if (parent || !isWhole) pinned.add(entity);
    }
    for (const end of edges.flatMap(({ from, to }) => [from, to])) {
      if (!end.address?.port) continue;
      const known = mentions.get(end.port.definition);
      if (known) known.push(end);
      else mentions.set(end.port.definition, [end]);
    }
  }
  const hasDocTags = file.tree.comments.some((comment) => /@(in|out)port/i.test(file.source.slice(comment)));
  return { mentions, pinned, hasDocTags };
});

/** How many ports on each side have the same letters. */
const spellings = memoize((ports: readonly PortDefinition[]) => {
  const counts = new Map<string, number>();
  for (const { name } of ports) counts.set(lettersOf(name), (counts.get(lettersOf(name)) ?? 0) + 1);
  return counts;
});

/** Only for a private component whose users are all in its file. */
export function renamePort(
  owner: Component | Interface,
  side: readonly PortDefinition[],
  port: PortDefinition,
  name: string,
): Fix | undefined {
  if (owner.kind !== 'component' || !owner.network || owner.entity.overloads.length > 1) return undefined;
  const rivals = (spellings(side).get(lettersOf(name)) ?? 0) - Number(lettersOf(name) === lettersOf(port.name));
  // The compiler gives `err` a meaning of its own.
  if (!port.decl.name || !isUsableName(name) || rivals > 0 || name === 'err' || port.name === 'err') return undefined;
  const { mentions, pinned, hasDocTags } = portUsage(owner.file);
  if (hasDocTags || pinned.has(owner.entity) || !isLocal(owner.entity)) return undefined;
  const ends = mentions.get(port) ?? [];
  // In a link, one name stands for an inport and an outport.
  if (ends.some(({ isLink }) => isLink)) return undefined;
  return rename([port.decl.name, ...ends.flatMap(({ address }) => address?.port ?? [])], name);
}
