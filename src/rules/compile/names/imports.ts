import { libraryOf, releasesWithEntity } from '../../../releases/index.js';
import {
  followImport,
  isInProgram,
  isResolvedByCompiler,
  nearest,
  stopsBuild,
  type FileModel,
  type Reference,
} from '../../../semantic/index.js';
import { replace, unsafeFix, type Import } from '../../../syntax/index.js';
import type { Advice, Report } from '../../rule.js';
import { importEdit } from '../../support/imports.js';
import { errorIf } from '../../support/severity.js';
import { didYouMean } from '../../support/suggest.js';
import { code, codeList } from '../../support/words.js';

/** A constant's name inside a literal or a `#bind` is looked up late, and only if a program needs it. */
export function isLookedUp({ isIgnored, site, wants, owner, ref }: Reference): boolean {
  if (!isIgnored) return !site || isResolvedByCompiler(site);
  if (wants !== 'const') return false;
  return owner.kind === 'component' ? owner.overloads.every((user) => isInProgram(user)) : stopsBuild(owner.file, ref);
}

/** Imports that lead to no package. The compiler follows one only when it is used. */
export function unresolvedImports(file: FileModel): Report[] {
  const reports: Report[] = [];
  for (const [qualifier, item] of file.imports) {
    const target = followImport(file, item);
    if (!('reason' in target) || target.reason === 'in-doubt') continue;
    const uses = file.references.filter(({ ref }) => ref.qualifier?.text === qualifier);
    const report = target.reason === 'no-module' ? unknownModule(file, item) : unknownPackage(file, item);
    const labels = uses.slice(0, 1).map(({ ref }) => ({ span: ref, message: 'used here' }));
    reports.push({ ...report, labels, severity: errorIf(uses.some(isLookedUp)) });
  }
  return reports;
}

function unknownModule(file: FileModel, { module, path }: Import): Report {
  const name = module ?? path;
  return {
    span: name,
    message: `the manifest has no dependency ${code(name.text)}`,
    hint: `add ${code(name.text)} under \`deps\` in the manifest, or write ${code(`@:${path.text}`)} for a package of this module`,
    ...didYouMean(name, file.package.module?.dependencyKeys ?? []),
  };
}

function unknownPackage(file: FileModel, item: Import): Report {
  const { path } = item;
  const prefix = item.module?.text ?? 'std';
  const own = file.package.module;
  const library = libraryOf(file.release);
  const rewrite = (text: string, hint: string): Advice => ({
    hint: `${hint}: write ${code(text)}`,
    fix: unsafeFix(`Write ${code(text)}`, [replace({ start: (item.module ?? path).start, end: path.end }, text)]),
  });

  if (prefix === 'std') {
    const message = `the standard library of Neva ${file.release.name} has no package ${code(path.text)}`;
    const releases = releasesWithEntity((row) => row.package === path.text);
    const advice = own?.packageAt(path.text)
      ? rewrite(`@:${path.text}`, 'a package of this module needs a prefix')
      : releases
        ? { hint: `it exists in Neva ${releases}; move to such a release, or do without it` }
        : (didYouMean(path, library.keys()) ?? { hint: 'a package of this module is imported as `@:path/from/root`' });
    return { span: path, message, ...advice };
  }
  const paths = (prefix === '@' ? own : own?.dependency(prefix))?.packagePaths() ?? [];
  const deeper = paths.find((candidate) => candidate.endsWith(`/${path.text}`));
  const advice = deeper
    ? rewrite(`${prefix}:${deeper}`, "a path starts at the module's root")
    : library.has(path.text)
      ? rewrite(path.text, 'a package of the standard library has no prefix')
      : (didYouMean(path, paths) ?? {
          hint: "name a folder that holds `.neva` files, by its path from the module's root",
        });
  const owner = prefix === '@' ? 'this module' : `dependency ${code(prefix)}`;
  return { span: path, message: `${owner} has no package ${code(path.text)}`, ...advice };
}

/** What to do about a qualifier that the file does not import. */
export function missingImport(file: FileModel, { ref: { qualifier, name } }: Reference): Advice {
  if (!qualifier) return {};
  const endsInQualifier = (path: string): boolean => path === qualifier.text || path.endsWith(`/${qualifier.text}`);
  const aliased = [...file.imports].find(([, { path }]) => endsInQualifier(path.text))?.[0];
  if (aliased) {
    return {
      hint: `this file imports it as ${code(aliased)}: write ${code(`${aliased}.${name.text}`)}`,
      fix: unsafeFix(`Write ${code(aliased)}`, [replace(qualifier, aliased)]),
    };
  }
  const library = [...libraryOf(file.release).keys()];
  const imported = nearest(qualifier.text, file.imports.keys());
  const path =
    library.find(endsInQualifier) ??
    (imported
      ? undefined
      : file.package.module
          ?.packagePaths()
          .filter(endsInQualifier)
          .map((own) => `@:${own}`)[0]);
  if (path) {
    const hint =
      file.tree.importBlocks.length > 0
        ? `add ${code(path)} to this file's imports`
        : `add ${code(`import { ${path} }`)} at the top of this file`;
    return { hint, fix: unsafeFix(`Import ${code(path)}`, [importEdit(file, path)]) };
  }
  const releases = releasesWithEntity((row) => endsInQualifier(row.package));
  if (releases)
    return {
      hint: `the standard package ${code(qualifier.text)} exists in Neva ${releases}, not in ${file.release.name}`,
    };
  const known = file.imports.size > 0 ? `; it has ${codeList([...file.imports.keys()])}` : '';
  return didYouMean(qualifier, imported ? [imported] : library) ?? { hint: `import the package in this file${known}` };
}
