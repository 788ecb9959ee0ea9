import { GROUP_MEANINGS, GROUPS, defaultLevelOf, type RuleMetadata } from '../src/rules/index.js';

/** The text of rules-docs/README.md. */
export function ruleIndex(rules: readonly RuleMetadata[]): string {
  const row = (rule: RuleMetadata): string =>
    `| [${rule.id}](${rule.id}.md) | ${defaultLevelOf(rule)} | ${rule.fix ?? ''} | ${rule.summary.replaceAll('|', '\\|')} |\n`;
  const sections = GROUPS.map((group) => {
    const rows = rules
      .filter((rule) => rule.group === group)
      .toSorted((a, b) => (a.id < b.id ? -1 : 1))
      .map(row);
    return `## ${group}\n\nThe code is reported because ${GROUP_MEANINGS[group]}.\n\n| Rule | Default | Best fix | Reports |\n| --- | --- | --- | --- |\n${rows.join('')}`;
  });
  const introduction =
    'A rule whose default is `error` gives only a warning where the program may still build and work.\n`neva-lint explain RULE` prints a page. `npm run generate` writes this list.\n';
  return ['# Rules\n', introduction, ...sections].join('\n');
}
