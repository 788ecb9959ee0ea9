import {
  dependencyFolder,
  FileError,
  STANDARD_KEY,
  type Dependency,
  type WorkspaceModule,
} from '../../project/index.js';
import type { Release } from '../../releases/index.js';
import type { Report } from '../../rules/index.js';

const dependenciesOf = ({ manifest }: WorkspaceModule): Dependency[] =>
  manifest?.dependencies.filter(({ key }) => key !== STANDARD_KEY) ?? [];

/** Each unusable dependency once, at the key through which the module needs it. */
export function* missingDependencies(module: WorkspaceModule): Iterable<Report> {
  const seen = new Set<string>();
  const pending = dependenciesOf(module).map((dependency) => ({ dependent: module, dependency, direct: dependency }));
  for (const { dependent, dependency, direct } of pending) {
    const folder = dependencyFolder(dependency);
    if (seen.has(folder)) continue;
    seen.add(folder);
    const installed = dependent.installed(dependency.key);
    if (installed && !(installed instanceof FileError)) {
      pending.push(...dependenciesOf(installed).map((next) => ({ dependent: installed, dependency: next, direct })));
    } else if (direct.version || dependency !== direct) {
      // A direct dependency without a version has a finding of its own.
      yield unusable(dependency, direct, installed);
    }
  }
}

function unusable(dependency: Dependency, direct: Dependency, error: FileError | undefined): Report {
  const { key, path, version } = dependency;
  const subject =
    dependency === direct ? `the dependency \`${key}\`` : `\`${path}\`, which \`${direct.key}\` depends on,`;
  const folder = `~/${dependencyFolder(dependency)}`;
  if (error) {
    return {
      span: direct,
      message: `${subject} has a broken manifest, so its uses are not checked`,
      notes: [{ message: error.message }],
      hint: `delete \`${folder}\` and build the module again, or choose another version`,
    };
  }
  if (!version) {
    return {
      span: direct,
      message: `${subject} has no version, so its uses are not checked`,
      hint: `choose a version of \`${direct.key}\` whose manifest names one`,
    };
  }
  return {
    span: direct,
    message: `${subject} is not installed, so its uses are not checked`,
    hint: `run \`neva build\` once: it downloads version ${version} of \`${path}\` to \`${folder}\``,
  };
}

export function unversionedDependencies(module: WorkspaceModule): Report[] {
  return dependenciesOf(module)
    .filter(({ version }) => !version)
    .map(({ key, path, isWellFormed, start, end }) => ({
      span: { start, end },
      message: isWellFormed
        ? `the dependency \`${key}\` has no \`version\`, so each build takes its latest tag`
        : `the dependency \`${key}\` must be a map with a \`version\` field`,
      notes: module.dependency(key) ? [] : [{ message: 'its uses are not checked' }],
      hint: `name a git tag, as in \`${key}: { path: ${path}, version: v1.0.0 }\``,
      severity: isWellFormed ? 'warning' : 'error',
    }));
}

export function* reservedDependencies({ manifest }: WorkspaceModule, release: Release): Iterable<Report> {
  const dependency = manifest?.dependencies.find(({ key }) => key === STANDARD_KEY);
  if (!dependency) return;
  yield {
    span: dependency,
    message: `the key \`${STANDARD_KEY}\` always stands for the standard library, so it cannot name a dependency`,
    hint: 'give the dependency another key, or remove it',
    severity: release.has('refusesStandardKey') ? 'error' : 'warning',
  };
}
