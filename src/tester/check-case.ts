import { addedErrors, type Finding } from '../engine/index.js';
import { demand, demandEach, demandSameFiles, describeAll } from './assertions.js';
import type { InvalidCase } from './cases.js';
import { checkFix, fixAll } from './fixes.js';
import { nameOf, splitFiles, type Files } from './memory.js';
import { lintFor, type Subject } from './run.js';

export const unmarked = (code: string): string => code.replace(/[«»]/g, '');
const toCrlf = (code: string): string => code.replace(/\r?\n/g, '\r\n');
const mapFiles = (files: Files, change: (text: string, name: string) => string): Files =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text, name)]));

/** The text with marks around the findings' spans. */
function marked(text: string, findings: readonly Finding[]): string {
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

/** Gives the rule's findings, and the files after all its fixes. */
async function runCase(
  subject: Subject,
  testCase: InvalidCase,
  version: string,
): Promise<{ own: readonly Finding[]; output: Files }> {
  const { code, options, also = [], uncovers = [] } = testCase;
  const expected = splitFiles(code);
  const files = mapFiles(expected, unmarked);
  const run = await lintFor(subject, files, version, options);
  const { all, own } = run;

  const others = all.filter(({ rule, severity }) => rule !== subject.id && severity === 'error');
  const names = [...new Set(others.map(({ rule }) => rule))].sort();
  demand(
    names.join() === also.toSorted().join(),
    `the errors of other rules are not those in \`also\`:${describeAll(others) || ' there are none'}`,
  );
  demand(
    own.every(({ source }) => nameOf(source) in files),
    `a finding lies in no file of the case:${describeAll(own)}`,
  );
  const findingsIn = (name: string): Finding[] => own.filter(({ source }) => nameOf(source) === name);
  const actual = mapFiles(files, (text, name) => marked(text, findingsIn(name)));
  demandSameFiles(actual, expected, `the findings are not where the marks are:${describeAll(own)}`);

  if (testCase.mended === undefined) for (const finding of own) subject.checkHint?.(finding, run);
  for (const finding of own) checkFix(subject, finding, run, uncovers);
  const output = fixAll(run, files);
  const added = addedErrors(all, run.lint().all).filter(({ rule }) => !uncovers.includes(rule));
  demand(added.length === 0, `the fixes together add errors:${describeAll(added)}`);
  return { own, output };
}

/** Besides what a case asks for, this checks what must hold for all fixes. */
export async function checkCase(subject: Subject, testCase: InvalidCase, version: string): Promise<void> {
  const { code, mended } = testCase;
  const { own, output } = await runCase(subject, testCase, version);
  const demandOfAll = (what: string, expected: unknown, read: (finding: Finding) => unknown): void =>
    demandEach(own.flatMap(read), expected, what);
  demandOfAll('message', testCase.message, ({ message }) => message);
  demandOfAll('hint', testCase.hint, ({ hint }) => hint);
  demandOfAll('note', testCase.notes, ({ notes }) => notes.map(({ message }) => message));
  demandOfAll('severity', testCase.severity, ({ severity }) => severity);
  demandOfAll('safety', testCase.safe, ({ fix }) => fix?.safe);
  if (testCase.output !== undefined)
    demandSameFiles(output, splitFiles(testCase.output ?? unmarked(code)), 'the fixed code is wrong');

  if (mended !== undefined) {
    const { all } = await lintFor(subject, splitFiles(mended), version, testCase.options);
    const left = all.filter(({ rule, severity }) => rule === subject.id || severity === 'error');
    demand(left.length === 0, `following the hint does not mend the program:${describeAll(left)}`);
  }

  // Code with a CR of its own is about line ends, and code of one line gives a fix none to follow.
  if (code.includes('\r') || !code.includes('\n')) return;
  const crlf = await runCase(subject, { ...testCase, code: toCrlf(code) }, version);
  demandSameFiles(crlf.output, mapFiles(output, toCrlf), 'with CRLF line ends, the fixed code differs');
}
