// What must hold for every finding of every rule.
import * as assert from 'uvu/assert';
import { RuleRunner } from '../../src/engine/rule-runner.js';
import { addedErrors, applyEdits, Catalogue, fitsFile, losesComment, survivors } from '../../src/engine/index.js';
import type { Finding, Linter, Selection } from '../../src/engine/index.js';
import { WorkspaceModule } from '../../src/project/index.js';
import type { Release } from '../../src/releases/index.js';
import type { SourceFile, Span } from '../../src/syntax/index.js';
import { nameOf, ROOT } from './memory.js';
import { runsOf } from './runs.js';

const catalogue = new Catalogue();

export function describe({ rule, severity, message, source, span }: Finding) {
  const { line, column } = source.positionAt(span.start);
  return `${nameOf(source)}:${line}:${column} ${severity}[${rule}] ${message}`;
}

export const describeAll = (findings: readonly Finding[]) => findings.map((one) => `\n  ${describe(one)}`).join('');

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

function modelOf(source: SourceFile, linter: Linter, { targets }: Selection, release: Release) {
  const { packagePath } = targets.find(({ path }) => path === source.path)!;
  return new RuleRunner(catalogue, new WorkspaceModule(linter.workspace, ROOT), release).modelOf({
    packagePath,
    source,
  });
}

/** Whether the hint of a refusal gives a whole connection or declaration, which no edit has put to the test. */
export function hasUntriedHint(finding: Finding, linter: Linter, selection: Selection, release: Release) {
  const { rule, group, severity, source, hint = '', fix } = finding;
  const isWhole = (text: string) => /\S -> \S|^`\w+ [A-Za-z]/.test(text) && !/…|sender/.test(text);
  if (group !== 'compile' || rule === 'syntax' || severity !== 'error' || fix) return false;
  if (!hint.match(/`[^`]*`/g)?.some(isWhole)) return false;
  const reports = catalogue.checks
    .find(({ id }) => id === rule)
    ?.check(modelOf(source, linter, selection, release), {});
  const ways = [...(reports ?? [])].flatMap((report) => [report, ...(report.alternatives ?? [])]);
  return !ways.some((way) => way.isHintOnly && way.hint === hint);
}

/** Applies one finding's fix alone, as an editor does, with none of the engine's safeguards. */
export function checkFix(
  finding: Finding,
  linter: Linter,
  selection: Selection,
  all: readonly Finding[],
  release: Release,
  uncovers: readonly string[],
) {
  const { source, fix } = finding;
  if (!fix) return;
  const treeOf = (file: SourceFile) => modelOf(file, linter, selection, release).tree;
  const before = treeOf(source);
  const fixed = applyEdits(source, fix.edits);
  const name = `the fix of ${describe(finding)}`;
  assert.is.not(fixed.text, source.text, `${name} changes nothing`);
  // A fix for an error, or for a fault that shows on some builds or runs, is meant to change what happens.
  const keepsRuns =
    fix.safe && !['compile', 'runtime'].includes(finding.group) && !all.some(({ severity }) => severity === 'error');
  const runs = keepsRuns && runsOf(linter.workspace, release);
  const undo = linter.workspace.overlay(fixed);
  if (runs) assert.equal(runsOf(linter.workspace, release), runs, `${name} is not safe:\n${fixed.text}`);
  const { findings, failures } = linter.lint(selection);
  const added = addedErrors(all, findings).filter(({ rule }) => !uncovers.includes(rule));
  assert.equal(failures, [], `a rule throws after ${name}`);
  assert.ok(added.length === 0, `${name} adds errors:${describeAll(added)}\nto give:\n${fixed.text}`);
  assert.is(survivors([finding], findings, () => fix.edits).length, 0, `${name} leaves it in place:\n${fixed.text}`);
  assert.not(losesComment(before, fix.edits, treeOf(fixed)), `${name} loses a comment:\n${fixed.text}`);
  undo();
}
