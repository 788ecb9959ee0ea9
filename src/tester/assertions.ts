import type { Finding } from '../engine/index.js';
import type { Each } from './cases.js';
import { nameOf, type Files } from './memory.js';

export function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Error(message);
}

export function describe({ rule, severity, message, source, span }: Finding): string {
  const { line, column } = source.positionAt(span.start);
  return `${nameOf(source)}:${line}:${column} ${severity}[${rule}] ${message}`;
}

export const describeAll = (findings: readonly Finding[]): string =>
  findings.map((finding) => `\n  ${describe(finding)}`).join('');

export function demandSameFiles(actual: Files, expected: Files, message: string): void {
  const joined = (files: Files): string =>
    Object.keys(files)
      .sort()
      .map((name) => `//- ${name}\n${files[name]}`)
      .join('\n');
  const shown = (files: Files): string => joined(files).replaceAll('\r', '␍');
  demand(joined(actual) === joined(expected), `${message}\nexpected:\n${shown(expected)}\nactual:\n${shown(actual)}`);
}

export function demandEach(actual: readonly unknown[], expected: Each<unknown>, what: string): void {
  if (expected === undefined) return;
  const list: readonly unknown[] = Array.isArray(expected) ? expected : Array(actual.length || 1).fill(expected);
  demand(actual.length === list.length, `the number of ${what}s is wrong: ${actual.join(' | ')}`);
  for (const [index, wanted] of list.entries()) {
    const found = actual[index] ?? null;
    const matches = wanted instanceof RegExp ? String(found ?? '').search(wanted) >= 0 : found === wanted;
    demand(matches, `the ${what} is wrong\nexpected: ${String(wanted)}\nactual:   ${String(found)}`);
  }
}
