import { Catalogue, isPluginId, Linter, UsageError } from '../../engine/index.js';
import { DISK } from '../../node/index.js';
import { compareText, relativePath, Workspace } from '../../project/index.js';
import { terminalSafe, terminalSafeLine } from '../../reporters/index.js';
import {
  defaultLevelOf,
  GROUP_MEANINGS,
  GROUPS,
  type Group,
  type PluginOrigin,
  type RuleMetadata,
} from '../../rules/index.js';
import { EXIT } from '../exit-status.js';
import { rulePage } from '../package-files.js';
import { print, printMessage } from '../terminal.js';

function listing(rules: readonly RuleMetadata[], groups: readonly Group[]): string {
  const width = Math.max(...rules.map(({ id }) => id.length));
  const row = (rule: RuleMetadata): string =>
    `  ${rule.id.padEnd(width)}  ${defaultLevelOf(rule).padEnd(7)}  ${terminalSafeLine(rule.summary)}\n`;
  const sorted = rules.toSorted((a, b) => compareText(a.id, b.id));
  const rowsOf = (group: Group): string[] => sorted.filter((rule) => rule.group === group).map(row);
  return groups.map((group) => `${group}: ${GROUP_MEANINGS[group]}\n${rowsOf(group).join('')}`).join('\n');
}

function pluginPage(rule: RuleMetadata, { file, description, url }: PluginOrigin): string {
  const options = Object.entries(rule.options ?? {}).map(
    ([name, option]) =>
      `  ${name} (default ${JSON.stringify(option.default)}): ${terminalSafeLine(option.description)}`,
  );
  const paragraphs = [
    `# ${rule.id}`,
    terminalSafeLine(rule.summary),
    description
      ?.trim()
      .replaceAll('\r\n', '\n')
      .replace(/^(?=.)/gm, '  '),
    options.length > 0 && ['Options:', ...options].join('\n'),
    url && `See ${url}`,
    `Plugin: ${relativePath(process.cwd(), file)}`,
  ];
  return terminalSafe(paragraphs.filter(Boolean).join('\n\n'));
}

function page(rule: RuleMetadata): string {
  const { plugin, fix = plugin ? undefined : 'none' } = rule;
  const facts = `Group: ${rule.group}. Default: ${defaultLevelOf(rule)}.${fix ? ` Fix: ${fix}.` : ''}`;
  const text = plugin ? pluginPage(rule, plugin) : (rulePage(rule.id) ?? rule.summary);
  return `${text.trimEnd()}\n\n${facts}\n`;
}

/** With the plugins of the working folder. Those of the folders below are loaded only to find a rule. */
async function catalogueFor(name: string | undefined, config: string | false | undefined): Promise<Catalogue> {
  const builtIn = new Catalogue();
  if (name !== undefined && builtIn.rule(name)) return builtIn;
  const linter = new Linter({ workspace: new Workspace(DISK), config, baseline: false });
  try {
    await linter.configFor('.');
    if (name !== undefined && isPluginId(name) && !linter.catalogue.rule(name)) await linter.select(['.']);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    printMessage('note', `the rules of plugins may be missing: ${error.message}`);
  }
  return linter.catalogue;
}

/** Prints a rule's page, or lists the rules of one group or of all. */
export async function runExplain(name: string | undefined, config: string | false | undefined): Promise<number> {
  const catalogue = await catalogueFor(name, config);
  if (name !== undefined && !catalogue.knows(name)) throw new UsageError(catalogue.describeUnknown(name));
  const rule = name === undefined ? undefined : catalogue.rule(name);
  const groups = GROUPS.filter((group) => name === undefined || group === name);
  print(rule ? page(rule) : listing(catalogue.all, groups));
  return EXIT.clean;
}
