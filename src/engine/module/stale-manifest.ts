import type { Manifest, WorkspaceModule } from '../../project/index.js';
import { RELEASES, type Release } from '../../releases/index.js';
import type { Report, Rule } from '../../rules/index.js';
import { RuleRunner, type PackageFile } from '../rule-runner.js';
import type { Catalogue } from '../catalogue.js';
import { defaultOptions } from '../config/settings.js';

export interface FailedModule {
  readonly module: WorkspaceModule;
  readonly manifest: Manifest;
  /** The files with compile errors under the manifest's release. */
  readonly files: readonly PackageFile[];
}

/** Looks for the first later release under which the whole module compiles. */
export function* staleManifest({ module, manifest, files }: FailedModule, catalogue: Catalogue): Iterable<Report> {
  const rules = catalogue.checks.filter(({ group, severity }) => group === 'compile' && severity === 'error');
  const failingFiles = [...files];
  const compilesUnder = (release: Release): boolean => {
    const runner = new RuleRunner(catalogue, module, release);
    const fails = (file: PackageFile): boolean => rules.some((rule) => reportsError(rule, runner, file));
    // Real mistakes fail under every release, so the rest of the module is hardly ever read.
    const failing = failingFiles.find(fails) ?? allFiles(module).find(fails);
    if (failing) failingFiles.unshift(failing);
    return !failing;
  };
  const release = RELEASES.slice(RELEASES.indexOf(manifest.version.release) + 1).find(compilesUnder);
  if (!release) return;
  yield {
    span: manifest.version,
    message: `the manifest names Neva ${manifest.version.text}, under which the module has errors, but it compiles under ${release.name}`,
    hint: release.has('refusesOwnVersion')
      ? `Neva ${release.name} refuses a manifest that names it, so put \`nevaVersion: '${release.name}'\` into \`.neva-lintrc\``
      : `if you build with ${release.name} or later, change this line to \`neva: ${release.name}.0\``,
  };
}

function allFiles(module: WorkspaceModule): PackageFile[] {
  return module.ownPackages().flatMap(({ path, files }) => files.map((source) => ({ packagePath: path, source })));
}

function reportsError(rule: Rule, runner: RuleRunner, file: PackageFile): boolean {
  try {
    for (const { severity } of rule.check(runner.modelOf(file), defaultOptions(rule))) {
      if (severity !== 'warning') return true;
    }
    return false;
  } catch {
    // The user did not ask for this release, so a crash in it only means that nothing is proven.
    return true;
  }
}
