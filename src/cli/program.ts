import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { messageOf, type FileError } from '../project/index.js';
import { FORMATS, terminalSafe } from '../reporters/index.js';
import { withCommandFirst, yieldTraceToPath } from './arguments.js';
import type { GraphOptions } from './commands/graph.js';
import { runLint, type LintFlags } from './commands/lint.js';
import type { LspFlags } from './commands/lsp.js';
import type { TraceOptions } from './commands/trace.js';
import type { TypeCommandOptions } from './commands/types.js';
import { EXIT } from './exit-status.js';
import { noteUnusedEnding } from './output-file.js';
import { packageVersion } from './package-files.js';
import { printMessage, print, printError, handleStreamErrors } from './terminal.js';

const EXAMPLES = `
Examples:
  neva-lint                               check the current folder
  neva-lint --fix src                     apply the safe fixes, report the rest
  neva-lint --watch                       check again after every change
  neva-lint --neva-version 0.41           see what an upgrade would break
  neva-lint --rule style=warning          check the style guide too
  neva-lint --rule all=off --rule deadlock=error
                                          run one rule alone
  neva-lint -f sarif -o neva-lint.sarif   print findings and save them as SARIF
  neva-lint trace                         show a simulated run of each program
  neva-lint explain port-usage            read about a rule

Exit status: 0 no errors; 1 errors or too many warnings; 2 wrong use, bad
configuration or a file that could not be checked.`;

const GRAPH_FORMATS: readonly GraphOptions['format'][] = ['dot', 'mermaid', 'svg'];

function count(value: string): number {
  if (!/^(?:\d+|-1)$/.test(value)) throw new InvalidArgumentError('It must be a whole number.');
  return value === '-1' ? Infinity : Number(value);
}

function ruleSetting(value: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const [, name, level] = /^\s*([^=\s]+)\s*=\s*(\S+)\s*$/.exec(value) ?? [];
  if (!name || !level) throw new InvalidArgumentError('It must look like `port-usage=warning`.');
  return { ...earlier, [name]: level };
}

function globList(value: string, earlier: readonly string[] = []): string[] {
  if (/^!?[./]*$/.test(value)) throw new InvalidArgumentError('It must be a glob, such as `generated`.');
  return [...earlier, value];
}

function withConfigOptions(command: Command): Command {
  return command
    .option('-c, --config <file>', 'use this configuration file')
    .option('--no-config', 'read no configuration file, and run no script or plugin')
    .option('--neva-version <version>', "check against this release, not the manifest's");
}

const ruleOption = (): Option =>
  new Option('--rule <id=severity>', 'set a rule, a group or all to off, warning or error; repeatable').argParser(
    ruleSetting,
  );

function addLintOptions(program: Command): void {
  const writes = ['fix', 'diff'];
  const input = ['stdin', 'stdinFilename'];
  const runsOnce = [...writes, ...input, 'unsafeFixes', 'printConfig', 'writeBaseline', 'cache', 'preCommit'];
  program.argument('[path...]', 'files, folders, modules or globs (default: the current folder)');
  withConfigOptions(program.optionsGroup('Configuration:'))
    .addOption(ruleOption())
    .option('--exclude <glob>', 'do not report on these files; repeatable', globList)
    .addOption(
      new Option('--print-config', 'print the configuration of one path, check nothing').conflicts([
        ...writes,
        'statistics',
        'writeBaseline',
      ]),
    )
    .optionsGroup('Fixes:')
    .addOption(new Option('--fix', 'apply the safe fixes').conflicts('diff'))
    .addOption(new Option('--diff', 'print the fixes as a patch, write nothing').conflicts(['format', 'outputFile']))
    .option('--unsafe-fixes', 'also take the fixes that may change behaviour')
    .optionsGroup('Output:')
    .addOption(new Option('-f, --format <format>', 'how to write findings').choices(FORMATS).default('pretty'))
    .option('-o, --output-file <file>', 'write that format to a file, and print findings for people')
    .option('-q, --quiet', 'show errors only')
    .option('--max-warnings <count>', 'fail if there are more warnings than this', count)
    .option('--exit-zero', 'exit with 0 whatever is found')
    .option('--statistics', 'count the findings of each rule')
    .option('--color', 'always use colour')
    .option('--no-color', 'never use colour')
    .optionsGroup('Existing code:')
    .option('--baseline <file>', 'hide the findings that this file lists')
    .option('--no-baseline', "ignore the configuration's baseline")
    .addOption(
      new Option('--write-baseline <file>', "list today's findings in this file").conflicts([...writes, 'baseline']),
    )
    .optionsGroup('Standard input:')
    .option('--stdin', 'check text from standard input')
    .option('--stdin-filename <file>', 'check that text in place of this file')
    .optionsGroup('Options:')
    .addOption(new Option('--cache', 'reuse the results of packages that have not changed').conflicts(input))
    .addOption(
      new Option('--pre-commit', 'also report what the staged changes break elsewhere').conflicts([
        ...input,
        'printConfig',
        'writeBaseline',
      ]),
    )
    .addOption(new Option('-w, --watch', 'keep running, and check again after every change').conflicts(runsOnce));
}

/** Every subcommand imports its code in its action, so that a plain run loads none of it. */
function addSubcommands(program: Command, finish: (status: number) => void): void {
  program
    .command('explain')
    .description("print a rule's page, or list the rules")
    .argument('[rule]')
    .option('-c, --config <file>', 'take the plugins from this configuration file')
    .action(async (rule: string | undefined, { config }: LintFlags) =>
      finish(await (await import('./commands/explain.js')).runExplain(rule, config)),
    );
  withConfigOptions(program.command('graph').description("draw a component's network"))
    .argument('<path>', 'a file or folder that holds the component')
    .option('--component <name>', 'the component to draw')
    .addOption(new Option('-f, --format <format>', 'how to write the picture').choices(GRAPH_FORMATS).default('dot'))
    .option('-o, --output-file <file>', 'write the picture to this file')
    .action(async (path: string, options: GraphOptions) =>
      finish(await (await import('./commands/graph.js')).runGraph(path, options)),
    );
  withConfigOptions(program.command('trace').description('show a simulated run of each program, and where it ends'))
    .argument('[path...]', 'files or folders that hold a `Main` (default: the current folder)')
    .addOption(
      new Option('-f, --format <format>', 'how to write the runs').choices(['pretty', 'json']).default('pretty'),
    )
    .option('--steps <count>', 'how many of the last steps to show; -1 for all', count, 10)
    .action(async (paths: string[], options: TraceOptions) =>
      finish(await (await import('./commands/trace.js')).runTrace(paths, options)),
    );
  const defs = new Option('--defs <file>', 'read type definitions from this file');
  program
    .command('subtype')
    .description('tell whether one type fits another')
    .argument('<sub>')
    .argument('<super>')
    .addOption(defs)
    .action(async (sub: string, sup: string, options: TypeCommandOptions) =>
      finish((await import('./commands/types.js')).runSubtype(sub, sup, options)),
    );
  program
    .command('simplify')
    .description('print a type in its simplest form')
    .argument('<type>')
    .addOption(defs)
    .action(async (type: string, options: TypeCommandOptions) =>
      finish((await import('./commands/types.js')).runSimplify(type, options)),
    );
  withConfigOptions(program.command('lsp').description('serve an editor over standard input and output'))
    .addOption(ruleOption())
    .option('--stdio', 'accepted because editors pass it; there is no other transport')
    // The protocol's library reads this one itself, and ends the server when that process is gone.
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .action(async (flags: LspFlags) => (await import('./commands/lsp.js')).runLsp(flags));
}

function createProgram(finish: (status: number) => void): Command {
  const program = new Command('neva-lint')
    .description('Lint and type-check Neva code.')
    .enablePositionalOptions()
    .exitOverride()
    .hook('preSubcommand', handleStreamErrors)
    .configureOutput({ writeOut: print, writeErr: (text) => printError(terminalSafe(text)) })
    .showHelpAfterError('Run `neva-lint --help` for the options.')
    .addHelpText('after', EXAMPLES)
    .hook('preAction', (_, command) => noteOutputFormat(command))
    .action(async (paths: string[], flags: LintFlags & { watch?: boolean; preCommit?: boolean }) => {
      if (flags.watch) finish(await (await import('./commands/watch.js')).runWatch(paths, flags));
      else if (flags.preCommit) finish(await (await import('./commands/pre-commit.js')).runPreCommit(paths, flags));
      else finish(await runLint(paths, flags));
    });
  addLintOptions(program);
  // Not commander's own `version`, which would have every run read package.json.
  program.option('-v, --version', 'print the version').on('option:version', () => {
    print(`${packageVersion()}\n`);
    throw new CommanderError(EXIT.clean, 'version', '');
  });
  addSubcommands(program, finish);
  for (const command of program.commands) {
    acceptHarmlessOptions(command);
    command.showHelpAfterError(`Run \`neva-lint ${command.name()} --help\` for the options of this command.`);
  }
  return program;
}

/** A command without colour or configuration does what these ask, so that they can stand in an alias for all. */
function acceptHarmlessOptions(command: Command): void {
  const missing = ['--no-color', '--no-config'].filter((flag) => !command.options.some(({ long }) => long === flag));
  for (const flag of missing) command.addOption(new Option(flag).hideHelp());
}

function noteOutputFormat(command: Command): void {
  const { outputFile, format, printConfig } = command.opts<LintFlags>();
  if (outputFile === undefined || printConfig || command.getOptionValueSource('format') !== 'default') return;
  noteUnusedEnding(outputFile, format, command.options.find(({ long }) => long === '--format')?.argChoices ?? []);
}

function describe(error: unknown): string {
  // By name, as the subcommands are bundled apart and have classes of their own.
  const { name } = error as Error;
  if (name === 'UsageError') return messageOf(error);
  if (name === 'FileError') return (error as FileError).describe(process.cwd());
  if ((error as NodeJS.ErrnoException).syscall === 'uv_cwd') return 'the working folder no longer exists';
  return `internal error: ${messageOf(error)}`;
}

/** Runs the command line, and gives its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  let status: number = EXIT.clean;
  try {
    const program = createProgram((result) => (status = result));
    yieldTraceToPath(program, args);
    await program.parseAsync(withCommandFirst(program, args), { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.trouble;
    printMessage('error', describe(error));
    return EXIT.trouble;
  }
}
