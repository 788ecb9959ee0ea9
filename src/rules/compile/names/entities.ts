import {
  counterpartIn,
  libraryNameOf,
  libraryOf,
  migrationOf,
  releasesWithEntity,
  SUBSTITUTES,
  successorOf,
} from '../../../releases/index.js';
import {
  baseName,
  followImport,
  groupBy,
  MAX_SUGGESTIONS,
  type Entity,
  type FileModel,
  type Package,
  type Reference,
} from '../../../semantic/index.js';
import { replace, unsafeFix, type EntityRef } from '../../../syntax/index.js';
import type { Advice, Report } from '../../rule.js';
import { referenceTo } from '../../support/imports.js';
import { qualifiedName } from '../../support/library.js';
import { errorIf } from '../../support/severity.js';
import { didYouMean } from '../../support/suggest.js';
import { code, codeList } from '../../support/words.js';
import { isLookedUp, missingImport } from './imports.js';

export const WANTED = { type: 'type', const: 'constant', node: 'component' } as const;

export function isOfKind({ kind }: Entity, wants: Reference['wants']): boolean {
  return wants === 'node' ? kind === 'component' || kind === 'interface' : kind === wants;
}

export function unresolvedEntities(file: FileModel): Report[] {
  const reports: Report[] = [];
  const failed = file.references.filter(({ target }) => target.kind === 'unresolved');
  if (failed.length === 0) return reports;
  let reported = 0;
  const keyOf = ({ ref, target }: Reference): string =>
    'reason' in target && target.reason === 'no-import'
      ? `${ref.qualifier?.text}.`
      : `${ref.qualifier?.text}.${ref.name.text}`;

  // One name is one mistake, however often the file uses it.
  for (const uses of groupBy(failed, keyOf).values()) {
    const refused = uses.find(isLookedUp);
    const use = refused ?? uses[0];
    const report = describe(file, use, uses, ++reported <= MAX_SUGGESTIONS);
    const labels = uses
      .filter((other) => other !== use)
      .slice(0, 3)
      .map(({ ref }) => ({ span: ref, message: 'also used here' }));
    if (report) reports.push({ labels, severity: errorIf(refused !== undefined), ...report });
  }
  return reports;
}

function describe(file: FileModel, use: Reference, uses: readonly Reference[], suggests: boolean): Report | undefined {
  const { ref, target, wants } = use;
  if (target.kind !== 'unresolved') return undefined;
  const written = code(file.source.slice(ref));
  switch (target.reason) {
    case 'no-import':
      return {
        span: ref.qualifier ?? ref,
        message: `${code(ref.qualifier?.text ?? '')} is not imported in this file`,
        ...(suggests && missingImport(file, use)),
      };
    case 'private': {
      const { entity } = target;
      const location = entity.file.locate(entity.decl.name);
      return {
        span: ref.name,
        message: `${written} is private to its package`,
        hint: location
          ? `write \`pub\` before the declaration of ${code(entity.name)}`
          : 'use a public entity of the package',
        notes: location && [{ message: `${code(entity.name)} is declared without \`pub\``, location }],
      };
    }
    case 'no-entity': {
      const where = ref.qualifier ? ` in package ${code(ref.qualifier.text)}` : '';
      return {
        span: ref.name,
        message: `there is no ${WANTED[wants]} ${code(ref.name.text)}${where}`,
        hint: `declare ${code(ref.name.text)}${where || ' in this package'}, or correct the name`,
        ...(suggests && adviseOn(file, use, uses, target.package)),
      };
    }
    default:
      return undefined;
  }
}

function adviseOn(file: FileModel, use: Reference, uses: readonly Reference[], home: Package): Advice | undefined {
  const { ref, wants, site } = use;
  const builtin = file.program.libraryPackage('builtin');
  const namesOf = (owner: Package | undefined, publicOnly: boolean): string[] =>
    [...(owner?.names() ?? [])].filter((name) => {
      if (Math.abs(name.length - ref.name.text.length) > 2) return false;
      const entity = owner?.get(name);
      return entity && isOfKind(entity, wants) && (entity.isPublic || !publicOnly);
    });
  const candidates = ref.qualifier
    ? namesOf(home, true)
    : [...(site?.bindings.keys() ?? []), ...namesOf(home, false), ...namesOf(builtin, true)];
  return (
    inAnotherRelease(file, use, uses, home) ??
    lonePortName(file, use) ??
    inAnotherPackage(file, use, uses) ??
    didYouMean(ref.name, candidates)
  );
}

/** Rewrites every use to name an entity of another package, and imports that package if need be. */
function qualify(file: FileModel, uses: readonly Reference[], path: string, name: string): Advice {
  const { text, imports } = referenceTo(file, path, name);
  return {
    hint: `write ${code(text)}${imports.length > 0 ? ` and import ${code(path)}` : ''}`,
    fix: unsafeFix(`Write ${code(text)}`, [...imports, ...uses.map(({ ref }) => replace(ref, text))]),
  };
}

function inAnotherRelease(
  file: FileModel,
  { ref }: Reference,
  uses: readonly Reference[],
  home: Package,
): Advice | undefined {
  if (ref.qualifier && !home.isLibrary) return undefined;
  const name = ref.qualifier && home.path !== 'builtin' ? `${home.path}.${ref.name.text}` : ref.name.text;
  const releases = releasesWithEntity((row) => row.public && libraryNameOf(row) === name);
  if (!releases) return undefined;
  const notes = [{ message: `${code(name)} exists in Neva ${releases}, not in ${file.release.name}` }];
  const typed = successorByType(file, ref, name);
  if (typed) return { notes, ...typed };
  const counterpart = counterpartIn(file.release, name);
  if (counterpart) return { notes, ...qualify(file, uses, counterpart.package, counterpart.name) };
  return { notes, hint: SUBSTITUTES[name] ?? `move to such a release, or declare ${code(ref.name.text)} yourself` };
}

/** `ParseNum<int>` became `Atoi`, and `ParseNum<float>` became `ParseFloat`. Neither takes a type argument. */
function successorByType(file: FileModel, ref: EntityRef, name: string): Advice | undefined {
  const { successorByType: byType, newInports = {} } = migrationOf(name);
  const node = byType && file.networks.flatMap(({ instances }) => instances).find(({ decl }) => decl.ref === ref);
  const argument = node?.writtenArgs[0];
  const successor = argument && successorOf(file.release, name, baseName(argument));
  if (!node?.decl.typeArgsSpan || successor?.kind !== 'component') return undefined;
  const { text, imports } = referenceTo(file, successor.package, successor.name);
  const inputs = (successor.overloads[0]?.inports ?? []).flatMap(({ name: port }) =>
    port in newInports ? `, and send ${code(String(newInports[port]))} to its inport ${code(port)}` : [],
  );
  const span = { start: ref.start, end: node.decl.typeArgsSpan.end };
  return {
    hint: `write ${code(text)} in place of ${code(file.source.slice(span))}${inputs.join('')}`,
    fix: unsafeFix(`Write ${code(text)}`, [...imports, replace(span, text)]),
  };
}

/** `(data)` was a port named `data` in early releases, and is a port of type `data` now. */
function lonePortName(file: FileModel, { ref, site }: Reference): Advice | undefined {
  if (!site?.port || site.port.name !== '' || site.expr.start !== ref.start || ref.qualifier) return undefined;
  if (!/^[a-z]/.test(ref.name.text) || didYouMean(ref.name, ['int', 'float', 'string', 'bool', 'any', 'error']))
    return undefined;
  const text = `${ref.name.text} any`;
  return {
    hint: `in Neva ${file.release.name} a lone word is the type of an unnamed port; to name the port, write ${code(text)}`,
    fix: unsafeFix(`Write ${code(text)}`, [replace(ref, text)]),
  };
}

function inAnotherPackage(file: FileModel, { ref, wants }: Reference, uses: readonly Reference[]): Advice | undefined {
  const name = ref.name.text;
  for (const item of file.imports.values()) {
    const target = followImport(file, item);
    const entity = 'reason' in target ? undefined : target.get(name);
    if (entity?.isPublic && isOfKind(entity, wants)) return qualify(file, uses, item.path.text, name);
  }
  const rows = [...libraryOf(file.release).values()].flatMap((entities) => entities.get(name) ?? []);
  const [only, ...others] = rows.filter(
    (row) => row.public && (wants === 'node') === ['component', 'interface'].includes(row.kind),
  );
  if (!only) return undefined;
  if (others.length === 0) return qualify(file, uses, only.package, name);
  return { hint: `write ${codeList([only, ...others].map(qualifiedName), 'or')}, and import its package` };
}
