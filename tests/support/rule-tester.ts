// The harness of every rule's tests. Besides what a case asks for, it checks what must hold for all findings and fixes.
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import {
  addedErrors,
  applyEdits,
  Catalogue,
  compatibleFixes,
  type Finding,
  type RulesConfig,
} from '../../src/engine/index.js';
import { matchRelease, NEWEST_RELEASE } from '../../src/releases/index.js';
import type { OptionValue, Severity } from '../../src/rules/index.js';
import { resolveSettings } from '../../src/engine/config/settings.js';
import { checkFinding, checkFix, describeAll, hasUntriedHint } from './finding-checks.js';
import { linterInMemory, nameOf, splitFiles, type Files } from './memory.js';

type Text = string | RegExp;
/** One value for every finding, or a list with one for each. */
type Each<Value> = Value | readonly Value[];

export interface Case {
  /** One file `main/main.neva`, or several when split by lines `//- path/file.neva`. */
  code: string;
  /** The default is the newest. */
  release?: string | readonly string[];
  options?: Record<string, OptionValue>;
  /** The other rules that report an error here. Any further error fails the case. */
  also?: readonly string[];
}

/** In its code, «» mark exactly the spans that the rule must report. They may nest. */
export interface InvalidCase extends Case {
  message?: Each<Text>;
  /** `null` demands that there is none. */
  hint?: Each<Text | null>;
  /** The messages of all notes of all findings, in order. */
  notes?: Each<Text>;
  severity?: Each<Severity>;
  /** The code after all the rule's fixes, safe or not. `null` demands that there is no fix. */
  output?: string | null;
  /** For a hint that has no fix: the code once a user has followed it. It must have no error. */
  mended?: string;
  /** The rules whose errors the fault hid, and that a fix brings to light. Any other new error fails the case. */
  uncovers?: readonly string[];
  /** Whether the fix is safe. */
  safe?: Each<boolean>;
}

export interface Cases {
  valid?: Record<string, string | Case>;
  invalid?: Record<string, string | InvalidCase>;
}

const MAX_PASSES = 10;
const catalogue = new Catalogue();

const unmarked = (code: string) => code.replace(/[«»]/g, '');
const toCrlf = (code: string) => code.replace(/\r?\n/g, '\r\n');
const mapFiles = (files: Files, change: (text: string, name: string) => string): Files =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text, name)]));

/** The text with marks around the findings' spans. */
function marked(text: string, findings: readonly Finding[]) {
  const marks = findings.flatMap(({ span: { start, end } }) =>
    start === end
      ? [{ at: start, mark: '«»', rank: 2 }]
      : [
          { at: start, mark: '«', rank: 1 },
          { at: end, mark: '»', rank: 0 },
        ],
  );
  marks.sort((a, b) => b.at - a.at || b.rank - a.rank);
  return marks.reduce((result, { at, mark }) => result.slice(0, at) + mark + result.slice(at), text);
}

function assertSameFiles(actual: Files, expected: Files, message: string) {
  const joined = (files: Files) =>
    Object.keys(files)
      .sort()
      .map((name) => `//- ${name}\n${files[name]}`)
      .join('\n');
  assert.fixture(joined(actual), joined(expected), message);
}

function assertEach(actual: readonly unknown[], expected: Each<unknown>, what: string) {
  if (expected === undefined) return;
  const list = Array.isArray(expected) ? expected : actual.map(() => expected);
  assert.is(
    actual.length,
    Math.max(list.length, Array.isArray(expected) ? 0 : 1),
    `the number of ${what}s is wrong: ${actual.join(' | ')}`,
  );
  for (const [index, wanted] of list.entries()) {
    if (wanted instanceof RegExp)
      assert.match(String(actual[index] ?? ''), wanted, `the ${what} \`${actual[index]}\` does not match ${wanted}`);
    else assert.is(actual[index] ?? null, wanted, `the ${what} is wrong`);
  }
}

/** Lints with the default rules and the one under test, which keeps its own severities. */
export async function lintForRule(ruleId: string, files: Files, version: string, options?: Case['options']) {
  const rule = catalogue.rule(ruleId);
  assert.ok(rule, `there is no rule \`${ruleId}\``);
  const linter = linterInMemory(
    { 'neva.yml': `neva: ${version}\n`, ...files },
    { rules: { [ruleId]: [rule.severity, options ?? {}] } as RulesConfig },
  );
  const selected = await linter.select(['.']);
  const state = { ...selected.targets[0].settings.rules.get(ruleId)!, severity: undefined };
  const rules = new Map(resolveSettings(catalogue.all, []).rules).set(ruleId, state);
  const settings = { rules, nevaVersion: undefined };
  const selection = { ...selected, targets: selected.targets.map((target) => ({ ...target, settings })) };
  const lint = () => {
    const { findings, failures } = linter.lint(selection);
    assert.equal(failures, [], failures.join('\n'));
    findings.forEach(checkFinding);
    return { all: findings, own: findings.filter((finding) => finding.rule === ruleId) };
  };
  return { linter, selection, lint, ...lint() };
}

type Run = Awaited<ReturnType<typeof lintForRule>>;

/** Applies the rule's fixes in passes, until there is none left. */
function fixAll({ linter, lint, own }: Run, files: Files): Files {
  const result = { ...files };
  for (let pass = 0, findings = own; ; pass++, findings = lint().own) {
    const fixable = findings.flatMap(({ source, fix }) => (fix ? { source, fix } : []));
    if (fixable.length === 0) return result;
    assert.ok(pass < MAX_PASSES, `the fixes do not settle in ${MAX_PASSES} passes`);
    for (const source of new Set(fixable.map((item) => item.source))) {
      const edits = compatibleFixes(fixable.filter((item) => item.source === source)).flatMap(({ fix }) => fix.edits);
      const fixed = applyEdits(source, edits);
      linter.workspace.overlay(fixed);
      result[nameOf(source)] = fixed.text;
    }
  }
}

/** Gives the files after all fixes. */
async function runCase(ruleId: string, testCase: InvalidCase, version: string, lineEnds: (code: string) => string) {
  const expected = splitFiles(lineEnds(testCase.code));
  const files = mapFiles(expected, unmarked);
  const run = await lintForRule(ruleId, files, version, testCase.options);
  const { all, own } = run;

  const others = all.filter(({ rule, severity }) => rule !== ruleId && severity === 'error');
  const names = [...new Set(others.map(({ rule }) => rule))].sort();
  assert.equal(
    names,
    [...(testCase.also ?? [])].sort(),
    `the errors of other rules are not those in \`also\`:${describeAll(others)}`,
  );
  assert.ok(
    own.every(({ source }) => nameOf(source) in files),
    `a finding lies in no file of the case:${describeAll(own)}`,
  );
  const actual = mapFiles(files, (text, name) =>
    marked(
      text,
      own.filter(({ source }) => nameOf(source) === name),
    ),
  );
  assertSameFiles(actual, expected, `the findings are not where the marks are:${describeAll(own)}\n`);

  const release = matchRelease(version)!.release;
  for (const finding of testCase.mended === undefined ? own : []) {
    const message = `a hint that spells out code needs a fix, or the case needs \`mended\`: ${finding.hint}`;
    assert.not(hasUntriedHint(finding, run.linter, run.selection, release), message);
  }
  const { uncovers = [] } = testCase;
  for (const finding of own) checkFix(finding, run.linter, run.selection, all, release, uncovers);
  const output = fixAll(run, files);
  const added = addedErrors(all, run.lint().all).filter(({ rule }) => !uncovers.includes(rule));
  assert.ok(added.length === 0, `the fixes together add errors:${describeAll(added)}`);
  return { own, output };
}

async function checkCase(ruleId: string, testCase: InvalidCase, version: string) {
  const { own, output } = await runCase(ruleId, testCase, version, (code) => code);
  assertEach(
    own.map(({ message }) => message),
    testCase.message,
    'message',
  );
  assertEach(
    own.map(({ hint }) => hint),
    testCase.hint,
    'hint',
  );
  assertEach(
    own.flatMap(({ notes }) => notes.map(({ message }) => message)),
    testCase.notes,
    'note',
  );
  assertEach(
    own.map(({ severity }) => severity),
    testCase.severity,
    'severity',
  );
  assertEach(
    own.map(({ fix }) => fix?.safe),
    testCase.safe,
    'safety',
  );
  if (testCase.output !== undefined) {
    assertSameFiles(output, splitFiles(testCase.output ?? unmarked(testCase.code)), 'the fixed code is wrong');
  }

  if (testCase.mended !== undefined) {
    const { all } = await lintForRule(ruleId, splitFiles(testCase.mended), version, testCase.options);
    const left = all.filter(({ rule, severity }) => rule === ruleId || severity === 'error');
    assert.ok(left.length === 0, `following the hint does not mend the program:${describeAll(left)}`);
  }

  // Code with a CR of its own is about line ends, and code of one line gives a fix none to follow.
  if (testCase.code.includes('\r') || !testCase.code.includes('\n')) return;
  const crlf = await runCase(ruleId, testCase, version, toCrlf);
  assertSameFiles(crlf.output, mapFiles(output, toCrlf), 'with CRLF line ends, the fixed code differs');
}

/** Runs the cases of one rule as a uvu suite. */
export function testRule(ruleId: string, { valid = {}, invalid = {} }: Cases) {
  const test = suite(ruleId);
  const seen = new Map<string, string>();
  for (const [isValid, cases] of [
    [true, valid],
    [false, invalid],
  ] as const) {
    for (const [name, given] of Object.entries(cases)) {
      const testCase: InvalidCase = typeof given === 'string' ? { code: given } : given;
      for (const version of [testCase.release ?? NEWEST_RELEASE.name].flat()) {
        const key = JSON.stringify([unmarked(testCase.code), version, testCase.options]);
        const twin = seen.get(key);
        seen.set(key, name);
        test(`${isValid ? 'valid' : 'invalid'}: ${name} (${version})`, async () => {
          assert.is(twin, undefined, `the case repeats "${twin}"`);
          assert.is(matchRelease(version)?.fit, 'exact', `there is no release ${version}`);
          assert.is(testCase.code.includes('«'), !isValid, 'an invalid case needs «» marks, and a valid one has none');
          await checkCase(ruleId, testCase, version);
        });
      }
    }
  }
  test.run();
}
