import { definitionsIn, Linter, UsageError } from '../../engine/index.js';
import { DISK } from '../../node/index.js';
import { Workspace } from '../../project/index.js';
import { chooseDefinition, networkOf, whyNothing } from '../../reporters/graph/choice.js';
import { draw, pictureOf, type GraphFormat } from '../../reporters/graph/index.js';
import { EXIT } from '../exit-status.js';
import { refuseSourceAsOutput, writeOutput } from '../output-file.js';
import { printMessages } from '../report.js';
import { print } from '../terminal.js';

export interface GraphOptions {
  readonly component?: string;
  readonly format: GraphFormat;
  readonly nevaVersion?: string;
  readonly config?: string | false;
  readonly outputFile?: string;
}

/** Draws one component with its findings, which do not affect the exit status. */
export async function runGraph(path: string, options: GraphOptions): Promise<number> {
  const { component, format, nevaVersion, config, outputFile } = options;
  if (path === '') throw new UsageError('the path is empty');
  refuseSourceAsOutput('--output-file', outputFile);
  const linter = new Linter({ workspace: new Workspace(DISK), config, nevaVersion });
  const selection = await linter.select([path]);
  const definitions = definitionsIn(linter.workspace, selection);
  if (definitions.length === 0) throw new UsageError(whyNothing(linter.lint(selection), linter.cwd));
  const definition = chooseDefinition(definitions, component, linter.cwd);
  const network = networkOf(definition, linter.cwd);
  const result = linter.lint({ ...selection, targets: [definition.target] });
  const text = await draw(pictureOf(network, result.findings), format);
  if (outputFile === undefined) print(text);
  else writeOutput(outputFile, text);
  printMessages(result);
  return result.failures.length > 0 ? EXIT.trouble : EXIT.clean;
}
