import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { text } from 'node:stream/consumers';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Catalogue } from '../../src/engine/index.js';
import { CLEAN, MANIFEST, MISMATCH, WARNING } from '../support/samples.js';
import { CLI, Scratch } from '../support/scratch.js';

const project = new Scratch({
  '.git/HEAD': '',
  'src/neva.yml': MANIFEST,
  'src/bad/a.neva': MISMATCH,
  'src/warned/a.neva': WARNING,
});

test('warnings pass, up to --max-warnings, which also counts under --quiet', () => {
  assert.is(project.run(['src/warned']).status, 0);
  assert.is(project.run(['src/warned', '--max-warnings', '1']).status, 0);
  const { status, brief, stderr } = project.json(['src/warned', '--quiet', '--max-warnings', '0']);
  assert.equal([status, brief, stderr], [1, [], 'error: too many warnings: 1, and --max-warnings allows 0\n']);
});

test('a suppression comment hides an error', () => {
  const input = MISMATCH.replace('\t', '\t// neva-lint-disable-next-line type-mismatch -- on purpose\n\t');
  const { status, brief } = project.json(['--stdin'], { input, cwd: 'src' });
  assert.equal([status, brief], [0, []]);
});

test('one run prints for people and writes SARIF with paths from the repository', () => {
  const { status, stdout } = project.run(['-f', 'sarif', '-o', '../out/lint.sarif', '--color', 'bad'], { cwd: 'src' });
  assert.is(status, 1);
  assert.match(stdout, 'bad/a.neva:2:');
  const [{ results, tool }] = JSON.parse(project.read('out/lint.sarif')).runs;
  assert.is(results[0].locations[0].physicalLocation.artifactLocation.uri, 'src/bad/a.neva');
  assert.is(`${tool.driver.version}\n`, project.run(['--version']).stdout);
});

test('the concise format is a line for each finding, and nothing else', () => {
  assert.match(
    project.run(['-f', 'concise']).stdout,
    /^src\/bad\/a\.neva:2:2: error\[type-mismatch\] `:data` sends .*\nsrc\/warned\/a\.neva:1:\d+: warning\[unused-suppression\] .*\n$/,
  );
  assert.is(project.run(['-f', 'concise', '--quiet', 'src/warned']).stdout, '');
});

test('COLUMNS narrows the frames that are printed, but not those in a file', () => {
  const input = MISMATCH.replace(':res\n', `:res // ${'remark '.repeat(12)}\n`);
  const { stdout } = project.run(['--stdin', '-o', 'out.txt'], { input, cwd: 'src', env: { COLUMNS: '50' } });
  assert.equal(
    [stdout, project.read('src/out.txt')].map((text) => /^2 \|.*/m.exec(text)![0].length <= 50),
    [true, false],
  );
});

test('an output file that cannot be written exits 2 after the findings', () => {
  const { status, stdout, stderr } = project.run(['-o', 'src']);
  assert.equal([status, stderr], [2, 'error: src: cannot be written: it is a folder\n']);
  assert.match(stdout, 'type-mismatch');
});

test('--statistics follows the findings, and stays out of JSON', () => {
  assert.match(project.run(['--statistics']).stdout, /^ +1 +0 +0 {2}type-mismatch$/m);
  assert.match(project.json(['--statistics']).stderr, /^ +0 +1 +0 {2}unused-suppression$/m);
});

test('colour follows the flags, then FORCE_COLOR, and is off in a pipe', () => {
  const isColored = (args: string[], env: Record<string, string>) =>
    project.run(args, { env }).stdout.includes('\x1b[');
  assert.equal(
    [
      isColored([], {}),
      isColored([], { FORCE_COLOR: '1' }),
      isColored(['--no-color'], { FORCE_COLOR: '1' }),
      isColored(['--color'], { NO_COLOR: '1' }),
    ],
    [false, true, false, true],
  );
});

test('standard input stands in for a file, or is a package of its own', () => {
  const scratch = new Scratch({
    'neva.yml': MANIFEST,
    'root.neva': CLEAN,
    'a/a.neva': MISMATCH,
    'a/b.neva': 'const b int = 1\n',
  });
  const input = 'pub const name string = b\n';
  assert.equal(scratch.json(['--stdin', '--stdin-filename', 'a/a.neva'], { input }).brief, [
    'a/a.neva:1 type-mismatch',
  ]);
  assert.equal(scratch.json(['--stdin'], { input: MISMATCH + CLEAN }).brief, ['stdin.neva:2 type-mismatch']);
});

test('a baseline hides old findings after they move, and a partial rewrite keeps the other files', () => {
  const scratch = new Scratch({ 'neva.yml': MANIFEST, 'a/a.neva': MISMATCH, 'b/b.neva': MISMATCH, 'other.json': '{}' });
  assert.is(scratch.run(['--write-baseline', 'ci/baseline.json']).status, 0);
  scratch.write({ 'a/a.neva': `\n\n${MISMATCH}pub const size int = 'large'\n` });
  assert.equal(scratch.json(['--baseline', '../ci/baseline.json', '..'], { cwd: 'a' }).brief, [
    'a.neva:6 type-mismatch',
  ]);
  scratch.run(['--write-baseline', 'ci/baseline.json', 'a']);
  assert.equal(scratch.json(['--baseline', 'ci/baseline.json']).brief, []);
  const refused = scratch.run(['--write-baseline', 'other.json']);
  assert.equal([refused.status, scratch.read('other.json')], [2, '{}']);
});

test("explain lists every rule, and prints a rule's page", () => {
  const { stdout } = project.run(['explain']);
  assert.equal(
    new Catalogue().all.filter(({ id }) => !stdout.includes(`  ${id} `)),
    [],
  );
  const page = fs.readFileSync(new URL('../../rules-docs/stale-manifest.md', import.meta.url), 'utf8');
  assert.ok(project.run(['explain', 'stale-manifest']).stdout.startsWith(page));
});

test('--help has examples, and the manual has each of its flags', () => {
  const { status, stdout } = project.run(['--help']);
  const manual = fs.readFileSync(new URL('../../docs/command-line.md', import.meta.url), 'utf8');
  assert.is(status, 0);
  assert.match(stdout, /^Examples:$/m);
  assert.equal(
    stdout.match(/--[a-z-]+/g)?.filter((flag) => !manual.includes(flag)),
    [],
  );
});

test('a closed pipe ends quietly, with the status of the findings', async () => {
  const child = spawn(process.execPath, [CLI], { cwd: project.root, env: project.env });
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  assert.equal([status, stderr], [1, '']);
});

test.run();
