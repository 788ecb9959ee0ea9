// Who uses an entity. The answers may need the whole module, so ask only once a fault has been found.
import type { Entity } from '../entities.js';
import type { FileModel } from '../file.js';
import { concatMap, groupBy } from '../lists.js';
import { memoize } from '../memoize.js';
import { loneWordPortOf } from '../queries/doubts.js';
import { followImport } from './lookup.js';
import type { Package } from './package.js';
import type { Reference, TypeSite } from './uses.js';

/** For each word in an import block of the module, the packages that have it. It spares parsing the others. */
const packagesByImportedWord = memoize(({ module }: Package['program']) => {
  const byWord = new Map<string, Set<string>>();
  for (const path of module.packagePaths()) {
    for (const { text } of module.packageAt(path)?.files ?? []) {
      const words =
        text
          .match(/\bimport\s*\{[^}]*/g)
          ?.join(' ')
          .match(/\w+/g) ?? [];
      for (const word of words) byWord.set(word, (byWord.get(word) ?? new Set<string>()).add(path));
    }
  }
  return byWord;
});

/** The files of the module that import a package. */
export const importersOf = memoize((target: Package): FileModel[] => {
  const { program, path } = target;
  const candidates = packagesByImportedWord(program).get(path.slice(path.lastIndexOf('/') + 1)) ?? [];
  return [...candidates]
    .flatMap((candidate) => program.packageAt(program.module, candidate)?.files ?? [])
    .filter((file) => [...file.imports.values()].some((item) => followImport(file, item) === target));
});

const byTarget = (files: readonly FileModel[]): Map<unknown, Reference[]> =>
  groupBy(
    concatMap(files, ({ references }) => references),
    ({ target }) => target,
  );

const referencesInside = memoize((owner: Package) => byTarget(owner.files));
const referencesOutside = memoize((owner: Package) => byTarget(importersOf(owner)));

/** The references to an entity from its own package. */
export const localReferencesTo = (entity: Entity): readonly Reference[] =>
  referencesInside(entity.file.package).get(entity) ?? [];

/** Those from its own package first: the rest of the module is read only if the caller goes on. */
export function* referencesTo(entity: Entity): Generator<Reference> {
  yield* localReferencesTo(entity);
  if (entity.isPublic) yield* referencesOutside(entity.file.package).get(entity) ?? [];
}

const connectedPorts = memoize(
  (file: FileModel) =>
    new Set(
      file.networks.flatMap((network) => [
        ...network.edges.flatMap(({ from, to, connection }) =>
          connection ? [from.port.definition, to.port.definition] : [],
        ),
        ...network.addressFaults.map(({ endpoint }) => loneWordPortOf(network, endpoint)),
      ]),
    ),
);

function isConnected({ port, owner }: TypeSite): boolean {
  if (connectedPorts(owner.file).has(port)) return true;
  for (const user of referencesTo(owner)) if (connectedPorts(user.owner.file).has(port)) return true;
  return false;
}

/**
 * Whether the compiler ever resolves a written type, and so refuses a fault in it. It does so for a type's body or a
 * port only when something else needs them.
 */
export function isResolvedByCompiler(start: TypeSite): boolean {
  const sites = [start];
  const seen = new Set<Entity>();
  const isNeeded = (site: TypeSite): boolean =>
    site.role === 'port' ? isConnected(site) : site.role !== 'body' && site.role !== 'ignored';
  if (isNeeded(start)) return true;
  for (const { role, owner } of sites) {
    if (role !== 'body' || seen.has(owner)) continue;
    seen.add(owner);
    for (const { site } of referencesTo(owner)) {
      if (site && isNeeded(site)) return true;
      if (site) sites.push(site);
    }
  }
  return false;
}
