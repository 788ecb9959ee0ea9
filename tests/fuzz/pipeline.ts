// What must hold for any input at all, and a way to make such input out of working code.
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { causedErrors, stageOf, WARNING_STAGE } from '../../src/engine/index.js';
import { DISK } from '../../src/node/index.js';
import { REPORTERS } from '../../src/reporters/index.js';
import { describeAll } from '../support/finding-checks.js';
import { linterInMemory, ROOT, type Files } from '../support/memory.js';

const tokensOf = (text: string) => text.match(/\/\/.*|'[^'\n]*'|\w+|---|->|::|\s+|./gsu) ?? [];

// prettier-ignore
export const STRAY_TOKENS = [
  ...'{}[]()<>,:.?$#=|_*\'\n\t@+-', '->', '=>', '::', '---', '[0]', '[1]', '[*]', '1..3', '==', 'true', '0', '1.5',
  "'text'", 'pub', 'def', 'type', 'const', 'import', 'interface', 'struct', 'union', 'enum', 'switch', 'in', 'out',
  'int', 'any', 'list', 'maybe', 'error', 'err', 'Main', 'Switch', 'Union', 'Struct', 'Add', '\r\n', '\u00a0', '😀',
];

/** An edit is a kind and two numbers that pick tokens or lines, whatever the length of the text. */
export const edits = fc.array(fc.tuple(fc.nat(7), fc.nat(9999), fc.nat(9999)), { minLength: 1, maxLength: 4 });

export function mutate(text: string, [kind, first, second]: readonly [number, number, number]) {
  const parts = kind < 2 ? text.split(/(?<=\n)/) : tokensOf(text);
  if (parts.length === 0) return text;
  // Swapping one word for another keeps the syntax, and so reaches the later stages.
  const places = [...parts.keys()].filter((index) => kind < 5 || /^\w/.test(parts[index]));
  const [at, other] = [first, second].map((choice) => places[choice % places.length] ?? 0);
  if (kind === 0 || kind === 2) parts.splice(at, 1);
  else if (kind === 1) parts.splice(at, 0, parts[other]);
  else if (kind < 5) parts.splice(at, kind - 3, STRAY_TOKENS[second % STRAY_TOKENS.length]);
  else parts[at] = parts[other];
  return parts.join('');
}

async function run(files: Files, release: string) {
  const linter = linterInMemory({ ...files, 'neva.yml': `neva: ${release}\n` }, { rules: { style: 'warning' } });
  const selection = await linter.select(['.']);
  const result = linter.lint(selection);
  const context = {
    host: DISK,
    cwd: ROOT,
    repositoryRoot: ROOT,
    version: '0',
    colorLevel: 0,
    rulePage: () => undefined,
  } as const;
  return { linter, selection, result, output: await REPORTERS.pretty(result, context) };
}

export async function checkPipeline(files: Files, release: string, unsafe: boolean) {
  const { linter, selection, result, output } = await run(files, release);
  assert.equal(result.failures, []);
  for (const { source, span, labels, notes, fix, message, hint } of result.findings) {
    const own = [span, ...labels.map((label) => label.span), ...(fix?.edits ?? [])].map((span) => ({ source, span }));
    for (const place of [...own, ...notes.flatMap(({ location }) => location ?? [])]) {
      const { start, end } = place.span;
      assert.ok(0 <= start && start <= end && end <= place.source.text.length, `a span lies outside: ${message}`);
    }
    assert.not.match(`${message} ${hint ?? ''}`, /undefined|\[object /);
  }
  assert.is((await run(files, release)).output, output, 'a second run prints something else');

  for (const { after } of linter.fix(selection, { unsafe })) linter.workspace.overlay(after);
  const fixed = linter.lint(selection);
  assert.equal(fixed.failures, []);
  const firstStage = result.findings.reduce((first, finding) => Math.min(first, stageOf(finding)), WARNING_STAGE);
  const added = causedErrors(firstStage, result.findings, fixed.findings);
  assert.ok(added.length === 0, `the fixes add errors:${describeAll(added)}`);
}
