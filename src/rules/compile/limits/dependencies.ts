// Dependencies that the compiler loses track of.
import {
  injectionsIn,
  nameRequirementOf,
  unnamedDependencyOf,
  type FileModel,
  type Injection,
} from '../../../semantic/index.js';
import type { Report } from '../../rule.js';
import { contestedOverload, nameDependency } from '../../support/dependencies.js';
import { errorIf, severityAtLaunch } from '../../support/severity.js';
import { writtenName } from '../../support/show.js';
import { code } from '../../support/words.js';

function unnamedLimit({ node, met }: Injection): Report | undefined {
  const dependency = unnamedDependencyOf(node);
  const requirement = dependency && met.has(dependency) ? nameRequirementOf(node) : undefined;
  if (!dependency || !requirement) return undefined;
  const { release } = node.owner.file;
  const host = code(writtenName(node));
  const report = { span: dependency.decl.ref, ...nameDependency(dependency) };
  const crashes = `Neva ${release.name} crashes on an unnamed dependency of ${host}`;
  switch (requirement.reason) {
    case 'nested':
      // Where the program is built all the same, this is a `missing-injection`.
      if (!release.has('emptyInterfaceCrashes')) return undefined;
      return {
        ...report,
        message: `${crashes}, which is itself a dependency`,
        severity: severityAtLaunch(node.owner, node),
      };
    case 'overloaded':
      return { ...report, message: `${crashes}, which is overloaded` };
    case 'unknown-here': {
      const { lost, isCertain } = requirement;
      return {
        ...report,
        message: `${isCertain ? '' : 'on some builds '}${crashes}, because it looks for ${code(writtenName(lost))} in this file`,
        notes: [{ message: `it is a node of ${host}`, location: lost.owner.file.locate(lost.decl.ref) }],
        severity: errorIf(isCertain),
      };
    }
  }
}

export function dependencyLimits(file: FileModel): Report[] {
  const reports: (Report | undefined)[] = [];
  for (const injection of injectionsIn(file)) {
    reports.push(unnamedLimit(injection));
    for (const dependency of injection.node.dependencies) {
      // Where every build succeeds, but with another overload, that is an `injection-mismatch`.
      const mayBeRefused = dependency.otherChoices?.some(({ remaining }) => remaining.length !== 1);
      if (mayBeRefused) reports.push(contestedOverload(dependency));
    }
  }
  return reports.filter((report) => report !== undefined);
}
