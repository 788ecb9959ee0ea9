import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as api from '../../src/index.js';
import { CLEAN, COMPARISON, COMPARISON_FIXED, MANIFEST, MISMATCH } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';

const { fixFiles, fixText, lintFiles, lintText, UsageError } = api;
const brief = ({ findings }: api.Result) => findings.map(({ file, rule }) => `${file} ${rule}`);
const rejection = (promise: Promise<unknown>) => promise.then(() => undefined).catch((error) => error);

test('the surface is these five names', () => {
  assert.equal(Object.keys(api).sort(), ['UsageError', 'fixFiles', 'fixText', 'lintFiles', 'lintText']);
});

test('lintFiles gives what the command prints as JSON', async () => {
  const scratch = new Scratch({ 'neva.yml': MANIFEST, 'a/a.neva': MISMATCH });
  const result = await lintFiles('a', { cwd: scratch.root });
  assert.equal(brief(result), ['a/a.neva type-mismatch']);
  assert.equal(result, { findings: scratch.json().findings, notices: [], failures: [] });
});

test('text alone sees nothing of the working folder but a configuration that is named', async () => {
  const scratch = new Scratch({ 'neva.yaml': '?', '.neva-lintrc': 'rules: { compile: off }', 'other.neva': MISMATCH });
  const result = await lintText(MISMATCH, { cwd: scratch.root });
  assert.equal([brief(result), result.notices, result.failures], [['main.neva type-mismatch'], [], []]);
  assert.equal(brief(await lintText(MISMATCH, { cwd: scratch.root, config: '.neva-lintrc' })), []);
});

test('text with a file name is checked in its module', async () => {
  const scratch = new Scratch({ 'neva.yml': MANIFEST, 'a/size.neva': 'pub const size int = 1\n' });
  const result = await lintText('pub const name string = size\n', { cwd: scratch.root, file: 'a/new.neva' });
  assert.equal(brief(result), ['a/new.neva type-mismatch']);
});

test('fixText gives the output, and fixFiles writes it', async () => {
  const { output, findings } = await fixText(COMPARISON, { nevaVersion: '0.31' });
  assert.equal([output, findings], [COMPARISON_FIXED, []]);
  const scratch = new Scratch({ 'neva.yml': 'neva: 0.31', 'a/a.neva': COMPARISON, 'b/b.neva': CLEAN });
  assert.equal(await fixFiles(['.'], { cwd: scratch.root }), {
    findings: [],
    notices: [],
    failures: [],
    fixed: ['a/a.neva'],
  });
  assert.is(scratch.read('a/a.neva'), COMPARISON_FIXED);
});

test('wrong use rejects with a UsageError', async () => {
  const cwd = new Scratch().root;
  assert.instance(await rejection(lintFiles('missing', { cwd })), UsageError);
  assert.instance(await rejection(lintFiles(undefined as never)), UsageError);
  assert.instance(await rejection(lintText('', { rules: { nothing: 'off' } })), UsageError);
  assert.instance(await rejection(lintText(Buffer.from('') as never)), UsageError);
  assert.match((await rejection(lintText('', { nevaVerson: '0.31' } as never))).message, 'did you mean `nevaVersion`?');
});

for (const [name, prefix] of [
  ['neva-lint.config.mjs', 'export default'],
  ['neva-lint.config.cjs', 'module.exports ='],
]) {
  test(`a long-lived process sees a change to ${name}`, async () => {
    const scratch = new Scratch({ 'neva.yml': MANIFEST, 'a/a.neva': MISMATCH });
    for (const level of ['warning', 'error', 'warning']) {
      scratch.write({ [name]: `${prefix} { rules: { compile: '${level}' } };` });
      assert.is((await lintFiles('.', { cwd: scratch.root })).findings[0].severity, level);
    }
  });
}

test.run();
