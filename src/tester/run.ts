import { resolveSettings, type RuleState } from '../engine/config/settings.js';
import { ModuleRun } from '../engine/module/module-run.js';
import type { Finding, Linter, Selection, Target } from '../engine/index.js';
import type { Rule } from '../rules/index.js';
import type { FileModel } from '../semantic/index.js';
import type { SourceFile } from '../syntax/index.js';
import { demand } from './assertions.js';
import type { Case } from './cases.js';
import { linterInMemory, ROOT, type Files } from './memory.js';

/** A rule under test, and what its owner demands of it beyond the tester's own checks. Those throw if they fail. */
export interface Subject {
  readonly id: string;
  /** In place of the built-in rules. */
  readonly checks?: readonly Rule[];
  /** Sees the findings of all rules. */
  readonly checkFinding?: (finding: Finding) => void;
  /** Sees the rule's findings in a case without `mended`. */
  readonly checkHint?: (finding: Finding, run: Run) => void;
  /** Is called before a fix is applied, and what it returns is called after that. */
  readonly watchFix?: (finding: Finding, run: Run) => (() => void) | undefined;
}

export interface Findings {
  readonly all: readonly Finding[];
  /** Those of the rule under test. */
  readonly own: readonly Finding[];
}

/** A linted module. Its findings are those that it had at first. */
export interface Run extends Findings {
  readonly linter: Linter;
  /** Checks the workspace as it is now. */
  lint(): Findings;
  modelOf(source: SourceFile): FileModel;
}

/** Lints with the default rules and the one under test, which keeps its own severities. */
export async function lintFor(
  subject: Subject,
  files: Files,
  version: string,
  options?: Case['options'],
): Promise<Run> {
  const { id, checks, checkFinding } = subject;
  const linter = linterInMemory(
    { 'neva.yml': `neva: ${version}\n`, ...files },
    { checks, rules: { [id]: ['warning', options ?? {}] } },
  );
  const selected = await linter.select(['.']);
  const state = { ...selected.targets[0]?.settings.rules.get(id), severity: undefined } as RuleState;
  const rules = new Map(resolveSettings(linter.context.catalogue.all, []).rules).set(id, state);
  const settings = { rules, nevaVersion: undefined };
  const selection: Selection = { ...selected, targets: selected.targets.map((target) => ({ ...target, settings })) };
  const lint = (): Findings => {
    const { findings, failures } = linter.lint(selection);
    demand(failures.length === 0, failures.join('\n'));
    for (const finding of findings) checkFinding?.(finding);
    return { all: findings, own: findings.filter(({ rule }) => rule === id) };
  };
  const modelOf = (source: SourceFile): FileModel => {
    const { packagePath } = selection.targets.find(({ path }) => path === source.path) as Target;
    return new ModuleRun(linter.context, ROOT).runnerFor(settings).modelOf({ packagePath, source });
  };
  return { linter, lint, modelOf, ...lint() };
}
