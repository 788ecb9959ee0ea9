import { addedErrors, applyEdits, compatibleFixes, losesComment, survivors, type Finding } from '../engine/index.js';
import { groupBy } from '../syntax/index.js';
import { demand, describe, describeAll } from './assertions.js';
import { nameOf, type Files } from './memory.js';
import type { Run, Subject } from './run.js';

const MAX_PASSES = 10;

/** Applies one finding's fix alone, as an editor does, with none of the engine's safeguards. */
export function checkFix(subject: Subject, finding: Finding, run: Run, uncovers: readonly string[]): void {
  const { source, fix } = finding;
  if (!fix) return;
  const before = run.modelOf(source).tree;
  const fixed = applyEdits(source, fix.edits);
  const name = `the fix of ${describe(finding)}`;
  demand(fixed.text !== source.text, `${name} changes nothing`);
  const checkEffect = subject.watchFix?.(finding, run);
  const undo = run.linter.workspace.overlay(fixed);
  checkEffect?.();
  const { all } = run.lint();
  const added = addedErrors(run.all, all).filter(({ rule }) => !uncovers.includes(rule));
  demand(added.length === 0, `${name} adds errors:${describeAll(added)}\nto give:\n${fixed.text}`);
  demand(survivors([finding], all, () => fix.edits).length === 0, `${name} leaves it in place:\n${fixed.text}`);
  demand(!losesComment(before, fix.edits, run.modelOf(fixed).tree), `${name} loses a comment:\n${fixed.text}`);
  undo();
}

/** Applies the rule's fixes in passes, until there is none left. */
export function fixAll({ linter, lint, own }: Run, files: Files): Files {
  const result = { ...files };
  for (let pass = 0, findings = own; ; pass++, findings = lint().own) {
    const fixable = findings.flatMap(({ source, fix }) => (fix ? { source, fix } : []));
    if (fixable.length === 0) return result;
    demand(pass < MAX_PASSES, `the fixes do not settle in ${MAX_PASSES} passes`);
    for (const [source, inFile] of groupBy(fixable, (item) => item.source)) {
      const edits = compatibleFixes(inFile).flatMap(({ fix }) => fix.edits);
      const fixed = applyEdits(source, edits);
      linter.workspace.overlay(fixed);
      result[nameOf(source)] = fixed.text;
    }
  }
}
