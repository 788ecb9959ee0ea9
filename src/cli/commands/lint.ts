import {
  Linter,
  UsageError,
  withoutRejectedFixes,
  type Change,
  type LintResult,
  type RulesConfig,
  type Selection,
} from '../../engine/index.js';
import { DISK, encode } from '../../node/index.js';
import { FileError, relativePath, Workspace } from '../../project/index.js';
import { formatStatistics } from '../../reporters/index.js';
import { counted, terminalSafe, terminalSafeJson } from '../../reporters/text.js';
import { groupBy } from '../../rules/index.js';
import { writeBaseline } from '../baseline-file.js';
import { CacheFolder } from '../cache-folder.js';
import { EXIT } from '../exit-status.js';
import { refuseSourceAsOutput, writeOutput } from '../output-file.js';
import { exitStatusOf, printFindings, printMessages, type ReportFlags } from '../report.js';
import { workspaceWithInput } from '../standard-input.js';
import { colorLevel, isTerminal, print, printError, printMessage, STDERR, STDOUT, type Output } from '../terminal.js';
import { tuneForLongRun, withShortRunTuning } from '../tuning.js';

export interface LintFlags extends ReportFlags {
  readonly config?: string | false;
  readonly nevaVersion?: string;
  readonly rule?: RulesConfig;
  readonly exclude?: readonly string[];
  readonly printConfig?: boolean;
  readonly fix?: boolean;
  readonly diff?: boolean;
  readonly unsafeFixes?: boolean;
  readonly baseline?: string | false;
  readonly writeBaseline?: string;
  readonly stdin?: boolean;
  readonly stdinFilename?: string;
  readonly cache?: boolean;
}

/** Checks a selection. The hook has its own, which looks beyond the selection. */
export type Check = (selection: Selection) => LintResult | Promise<LintResult>;

export async function runLint(given: readonly string[], flags: LintFlags): Promise<number> {
  const readsInput = flags.stdin === true || flags.stdinFilename !== undefined;
  refuseMisuse(given, flags, readsInput);
  if (readsInput) return lintInput(flags);
  return withLinter(flags, new Workspace(DISK), (linter) => lintPaths(linter, given.length > 0 ? given : ['.'], flags));
}

export function createLinter(flags: LintFlags, workspace: Workspace, cacheFolder?: CacheFolder): Linter {
  const { config, nevaVersion, rule: rules, exclude } = flags;
  // A new baseline must list the findings that the old one hides.
  const baseline = flags.writeBaseline === undefined ? flags.baseline : false;
  return new Linter({ workspace, config, nevaVersion, rules, exclude, baseline, cache: cacheFolder?.cache });
}

/** Runs a command with a linter, and then saves the cache if there is one. */
export async function withLinter(
  flags: LintFlags,
  workspace: Workspace,
  run: (linter: Linter) => Promise<number>,
): Promise<number> {
  const cacheFolder = flags.cache ? new CacheFolder(workspace) : undefined;
  const status = await run(createLinter(flags, workspace, cacheFolder));
  cacheFolder?.save();
  return status;
}

export function refuseMisuse(paths: readonly string[], flags: LintFlags, readsInput: boolean): void {
  const refuse = (reason: string): never => {
    throw new UsageError(reason);
  };
  if (paths.includes('')) refuse('a path is empty');
  if (readsInput && paths.length > 0) refuse('--stdin takes no path; name the text with --stdin-filename');
  if (flags.unsafeFixes && !flags.fix && !flags.diff) refuse('--unsafe-fixes needs --fix or --diff');
  if (flags.printConfig && paths.length > 1) refuse('--print-config takes one path');
  if (flags.printConfig && !['pretty', 'json'].includes(flags.format)) refuse('--print-config always prints JSON');
  refuseSourceAsOutput('--output-file', flags.outputFile);
  refuseSourceAsOutput('--write-baseline', flags.writeBaseline);
}

/** Does what the flags ask for, and gives the exit status. */
export async function lintPaths(
  linter: Linter,
  paths: readonly string[],
  flags: LintFlags,
  check: Check = (selection) => linter.lint(selection),
): Promise<number> {
  if (flags.printConfig) return printConfig(linter, paths, flags);
  const selection = await linter.select(paths);
  tuneForLongRun(selection.targets.length);
  if (flags.diff) return printPatch(linter, selection, flags, check);
  if (flags.writeBaseline !== undefined) return recordBaseline(linter, selection, flags.writeBaseline, flags);
  const { saved, failures } = linter.save(flags.fix ? fixesOf(linter, selection, flags) : []);
  printFixed(saved);
  const left = await withShortRunTuning(selection, linter.workspace, check);
  const result = flags.fix && failures.length === 0 ? withoutRejectedFixes(left, flags.unsafeFixes) : left;
  return report({ ...result, failures: [...failures, ...result.failures] }, flags, linter.cwd, STDOUT);
}

async function lintInput(flags: LintFlags): Promise<number> {
  const { workspace, file } = await workspaceWithInput(flags.stdinFilename);
  const linter = createLinter(flags, workspace);
  if (!flags.fix) return lintPaths(linter, [file], flags);

  // The text is printed even if nothing is fixed, as an editor replaces its buffer with it.
  const selection = await linter.select([file]);
  const changes = fixesOf(linter, selection, flags);
  for (const { after } of changes) workspace.overlay(after);
  const source = workspace.read(file);
  if (source instanceof FileError) throw source;
  print(isTerminal(STDOUT) ? terminalSafe(source.text.replaceAll('\r\n', '\n')) : encode(source));
  printFixed(changes);
  return report(linter.lint(selection), flags, linter.cwd, STDERR);
}

async function report(result: LintResult, flags: LintFlags, cwd: string, output: Output): Promise<number> {
  await printFindings(result, flags, cwd, output);
  printMessages(result);
  return exitStatusOf(result, flags);
}

async function printConfig(
  linter: Linter,
  [path = '.']: readonly string[],
  { outputFile }: LintFlags,
): Promise<number> {
  const { file, config } = await linter.configFor(path);
  print(terminalSafeJson(config));
  if (outputFile !== undefined) writeOutput(outputFile, terminalSafeJson(config));
  if (file) printMessage('note', `the configuration comes from ${relativePath(linter.cwd, file)}`);
  return EXIT.clean;
}

function fixesOf(linter: Linter, selection: Selection, { cache, unsafeFixes }: LintFlags): Change[] {
  // Fixing does not use the cache, so the cache is asked first whether there is anything to fix.
  if (cache && !linter.lint(selection).findings.some(({ fix }) => fix && (fix.safe || unsafeFixes))) return [];
  return linter.fix(selection, { unsafe: unsafeFixes });
}

/** `fixed 3 findings in 2 files: 2 unused-import, 1 syntax` */
function printFixed(changes: readonly Change[]): void {
  if (changes.length === 0) return;
  const rules = changes.flatMap(({ fixedRules }) => fixedRules).sort();
  const counts = [...groupBy(rules, (rule) => rule)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([rule, fixes]) => `${fixes.length} ${rule}`);
  printMessage(
    'note',
    `fixed ${counted(rules.length, 'finding')} in ${counted(changes.length, 'file')}: ${counts.join(', ')}`,
  );
}

async function printPatch(linter: Linter, selection: Selection, flags: LintFlags, check: Check): Promise<number> {
  const { patchOf } = await import('../patch.js');
  const changes = fixesOf(linter, selection, flags);
  const style = { isTerminal: isTerminal(STDOUT), colorLevel: colorLevel(flags.color, STDOUT) };
  for (const change of changes) print(await patchOf(change, linter.cwd, style));
  for (const { after } of changes) linter.workspace.overlay(after);
  const result = await check(selection);
  if (flags.statistics) printError(formatStatistics(result));
  printMessages(result);
  const left = counted(result.findings.length, 'finding');
  printMessage('note', `--fix would change ${counted(changes.length, 'file')} and leave ${left}`);
  return Math.max(exitStatusOf(result, flags), changes.length > 0 && !flags.exitZero ? EXIT.findings : EXIT.clean);
}

async function recordBaseline(linter: Linter, selection: Selection, file: string, flags: LintFlags): Promise<number> {
  const result = linter.lint(selection);
  // The findings are not printed unless an option asks for them.
  if (flags.format !== 'pretty' || flags.outputFile !== undefined) await printFindings(result, flags, linter.cwd);
  else if (flags.statistics) print(formatStatistics(result));
  printMessages(result);
  if (result.failures.length > 0) throw new UsageError(`${file} was not written, because not every file was checked`);
  writeBaseline(linter.workspace, file, selection, result);
  printMessage('note', `wrote ${counted(result.findings.length, 'finding')} to ${file}`);
  return EXIT.clean;
}
