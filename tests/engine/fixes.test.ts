import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { applyEdits, withoutRejectedFixes, type LinterOptions } from '../../src/engine/index.js';
import { RULES, type Rule } from '../../src/rules/index.js';
import { SourceFile } from '../../src/syntax/index.js';
import { linterInMemory, nameOf, ROOT } from '../support/memory.js';
import { neva } from '../support/neva.js';
import { replacing, wordRule } from '../support/toy-rules.js';

/** The new text of each changed file. */
async function fixed(
  code: string,
  checks: Rule[],
  { unsafe = false, paths = ['.'], ...options }: LinterOptions & { unsafe?: boolean; paths?: string[] } = {},
) {
  const linter = linterInMemory(code, { checks, ...options });
  const selection = await linter.select(paths);
  const before = linter.lint(selection).findings;
  const changes = linter.fix(selection, { unsafe });
  assert.equal(linter.lint(selection).findings, before, 'the workspace is as it was');
  return changes.map(({ after }) =>
    nameOf(after) === 'main/main.neva' ? after.text : `${nameOf(after)}: ${after.text}`,
  );
}

const forbidden = wordRule('forbidden', /Wrong/);

test('fixes run until none is left', async () => {
  assert.equal(await fixed('type Aaaaaaaab int', [replacing('shorten', /ab/, 'b')]), ['type Ab int']);
});

test('of two fixes for one place, one is applied', async () => {
  assert.equal(await fixed('type Abc int', [replacing('a', /Ab/, 'X'), replacing('b', /bc/, 'y')]), ['type Xc int']);
});

test('an unsafe fix must be asked for', async () => {
  const checks = [replacing('risky', /Old/, 'New', false)];
  assert.equal(await fixed('type Old int', checks), []);
  assert.equal(await fixed('type Old int', checks, { unsafe: true }), ['type New int']);
});

test('a suppressed finding and a file that is not selected are not fixed', async () => {
  const code = neva`
    type Old int // neva-lint-disable-line
    type Old2 int
    //- main/other.neva
    type Old3 int
  `;
  assert.equal(await fixed(code, [replacing('old', /Old/, 'New')], { paths: ['main/main.neva'] }), [
    'type Old int // neva-lint-disable-line\ntype New2 int\n',
  ]);
});

test('a fix that adds an error is left out, even if that rule is off, and the others are applied', async () => {
  const checks = [forbidden, replacing('harmful', /B/, 'Wrong'), replacing('fine', /A|C/, 'Z')];
  assert.equal(await fixed('type A1 int\ntype B int\ntype C2 int', checks, { rules: { forbidden: 'off' } }), [
    'type Z1 int\ntype B int\ntype Z2 int',
  ]);
});

test('harm in one package does not keep the others from being fixed', async () => {
  const checks = [forbidden, replacing('harmful', /B/, 'Wrong'), replacing('fine', /A/, 'Z')];
  const code = neva`
    //- a/a.neva
    type A int
    //- b/b.neva
    type A B
    //- c/c.neva
    type A int
  `;
  assert.equal(await fixed(code, checks), ['a/a.neva: type Z int\n', 'b/b.neva: type Z B\n', 'c/c.neva: type Z int\n']);
});

test('a harmful fix does not block a good one for the same place', async () => {
  const checks = [forbidden, replacing('harmful', /Old/, 'Wrong'), replacing('fine', /ld/, 'k')];
  assert.equal(await fixed('type Old int', checks), ['type Ok int']);
});

test('an error that was there before does not block a fix', async () => {
  assert.equal(await fixed('type Old Wrong', [forbidden, replacing('fine', /Old/, 'New')]), ['type New Wrong']);
});

/** An error whose fix replaces each match. */
const mending = (id: string, pattern: RegExp, text: string, group: Rule['group'] = 'compile') => ({
  ...replacing(id, pattern, text),
  group,
  severity: 'error' as const,
});

test('the fix of an error may uncover the next one, which is then fixed too', async () => {
  assert.equal(await fixed('type Old int', [forbidden, mending('first', /Old/, 'Wrong')]), ['type Wrong int']);
  const both = [mending('first', /Old/, 'Wrong'), mending('second', /Wrong/, 'Right')];
  assert.equal(await fixed('type Old int', both), ['type Right int']);
});

test('the fix of an error may not cause one that would have come before it', async () => {
  assert.equal(await fixed('type Old int', [forbidden, mending('hang', /Old/, 'Wrong', 'runtime')]), []);
  assert.equal(await fixed('pub type Old int', [...RULES, mending('garble', /Old/, '{')]), []);
});

test('a warning that is configured as an error hides nothing', async () => {
  const checks = [forbidden, replacing('harmful', /Old/, 'Wrong')];
  assert.equal(await fixed('type Old int', checks, { rules: { harmful: 'error' } }), []);
});

test('a harmful fix cannot hide behind the fix of an error', async () => {
  const checks = [forbidden, mending('fine', /A/, 'Z'), replacing('harmful', /B/, 'Wrong')];
  assert.equal(await fixed('type A int\ntype B int', checks), ['type Z int\ntype B int']);
});

test('a fix that leaves its error in place is left out', async () => {
  assert.equal(await fixed('type Old int', [mending('useless', /Old/, 'Older')]), []);
});

test('a fix that was rejected is no longer offered', async () => {
  const checks = [forbidden, replacing('harmful', /A/, 'Wrong'), replacing('risky', /B/, 'C', false)];
  const linter = linterInMemory('type A B', { checks });
  const result = linter.lint(await linter.select(['.']));
  const offered = (unsafe: boolean) =>
    withoutRejectedFixes(result, unsafe).findings.flatMap(({ rule, fix }) => (fix ? rule : []));
  assert.equal([offered(false), offered(true)], [['risky'], []]);
});

test('a fix that breaks an importer is left out', async () => {
  const library = '//- lib/lib.neva\npub const old int = 1\n';
  const checks = [...RULES, replacing('rename', /(?<=const )old/, 'fresh')];
  assert.equal(await fixed(library, checks), ['lib/lib.neva: pub const fresh int = 1\n']);
  const user = 'import { @:lib }\npub const size int = lib.old\n';
  assert.equal(await fixed(user + library, checks, { paths: ['lib'] }), []);
});

test('a fix may reword a comment, but not lose or swap it', async () => {
  const code = 'type A int // old note\n';
  assert.equal(await fixed(code, [replacing('reword', /old/, 'new')]), ['type A int // new note\n']);
  assert.equal(await fixed(code, [replacing('drop', /int .*/, 'bool')]), []);
  assert.equal(await fixed(code, [replacing('swap', /int .*/, 'bool // other')]), []);
});

test('a fix after which a rule throws is left out', async () => {
  const fragile = wordRule('fragile', /New/, {}, () => assert.unreachable('boom') as never);
  assert.equal(await fixed('type Old int', [fragile, replacing('fine', /Old/, 'New')]), []);
});

test('edits outside the file are left out, and fixes that undo each other end', async () => {
  const edits = [{ start: 5, end: 99, text: '' }];
  assert.equal(
    await fixed('type A int', [wordRule('wild', /A/, {}, () => ({ fix: { title: 'Cut', safe: true, edits } }))]),
    [],
  );
  assert.equal(await fixed('type A int', [replacing('there', /A/, 'B'), replacing('back', /B/, 'A')]), []);
});

test('a character that Latin-1 lacks is not written into such a file', async () => {
  const outputs = [];
  for (const text of ['ü', '€']) {
    const linter = linterInMemory('', { checks: [replacing('swap', /x/, text)] });
    linter.workspace.overlay(new SourceFile(path.join(ROOT, 'main/main.neva'), "const s string = 'éx'", 'latin1'));
    outputs.push(linter.fix(await linter.select(['.'])).map(({ after }) => `${after.encoding} ${after.text}`));
  }
  assert.equal(outputs, [["latin1 const s string = 'éü'"], []]);
});

test('new line ends follow the edited line', () => {
  const insert = (text: string, at: number) =>
    applyEdits(new SourceFile('a', text), [{ start: at, end: at, text: '+\n' }]).text;
  assert.equal(
    [insert('a\nb\r\nc', 0), insert('a\nb\r\nc', 2), insert('a\nb\r\nc', 6), insert('a', 0)],
    ['+\na\nb\r\nc', 'a\n+\r\nb\r\nc', 'a\nb\r\nc+\r\n', '+\na'],
  );
});

test.run();
