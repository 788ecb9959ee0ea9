import { messageOf, type WorkspaceModule } from '../project/index.js';
import type { Release } from '../releases/index.js';
import type { Rule } from '../rules/index.js';
import { Program, type FileModel } from '../semantic/index.js';
import type { SourceFile } from '../syntax/index.js';
import type { Catalogue } from './catalogue.js';
import type { Settings } from './config/settings.js';
import type { Finding } from './finding.js';
import { toFinding } from './findings.js';
import { applySuppressions } from './suppressions/apply.js';
import { MARKER } from './suppressions/directives.js';

/** A file with its place in the module. */
export interface PackageFile {
  readonly packagePath: string;
  readonly source: SourceFile;
}

export interface FileOutcome {
  readonly findings: Finding[];
  /** What was thrown while the file was checked. Each is a bug of ours. */
  readonly crashes: string[];
}

/** Runs rules on the files of one module, read as one release. */
export class Analysis {
  private program: Program | undefined;

  constructor(
    private readonly catalogue: Catalogue,
    readonly module: WorkspaceModule,
    readonly release: Release,
  ) {}

  modelOf({ packagePath, source }: PackageFile): FileModel {
    this.program ??= new Program(this.module, this.release);
    return this.program.file(packagePath, source);
  }

  finish(packagePath: string): void {
    this.program?.finish(packagePath);
  }

  /** What the user is told about a file. */
  check(file: PackageFile, settings: Settings): FileOutcome {
    const { findings, crashes } = this.run(file, settings, this.catalogue.checks);
    if (!file.source.text.includes(MARKER)) return { findings, crashes };
    try {
      const { tree } = this.modelOf(file);
      const isComplete = crashes.length === 0 && tree.errors.length === 0;
      return {
        findings: applySuppressions(tree, findings, { catalogue: this.catalogue, settings, isComplete }),
        crashes,
      };
    } catch (error) {
      return {
        findings,
        crashes: crashes.length > 0 ? crashes : [`reading its suppressions failed: ${messageOf(error)}`],
      };
    }
  }

  /** What some rules find, suppressed or not. A rule that throws does not stop the others. */
  run(file: PackageFile, settings: Settings, rules: readonly Rule[]): FileOutcome {
    const findings: Finding[] = [];
    const crashes = new Map<string, string>();
    let model: FileModel | undefined;
    for (const rule of rules) {
      const state = settings.rules.get(rule.id);
      if (!state) continue;
      try {
        model ??= this.modelOf(file);
        for (const report of rule.check(model, state.options))
          findings.push(toFinding(rule, state, file.source, report));
      } catch (error) {
        // A fault in the model that they share makes every rule throw the same.
        const reason = messageOf(error);
        if (!crashes.has(reason)) crashes.set(reason, `the rule \`${rule.id}\` failed: ${reason}`);
      }
    }
    return { findings, crashes: [...crashes.values()] };
  }
}
