// The public API. Whatever is exported here is kept for good.
import path from 'node:path';
import {
  Catalogue,
  Linter,
  UsageError,
  Validator,
  withoutRejectedFixes,
  type Config,
  type LintResult,
  type RulesConfig,
} from './engine/index.js';
import { DISK, NO_DISK } from './node/index.js';
import { relativePath, Workspace } from './project/index.js';
import { NEWEST_RELEASE } from './releases/index.js';
import { toJsonFinding, type JsonFinding } from './reporters/json.js';
import { SourceFile } from './syntax/index.js';

export { UsageError };
export type { Config, JsonFinding as Finding };

export interface Options {
  /** Where relative paths start, also in findings. The default is the process's working folder. */
  readonly cwd?: string | undefined;
  /** A configuration or its file, in place of those that a search would find. With `false`, none is read or run. */
  readonly config?: Config | string | false | undefined;
  /** Wins over the configuration, like `--rule`. */
  readonly rules?: RulesConfig | undefined;
  /** Wins over the configuration and the manifest, like `--neva-version`. */
  readonly nevaVersion?: string | undefined;
}

export interface TextOptions extends Options {
  /** The file that the text stands in for; it need not exist. Without it, the text is a module of its own. */
  readonly file?: string | undefined;
}

export interface FixOptions {
  /** Also apply the fixes that may change behaviour. */
  readonly unsafe?: boolean | undefined;
}

export interface Result {
  /** As `--format json` prints them. */
  readonly findings: readonly JsonFinding[];
  /** Remarks about the run, such as a missing manifest. */
  readonly notices: readonly string[];
  /** What could not be checked or written. With any of these, no findings does not mean no faults. */
  readonly failures: readonly string[];
}

/** Checks files, folders or modules. Like the others, it rejects with a `UsageError` for a bad path or configuration. */
export async function lintFiles(paths: string | readonly string[], options: Options = {}): Promise<Result> {
  const linter = createLinter(options);
  return toResult(linter, linter.lint(await linter.select(listOf(paths))));
}

/** Applies fixes and writes the files. The findings are those that are left. */
export async function fixFiles(
  paths: string | readonly string[],
  options: Options & FixOptions = {},
): Promise<Result & { readonly fixed: readonly string[] }> {
  const linter = createLinter(options);
  const selection = await linter.select(listOf(paths));
  const { saved, failures } = linter.save(linter.fix(selection, options));
  const left = linter.lint(selection);
  const result = toResult(linter, failures.length > 0 ? left : withoutRejectedFixes(left, options.unsafe));
  const fixed = saved.map(({ after }) => relativePath(linter.cwd, after.path));
  return { ...result, failures: [...failures, ...result.failures], fixed };
}

export async function lintText(text: string, options: TextOptions = {}): Promise<Result> {
  const { linter, file } = linterWith(text, options);
  return toResult(linter, linter.lint(await linter.select([file])));
}

/** Applies fixes to text and writes nothing. The findings are those that are left in `output`. */
export async function fixText(
  text: string,
  options: TextOptions & FixOptions = {},
): Promise<Result & { readonly output: string }> {
  const { linter, file } = linterWith(text, options);
  const selection = await linter.select([file]);
  const [change] = linter.fix(selection, options);
  if (change) linter.workspace.overlay(change.after);
  return {
    ...toResult(linter, withoutRejectedFixes(linter.lint(selection), options.unsafe)),
    output: change?.after.text ?? text,
  };
}

const OPTION_NAMES = ['cwd', 'config', 'rules', 'nevaVersion', 'file', 'unsafe'];

function createLinter(options: Options, workspace = new Workspace(DISK)): Linter {
  new Validator(new Catalogue(), DISK).keys(options, 'the options', OPTION_NAMES);
  return new Linter({ ...options, workspace });
}

function listOf(paths: string | readonly string[]): string[] {
  const list = [paths].flat();
  if (list.some((item) => typeof item !== 'string')) throw new UsageError('the paths to check must be strings');
  return list;
}

function linterWith(text: string, options: TextOptions): { linter: Linter; file: string } {
  if (typeof text !== 'string') throw new UsageError('the text to check must be a string');
  const isAlone = options.file === undefined;
  // Only a configuration file that is named can be reached from text that stands alone.
  const workspace = new Workspace(isAlone ? { ...NO_DISK, read: DISK.read } : DISK);
  const linter = createLinter(options, workspace);
  const file = workspace.canonical(path.resolve(linter.cwd, options.file ?? 'main.neva'));
  workspace.overlay(new SourceFile(file, text));
  if (isAlone)
    workspace.overlay(new SourceFile(path.join(linter.cwd, 'neva.yml'), `neva: ${NEWEST_RELEASE.version}\n`));
  return { linter, file };
}

function toResult({ cwd }: Linter, { findings, notices, failures }: LintResult): Result {
  return { findings: findings.map((finding) => toJsonFinding(finding, cwd)), notices, failures };
}
