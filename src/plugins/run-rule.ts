import type { OptionValue, Report } from '../rules/index.js';
import type { SourceFile } from '../syntax/index.js';
import type { FileView, Rule } from './api.js';
import { Malformed, optional, refuse } from './expect.js';
import { readFix, readReport } from './reports.js';

/** A rule that reports more in one file is taken to be in an endless loop. */
const MAX_REPORTS = 10_000;

const FRAME = /([^\\/( ]+?)(?:\?[\w=-]*)?:(\d+):\d+\)?$/;

/** With the place in the plugin's code. Anything can be thrown, even what has no text. */
function describeThrown(thrown: unknown): string {
  if (thrown instanceof Malformed) return thrown.message;
  if (!(thrown instanceof Error))
    return `it threw ${typeof thrown === 'object' && thrown ? 'an object that is no `Error`' : `\`${String(thrown)}\``}`;
  const frames = String(thrown.stack).match(/^ +at (?!.*\bnode:).*:\d+\)?$/gm);
  const [, file, line] = FRAME.exec(frames?.[0] ?? '') ?? [];
  return `${thrown.message || thrown.name}${file ? ` (${file}:${line})` : ''}`;
}

function iterableOf(result: unknown): Iterable<unknown> {
  const isObject = typeof result === 'object' && result !== null;
  if (isObject && Symbol.iterator in result) return result as Iterable<unknown>;
  // If nobody caught its rejection, that would end the process.
  if (result instanceof Promise) result.catch(() => undefined);
  if (result instanceof Promise || (isObject && Symbol.asyncIterator in result))
    throw new Malformed('`check` cannot be async');
  return refuse(result, 'the result of `check`', 'a list of reports, or those of a generator `*check`');
}

const frozenCopy = (options: Readonly<Record<string, OptionValue>>): typeof options =>
  Object.freeze(
    Object.fromEntries(
      Object.entries(options).map(([name, value]) => [name, Array.isArray(value) ? Object.freeze([...value]) : value]),
    ),
  );

/** Gives the sound reports of a plugin's rule. If anything else came of it, it then throws the first fault. */
export function* runRule(
  rule: Rule,
  file: FileView,
  source: SourceFile,
  options: Readonly<Record<string, OptionValue>>,
): Iterable<Report> {
  const reports: Report[] = [];
  let fault: string | undefined;
  const orFault = <Result>(action: () => Result): Result | undefined => {
    try {
      return action();
    } catch (thrown) {
      fault ??= describeThrown(thrown);
      return undefined;
    }
  };
  orFault(() => {
    let count = 0;
    for (const given of iterableOf(rule.check(file, frozenCopy(options)))) {
      if (++count > MAX_REPORTS) {
        reports.length = 0;
        throw new Malformed(`it has more than ${MAX_REPORTS.toLocaleString('en')} reports for one file`);
      }
      const report = orFault(() => readReport(given, source));
      if (!report) continue;
      reports.push({ ...report, fix: orFault(() => optional((given as Report).fix, (fix) => readFix(fix, source))) });
    }
  });
  yield* reports;
  if (fault !== undefined) throw new Error(fault);
}
