import type * as Sarif from 'sarif';
import type { LintResult } from '../../engine/index.js';
import { resolvePath } from '../../project/index.js';
import { defaultLevelOf, type RuleMetadata } from '../../rules/index.js';
import { fingerprinter } from '../fingerprints.js';
import { leadsOutside, repositoryPaths } from '../paths.js';
import type { ReportContext } from '../reporter.js';
import { counted, terminalSafeJson } from '../text.js';
import { escapeBraces, plainText } from './message.js';
import { describeFinding, type ArtifactOf } from './result.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** GitHub rejects a whole run that has more. */
const MAX_RESULTS = 25_000;

export function reportSarif({ findings, rules, notices, failures }: LintResult, context: ReportContext): string {
  const pathOf = repositoryPaths(context.repositoryRoot, context.host);
  const artifactOf: ArtifactOf = (source) => artifactAt(pathOf(source.path), context);
  const fingerprintOf = fingerprinter(context.host);
  const ruleIndexes = new Map(rules.map(({ id }, index) => [id, index]));

  const results = withinLimit(
    findings.map((finding) => ({
      ...describeFinding(finding, artifactOf),
      ruleIndex: ruleIndexes.get(finding.rule),
      // Not `primaryLocationLineHash`: GitHub's upload action computes that one, and warns of any other value.
      partialFingerprints: { 'nevaLint/v1': fingerprintOf(finding, pathOf(finding.source.path)) },
    })),
  );
  const omitted = findings.length - results.length;
  const omissions = omitted > 0 ? [`${counted(omitted, 'finding')} left out: a run holds ${MAX_RESULTS} at most`] : [];

  const run: Sarif.Run = {
    tool: {
      driver: {
        name: 'neva-lint',
        version: context.version,
        semanticVersion: context.version,
        rules: rules.map((rule) => describeRule(rule, rule.plugin ? '' : context.rulePage(rule.id))),
      },
    },
    invocations: [
      {
        executionSuccessful: failures.length === 0,
        toolExecutionNotifications: [
          ...notifications('error', failures),
          ...notifications('warning', omissions),
          ...notifications('note', notices),
        ],
      },
    ],
    columnKind: 'utf16CodeUnits',
    results,
  };
  return terminalSafeJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] } satisfies Sarif.Log);
}

function artifactAt(relative: string, { repositoryRoot, host }: ReportContext): Sarif.ArtifactLocation {
  // `encodeURIComponent` throws on a lone surrogate.
  const encode = (file: string): string =>
    file
      .replace(/\p{Surrogate}/gu, '\uFFFD')
      .split('/')
      .map(encodeURIComponent)
      .join('/');
  if (!leadsOutside(relative)) return { uri: encode(relative), uriBaseId: '%SRCROOT%' };
  // A URL may keep characters that RFC 3986 forbids in a path.
  return { uri: host.fileUrl(resolvePath(repositoryRoot, relative)).replace(/[[\]^|]/g, encodeURIComponent) };
}

/** Drops the last warnings, and then the last errors, until the rest fits. */
function withinLimit(results: Sarif.Result[]): Sarif.Result[] {
  const byImportance = results.toSorted((a, b) => Number(b.level === 'error') - Number(a.level === 'error'));
  const kept = new Set(byImportance.slice(0, MAX_RESULTS));
  return results.filter((result) => kept.has(result));
}

function notifications(level: Sarif.Notification.level, messages: readonly string[]): Sarif.Notification[] {
  return messages.map((message) => ({ level, message: { text: plainText(message) } }));
}

/** GitHub's limit. */
const MAX_DESCRIPTION = 1024;

function describeRule(rule: RuleMetadata, page = ''): Sarif.ReportingDescriptor {
  const { id, group, severity, summary, plugin } = rule;
  const description = { text: shorten(summary) };
  // A link to another page of the package leads nowhere on a code host.
  const help = escapeBraces(page.replace(/\[([^[\]\n]+)\]\([\w./-]+\.md(?:#[\w-]+)?\)/g, '$1').trim());
  return {
    id,
    shortDescription: description,
    fullDescription: description,
    help: help
      ? { text: help, markdown: help }
      : plugin?.description
        ? { text: plainText(plugin.description) }
        : description,
    helpUri: plugin?.url,
    defaultConfiguration: { level: severity, enabled: defaultLevelOf(rule) !== 'off' },
    properties: { tags: [group] },
  };
}

/** Cuts before it escapes, which at most doubles the length, so that no escape is cut in half. */
function shorten(text: string): string {
  const whole = plainText(text);
  return whole.length <= MAX_DESCRIPTION ? whole : `${plainText(text.slice(0, MAX_DESCRIPTION / 2 - 1))}…`;
}
