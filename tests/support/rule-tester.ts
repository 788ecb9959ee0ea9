// Runs the cases of a built-in rule through the tester that plugins use too, with the further demands on our own rules.
import { suite } from 'uvu';
import type { Cases } from '../../src/tester/cases.js';
import { testsOf } from '../../src/tester/index.js';
import { lintFor, type Subject } from '../../src/tester/run.js';
import { checkFinding, checkHint, watchFix } from './finding-checks.js';
import type { Files } from './memory.js';

export type { Case, Cases, InvalidCase } from '../../src/tester/cases.js';

const subjectOf = (id: string): Subject => ({ id, checkFinding, checkHint, watchFix });

export const lintForRule = (id: string, files: Files, version: string) => lintFor(subjectOf(id), files, version);

/** Runs the cases of one rule as a uvu suite. */
export function testRule(id: string, cases: Cases) {
  const test = suite(id);
  for (const { name, run } of testsOf(subjectOf(id), cases)) test(name, run);
  test.run();
}
