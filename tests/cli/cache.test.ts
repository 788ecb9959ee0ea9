import { execFile, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CLEAN, COMPARISON, COMPARISON_FIXED, MANIFEST, MISMATCH } from '../support/samples.js';
import { CLI, Scratch } from '../support/scratch.js';

const RESULTS = '.neva-lint-cache/results';
const FOUND = ['a/a.neva:2 type-mismatch'];

function cached(files: Record<string, string> = {}) {
  const scratch = new Scratch({ 'neva.yml': MANIFEST, 'a/a.neva': MISMATCH, ...files });
  scratch.run(['--cache']);
  return scratch;
}

/** The file is written only if something had to be checked. */
const versionOf = (scratch: Scratch) => fs.statSync(scratch.path(RESULTS), { bigint: true }).ctimeNs;

test('it is off by default, is used by the next run, and ignores itself in git', () => {
  const scratch = new Scratch({ 'neva.yml': MANIFEST, 'a/a.neva': MISMATCH });
  const plain = scratch.run();
  assert.not(fs.existsSync(scratch.path('.neva-lint-cache')));
  assert.equal(scratch.run(['--cache']), plain);
  const version = versionOf(scratch);
  assert.equal([scratch.run(['--cache']), versionOf(scratch)], [plain, version]);
  const git = (...args: string[]) => spawnSync('git', args, { cwd: scratch.root, env: scratch.env, encoding: 'utf8' });
  git('init');
  assert.is(git('status', '--porcelain').stdout, '?? a/\n?? neva.yml\n');
});

test("an edit that keeps the file's size and time is seen", () => {
  const scratch = new Scratch({ 'neva.yml': MANIFEST });
  const lint = (text: string) => {
    scratch.write({ 'a/a.neva': text });
    fs.utimesSync(scratch.path('a/a.neva'), 1000, 1000);
    return scratch.json(['--cache']).brief;
  };
  assert.equal([lint(MISMATCH), lint(MISMATCH.replace('string', 'int   '))], [FOUND, []]);
});

test('a dependency that is installed, changed or looked for in another home is seen', () => {
  const scratch = cached({
    'neva.yml': `${MANIFEST}deps:\n  units: { path: example.org/units, version: v1 }\n`,
    'a/a.neva': 'import { units:length }\n\npub const far length.Metres = 1\n',
  });
  const install = (type: string) =>
    scratch.write({
      '~/neva/deps/example.org/units_v1/neva.yml': MANIFEST,
      '~/neva/deps/example.org/units_v1/length/length.neva': `pub type Metres ${type}\n`,
    });
  install('string');
  assert.equal(scratch.json(['--cache']).brief, ['a/a.neva:3 type-mismatch']);
  assert.equal(scratch.json(['--cache'], { env: { HOME: scratch.path('a') } }).brief, [
    'neva.yml:3 missing-dependency',
  ]);
  scratch.run(['--cache']);
  install('int');
  assert.equal(scratch.json(['--cache']).brief, []);
});

test('another build does not use it, even under the same version number', () => {
  const scratch = cached();
  const dist = path.dirname(CLI);
  const script = fs.readFileSync(path.join(dist, 'command.js'), 'latin1');
  scratch.write({
    '~/package.json': fs.readFileSync('package.json'),
    '~/rules-docs/README.md': '',
    '~/dist/command.js': script.replaceAll(' expects', ' demands'),
  });
  for (const name of ['cli.js', 'package.json']) fs.copyFileSync(path.join(dist, name), scratch.path(`~/dist/${name}`));
  fs.symlinkSync(path.resolve('node_modules'), scratch.path('~/node_modules'), 'junction');
  const options = { cwd: scratch.root, env: scratch.env, encoding: 'utf8' } as const;
  assert.match(spawnSync(process.execPath, [scratch.path('~/dist/cli.js'), '--cache'], options).stdout, ' demands ');
  assert.not.match(scratch.run(['--cache']).stdout, ' demands ');
});

test('a damaged cache is ignored and written again', () => {
  const scratch = cached();
  const good = scratch.read(RESULTS);
  for (const damaged of ['', 'null', good.slice(0, -40), good.replace('type-mismatch', 'port-usage')]) {
    scratch.write({ [RESULTS]: damaged });
    const { brief, stderr } = scratch.json(['--cache']);
    assert.equal([brief, stderr, scratch.read(RESULTS)], [FOUND, '', good]);
  }
});

test('a cache that cannot be written costs only a note, and a link in its place is not followed', () => {
  const blocked = new Scratch({ 'neva.yml': MANIFEST, 'a/a.neva': CLEAN, '.neva-lint-cache': '' }).run(['--cache']);
  assert.is(blocked.status, 0);
  assert.match(blocked.stderr, /^note: \.neva-lint-cache cannot be written/);
  const scratch = cached({ 'notes.txt': 'mine' });
  fs.rmSync(scratch.path(RESULTS));
  fs.symlinkSync('../notes.txt', scratch.path(RESULTS));
  assert.equal([scratch.json(['--cache']).brief, scratch.read('notes.txt')], [FOUND, 'mine']);
});

test('runs at the same time agree, and leave one whole cache', async () => {
  const scratch = new Scratch({ 'neva.yml': MANIFEST, 'a/a.neva': MISMATCH });
  const { stdout } = scratch.run();
  const run = () =>
    new Promise((resolve) =>
      execFile(process.execPath, [CLI, '--cache'], { cwd: scratch.root, env: scratch.env }, (_, out, error) =>
        resolve(out + error),
      ),
    );
  assert.equal(await Promise.all([run(), run(), run()]), [stdout, stdout, stdout]);
  const version = versionOf(scratch);
  assert.equal([scratch.run(['--cache']).stdout, versionOf(scratch)], [stdout, version]);
  assert.equal(fs.readdirSync(scratch.path('.neva-lint-cache')).sort(), ['.gitignore', 'results']);
});

test('it goes with --fix and with a baseline', () => {
  const scratch = cached({ 'neva.yml': 'neva: 0.31.0\n', 'b/b.neva': COMPARISON });
  assert.equal([scratch.json(['--cache', '--fix']).brief, scratch.read('b/b.neva')], [FOUND, COMPARISON_FIXED]);
  scratch.run(['--cache', '--write-baseline', 'baseline.json']);
  assert.equal(scratch.json(['--cache', '--baseline', 'baseline.json']).brief, []);
  assert.equal(scratch.json(['--cache']).brief, FOUND);
});

test.run();
