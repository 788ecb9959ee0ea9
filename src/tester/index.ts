// The rule tester, for the built-in rules and for those of plugins.
import type { Rule } from '../plugins/api.js';
import { QUERIES } from '../plugins/queries.js';
import { readRule } from '../plugins/read-plugin.js';
import { messageOf } from '../project/index.js';
import { matchRelease, NEWEST_RELEASE } from '../releases/index.js';
import { RULES } from '../rules/index.js';
import { demand } from './assertions.js';
import type { Cases, InvalidCase } from './cases.js';
import { checkCase, unmarked } from './check-case.js';
import type { Subject } from './run.js';

export interface Test {
  readonly name: string;
  /** Rejects if the test fails. */
  readonly run: () => Promise<void>;
}

const CASE_KEYS = ['code', 'release', 'options', 'also'];
const INVALID_KEYS = [...CASE_KEYS, 'message', 'hint', 'notes', 'severity', 'output', 'safe', 'mended', 'uncovers'];

/** A misspelt key would make a test that checks less than it seems to. */
function demandKeys(value: object, keys: readonly string[]): void {
  const unknown = Object.keys(value).find((key) => !keys.includes(key));
  demand(unknown === undefined, `unknown key \`${unknown}\`; the choices are ${keys.join(', ')}`);
}

/** One test for each case and release. */
export function* testsOf(subject: Subject, cases: Cases): Iterable<Test> {
  demandKeys(cases, ['valid', 'invalid']);
  const seen = new Map<string, string>();
  for (const kind of ['valid', 'invalid'] as const) {
    for (const [name, given] of Object.entries(cases[kind] ?? {})) {
      const testCase: InvalidCase = typeof given === 'string' ? { code: given } : given;
      demand(typeof testCase.code === 'string', `${kind}: ${name}: the case has no \`code\``);
      for (const version of [testCase.release ?? NEWEST_RELEASE.name].flat()) {
        const key = JSON.stringify([unmarked(testCase.code), version, testCase.options]);
        const twin = seen.get(key);
        seen.set(key, name);
        const run = async (): Promise<void> => {
          const isInvalid = kind === 'invalid';
          demandKeys(testCase, isInvalid ? INVALID_KEYS : CASE_KEYS);
          demand(twin === undefined, `the case repeats "${twin}"`);
          demand(matchRelease(version)?.fit === 'exact', `there is no release ${version}`);
          demand(testCase.code.includes('«') === isInvalid, 'an invalid case needs «» marks, and a valid one has none');
          await checkCase(subject, testCase, version);
        };
        yield { name: `${kind}: ${name} (${version})`, run };
      }
    }
  }
}

export async function testPluginRule(given: Rule, cases: Cases): Promise<void> {
  const rule = readRule(given, 'the rule', { name: 'plugin', file: '' }, QUERIES);
  const tests = [...testsOf({ id: rule.id, checks: [...RULES, rule] }, cases)];
  demand(tests.length > 0, `\`${given.id}\` has no case to test`);
  const failures: string[] = [];
  for (const { name, run } of tests) await run().catch((error) => failures.push(`\n\n${name}: ${messageOf(error)}`));
  demand(
    failures.length === 0,
    `\`${given.id}\` fails ${failures.length} of ${tests.length} cases${failures.join('')}`,
  );
}
