// What must hold for every finding of a built-in rule, beyond what the tester checks.
import * as assert from 'uvu/assert';
import { Catalogue, fitsFile, type Finding } from '../../src/engine/index.js';
import type { SourceFile, Span } from '../../src/syntax/index.js';
import { describe } from '../../src/tester/assertions.js';
import type { Run } from '../../src/tester/run.js';
import { runsOf } from './runs.js';

export { describe, describeAll } from '../../src/tester/assertions.js';

const catalogue = new Catalogue();

function checkWording(text: string, what: string) {
  assert.ok(text !== '' && text === text.trim(), `${what} is empty or has blanks around it`);
  assert.not.match(text, /^(?!Neva\b)\p{Lu}\p{Ll}/u, `${what} must start in lower case`);
  assert.not.match(text, /[^.]\.$/, `${what} must not end in a full stop`);
  assert.not.match(text, /[<, ]unknown[>,]|`unknown`/, `${what} shows the type that stands for a fault`);
  const prose = text.replace(/`[^`]*`/g, '');
  assert.not.match(prose, /\bundefined\b|\[object |\bNaN\b/, `${what} has a gap in it`);
  assert.not.match(text, /`undefined`|``(?!`)\s|\[object /, `${what} has a gap in it`);
}

function checkSpan({ start, end }: Span, source: SourceFile, what: string) {
  const isInside = Number.isInteger(start) && start >= 0 && start <= end && end <= source.text.length;
  assert.ok(isInside, `${what} lies outside its file: ${start} to ${end}`);
}

export function checkFinding(finding: Finding) {
  const { message, hint, source, span, labels, notes, fix } = finding;
  const name = describe(finding);
  checkWording(message, `the message of ${name}`);
  assert.not.match(message, /[\r\n]/, `the message of ${name} must be one line`);
  if (hint !== undefined) checkWording(hint, `the hint of ${name}`);
  checkSpan(span, source, name);
  for (const label of labels) checkSpan(label.span, source, `a label of ${name}`);
  for (const note of notes) {
    checkWording(note.message, `a note of ${name}`);
    if (note.location) checkSpan(note.location.span, note.location.source, `a note of ${name}`);
  }
  if (!fix) return;
  const declared = catalogue.rule(finding.rule)?.fix;
  assert.ok(declared === 'safe' || (declared && !fix.safe), `the fix of ${name} exceeds what its rule declares`);
  assert.match(fix.title, /^\p{Lu}.*[^.]$/u, `the fix of ${name} needs a title such as "Remove the port name"`);
  assert.ok(fitsFile(fix, source), `the edits of ${name} overlap or lie outside the file`);
}

/** The hint of a refusal must not give a whole connection or declaration that no edit has put to the test. */
export function checkHint({ rule, group, severity, source, hint = '', fix }: Finding, run: Run) {
  const isWhole = (text: string) => /\S -> \S|^`\w+ [A-Za-z]/.test(text) && !/…|sender/.test(text);
  if (group !== 'compile' || rule === 'syntax' || severity !== 'error' || fix) return;
  if (!hint.match(/`[^`]*`/g)?.some(isWhole)) return;
  const reports = catalogue.checks.find(({ id }) => id === rule)?.check(run.modelOf(source), {});
  const ways = [...(reports ?? [])].flatMap((report) => [report, ...(report.alternatives ?? [])]);
  assert.ok(
    ways.some((way) => way.isHintOnly && way.hint === hint),
    `a hint that spells out code needs a fix, or the case needs \`mended\`: ${hint}`,
  );
}

/** Compares the simulated runs before and after a safe fix. */
export function watchFix(finding: Finding, { all, linter: { workspace }, modelOf }: Run) {
  // A fix for an error, or for a fault that shows on some builds or runs, is meant to change what happens.
  const mayChangeRuns =
    ['compile', 'runtime'].includes(finding.group) || all.some(({ severity }) => severity === 'error');
  if (!finding.fix?.safe || mayChangeRuns) return undefined;
  const { release } = modelOf(finding.source);
  const runs = runsOf(workspace, release);
  return () => assert.equal(runsOf(workspace, release), runs, `the fix of ${describe(finding)} is not safe`);
}
