import { Catalogue, UsageError } from '../../engine/index.js';
import { compareText } from '../../project/index.js';
import { defaultLevelOf, GROUP_MEANINGS, GROUPS, type Group, type RuleMetadata } from '../../rules/index.js';
import { EXIT } from '../exit-status.js';
import { rulePage } from '../package-files.js';
import { print } from '../terminal.js';

function listing(rules: readonly RuleMetadata[], groups: readonly Group[]): string {
  const width = Math.max(...rules.map(({ id }) => id.length));
  const row = (rule: RuleMetadata): string =>
    `  ${rule.id.padEnd(width)}  ${defaultLevelOf(rule).padEnd(7)}  ${rule.summary}\n`;
  const sorted = rules.toSorted((a, b) => compareText(a.id, b.id));
  const rowsOf = (group: Group): string[] => sorted.filter((rule) => rule.group === group).map(row);
  return groups.map((group) => `${group}: ${GROUP_MEANINGS[group]}\n${rowsOf(group).join('')}`).join('\n');
}

function page(rule: RuleMetadata): string {
  const facts = `Group: ${rule.group}. Default: ${defaultLevelOf(rule)}. Fix: ${rule.fix ?? 'none'}.`;
  return `${(rulePage(rule.id) ?? rule.summary).trimEnd()}\n\n${facts}\n`;
}

/** Prints a rule's page, or lists the rules of one group or of all. */
export function runExplain(name: string | undefined): number {
  const catalogue = new Catalogue();
  if (name !== undefined && !catalogue.knows(name)) throw new UsageError(catalogue.describeUnknown(name));
  const rule = name === undefined ? undefined : catalogue.rule(name);
  const groups = GROUPS.filter((group) => name === undefined || group === name);
  print(rule ? page(rule) : listing(catalogue.all, groups));
  return EXIT.clean;
}
