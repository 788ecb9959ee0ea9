import { Linter, UsageError, type LintResult, type RulesConfig, type Selection } from '../../engine/index.js';
import { relativePath, Workspace } from '../../project/index.js';
import { counted, terminalSafeJson } from '../../reporters/text.js';
import { readBaseline, writeBaseline } from '../baseline-file.js';
import { EXIT } from '../exit-status.js';
import { refuseSourceAsOutput } from '../output-file.js';
import { printFindings, printMessages, exitStatusOf, type ReportFlags } from '../report.js';
import { workspaceWithInput } from '../standard-input.js';
import { printMessage, print } from '../terminal.js';
import { limitInlining } from '../tuning.js';

export interface LintFlags extends ReportFlags {
  readonly config?: string | false;
  readonly nevaVersion?: string;
  readonly rule?: RulesConfig;
  readonly printConfig?: boolean;
  readonly fix?: boolean;
  readonly diff?: boolean;
  readonly unsafeFixes?: boolean;
  readonly baseline?: string;
  readonly writeBaseline?: string;
  readonly stdin?: boolean;
  readonly stdinFilename?: string;
}

export async function runLint(given: readonly string[], flags: LintFlags): Promise<number> {
  const readsInput = flags.stdin === true || flags.stdinFilename !== undefined;
  refuseMisuse(given, flags, readsInput);
  const input = readsInput ? await workspaceWithInput(flags.stdinFilename) : undefined;
  const paths = input ? [input.file] : given.length > 0 ? given : ['.'];
  const linter = createLinter(flags, input?.workspace ?? new Workspace());
  if (flags.printConfig) return printConfig(linter, paths);

  const selection = await linter.select(paths);
  limitInlining(selection.targets.length);
  if (flags.diff) return printPatch(linter, selection, flags);
  if (flags.writeBaseline !== undefined) return recordBaseline(linter, selection, flags.writeBaseline);
  const result = flags.fix ? fixAndLint(linter, selection, flags) : linter.lint(selection);
  await printFindings(result, flags, linter.cwd);
  printMessages(result);
  return exitStatusOf(result, flags);
}

export function createLinter(flags: LintFlags, workspace: Workspace): Linter {
  const baseline = flags.baseline === undefined ? undefined : readBaseline(workspace, flags.baseline);
  return new Linter({ workspace, baseline, config: flags.config, nevaVersion: flags.nevaVersion, rules: flags.rule });
}

export function refuseMisuse(paths: readonly string[], flags: LintFlags, readsInput: boolean): void {
  const refuse = (reason: string): never => {
    throw new UsageError(reason);
  };
  if (paths.includes('')) refuse('a path is empty');
  if (readsInput && paths.length > 0) refuse('--stdin takes no path; name the text with --stdin-filename');
  if (readsInput && flags.fix) refuse('--fix cannot write to standard input; use --diff');
  if (flags.unsafeFixes && !flags.fix && !flags.diff) refuse('--unsafe-fixes needs --fix or --diff');
  if (flags.printConfig && paths.length > 1) refuse('--print-config takes one path');
  refuseSourceAsOutput('--output-file', flags.outputFile);
  refuseSourceAsOutput('--write-baseline', flags.writeBaseline);
}

async function printConfig(linter: Linter, [path = '.']: readonly string[]): Promise<number> {
  const { file, config } = await linter.configFor(path);
  print(terminalSafeJson(config));
  if (file) printMessage('note', `the configuration comes from ${relativePath(linter.cwd, file)}`);
  return EXIT.clean;
}

function fixAndLint(linter: Linter, selection: Selection, flags: LintFlags): LintResult {
  const { saved, failures } = linter.save(linter.fix(selection, { unsafe: flags.unsafeFixes }));
  if (saved.length > 0) printMessage('note', `fixed ${counted(saved.length, 'file')}`);
  const result = linter.lint(selection);
  return { ...result, failures: [...failures, ...result.failures] };
}

async function printPatch(linter: Linter, selection: Selection, flags: LintFlags): Promise<number> {
  const { patchOf } = await import('../patch.js');
  const changes = linter.fix(selection, { unsafe: flags.unsafeFixes });
  for (const change of changes) print(patchOf(change, linter.cwd, process.stdout.isTTY));
  for (const { after } of changes) linter.workspace.overlay(after);
  const result = linter.lint(selection);
  printMessages(result);
  const left = counted(result.findings.length, 'finding');
  printMessage('note', `--fix would change ${counted(changes.length, 'file')} and leave ${left}`);
  return Math.max(exitStatusOf(result, flags), changes.length > 0 ? EXIT.findings : EXIT.clean);
}

function recordBaseline(linter: Linter, selection: Selection, file: string): number {
  const result = linter.lint(selection);
  printMessages(result);
  if (result.failures.length > 0) throw new UsageError(`${file} was not written, because not every file was checked`);
  writeBaseline(linter.workspace, file, selection, result);
  printMessage('note', `wrote ${counted(result.findings.length, 'finding')} to ${file}`);
  return EXIT.clean;
}
