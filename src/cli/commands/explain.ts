import { Catalogue, UsageError } from '../../engine/index.js';
import { compareText } from '../../project/index.js';
import { GROUPS, type Group, type RuleMetadata } from '../../rules/index.js';
import { EXIT } from '../exit-status.js';
import { rulePage } from '../package-files.js';
import { print } from '../terminal.js';

const MEANINGS: Record<Group, string> = {
  compile: 'the compiler refuses it',
  runtime: 'it compiles, then hangs, crashes, races or loses messages',
  redundancy: 'it works, but something is needless',
  style: "Neva's style guide",
};

const defaultOf = ({ group, severity }: RuleMetadata): string => (group === 'style' ? 'off' : severity);

function listing(rules: readonly RuleMetadata[], groups: readonly Group[]): string {
  const width = Math.max(...rules.map(({ id }) => id.length));
  const row = (rule: RuleMetadata): string =>
    `  ${rule.id.padEnd(width)}  ${defaultOf(rule).padEnd(7)}  ${rule.summary}\n`;
  const sorted = rules.toSorted((a, b) => compareText(a.id, b.id));
  const rowsOf = (group: Group): string[] => sorted.filter((rule) => rule.group === group).map(row);
  return groups.map((group) => `${group}: ${MEANINGS[group]}\n${rowsOf(group).join('')}`).join('\n');
}

function page(rule: RuleMetadata): string {
  const facts = `Group: ${rule.group}. Default: ${defaultOf(rule)}. Fix: ${rule.fix ?? 'none'}.`;
  return `${(rulePage(rule.id) ?? rule.summary).trimEnd()}\n\n${facts}\n`;
}

/** Prints a rule's page, or lists the rules of one group or of all. */
export function runExplain(name: string | undefined): number {
  const catalogue = new Catalogue();
  if (name !== undefined && !catalogue.knows(name)) throw new UsageError(catalogue.describeUnknown(name));
  const rule = name === undefined ? undefined : catalogue.rule(name);
  print(
    rule
      ? page(rule)
      : listing(
          catalogue.all,
          GROUPS.filter((group) => (name ?? group) === group),
        ),
  );
  return EXIT.clean;
}
