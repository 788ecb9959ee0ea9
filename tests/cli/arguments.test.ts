import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CLEAN, MANIFEST, MISMATCH } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';

const project = new Scratch({
  'neva.yml': MANIFEST,
  '.gitignore': 'build\n',
  'src/good/good.neva': CLEAN,
  'src/bad/bad.neva': MISMATCH,
  'src/bad/deep/deep.neva': MISMATCH,
  'src/[id]/id.neva': MISMATCH,
  'src/build/built.neva': MISMATCH,
});
const files = (...args: string[]) => project.json(args).findings.map(({ file }) => file);

test('an option before a command is honoured', () => {
  const scratch = new Scratch({
    'neva.yml': MANIFEST,
    'a/a.neva': CLEAN,
    'neva-lint.config.cjs': "require('node:fs').writeFileSync('trace', ''); module.exports = {};",
  });
  assert.match(scratch.run(['--no-config', '-f', 'mermaid', 'graph', 'a']).stdout, 'flowchart TB');
  assert.not(fs.existsSync(scratch.path('trace')));
  assert.match(scratch.run(['--component', 'Relay', '-fdot', 'graph', 'a']).stdout, 'digraph');
  assert.ok(fs.existsSync(scratch.path('trace')));
  assert.is(scratch.run(['--no-color', '--no-config', 'explain', 'syntax']).status, 0);
});

for (const [args, expected] of [
  [['--fix', 'graph', 'src/good'], "unknown option '--fix'\nRun `neva-lint graph --help`"],
  [['-qf', 'json', 'explain'], "unknown option '-qf'"],
  [['--rule', 'sintax=off', 'lsp'], 'did you mean `syntax`?'],
  [['--print-config', '--write-baseline', 'b.json'], 'cannot be used with'],
  [['--print-config', '-f', 'sarif'], 'always prints JSON'],
  [['--watch', '--cache'], 'cannot be used with'],
  [['--exclude', ''], 'must be a glob'],
  [['check', '.'], '`check` is neither a command nor a file or folder; did you mean `neva-lint .`?'],
  [['fix', 'src'], 'did you mean `neva-lint --fix src`?'],
  [['explian', 'syntax'], 'did you mean `neva-lint explain syntax`?'],
  [['src/*.neva'], 'src/*.neva: matches no `.neva` file'],
] as const) {
  test(`refuses ${args.join(' ')}`, () => {
    const { status, stdout, stderr } = project.run(args);
    assert.equal([status, stdout], [2, '']);
    assert.match(stderr, expected);
  });
}

test("an option's value, a later path and a folder that exists are not commands", () => {
  const scratch = new Scratch({
    'neva.yml': MANIFEST,
    'help/a.neva': MISMATCH,
    'check/a.neva': MISMATCH,
    'graph/a.neva': MISMATCH,
  });
  assert.equal(scratch.json(['--exclude', 'graph', 'help', 'graph']).brief, ['help/a.neva:2 type-mismatch']);
  assert.equal(scratch.json(['check']).brief, ['check/a.neva:2 type-mismatch']);
});

test('the output options hold beside --write-baseline, --diff and --print-config', () => {
  assert.is(files('--write-baseline', 'out/baseline.json').length, 3);
  assert.match(project.run(['--write-baseline', 'out/baseline.json', '--statistics']).stdout, /^errors .*\n +3 .*\n$/);
  assert.match(project.run(['--diff', '--statistics']).stderr, /^errors .*\n +3 /);
  const { stdout, stderr } = project.run(['--print-config', '-o', 'out/config.json']);
  assert.equal([project.read('out/config.json'), stderr], [stdout, '']);
});

test('`help` prints the help, also of a command', () => {
  assert.equal(project.run(['help']), project.run(['--help']));
  assert.match(project.run(['help', 'graph']).stdout, /^Usage: neva-lint graph /);
});

test('a glob is expanded as a shell would, less what is ignored', () => {
  assert.equal(files('src/*/*.neva'), ['src/[id]/id.neva', 'src/bad/bad.neva']);
  assert.equal(files('./**/d*.neva'), ['src/bad/deep/deep.neva']);
  assert.equal(files('src/{good,bad}'), ['src/bad/bad.neva', 'src/bad/deep/deep.neva']);
  assert.equal(files(project.path('src/bad/*.neva')), ['src/bad/bad.neva']);
  assert.equal(files('src/[id]'), ['src/[id]/id.neva']);
});

test('--exclude adds to what is ignored, and a named file gets a note', () => {
  assert.equal(files('--exclude', 'deep', '--exclude', 'id.neva'), ['src/bad/bad.neva']);
  const { status, stderr } = project.run(['--exclude', 'bad', 'src/bad/bad.neva']);
  assert.equal([status, stderr], [0, 'note: src/bad/bad.neva is not checked, because --exclude ignores it\n']);
});

test('--rule all=off lets one rule run alone, in any order', () => {
  assert.equal(files('--rule', 'all=off'), []);
  assert.is(files('--rule', 'type-mismatch=error', '--rule', 'all=off').length, 3);
});

test('--exit-zero passes findings, but not what could not be checked', () => {
  const { status, brief } = project.json(['--exit-zero', 'src/bad/bad.neva']);
  assert.equal([status, brief.length], [0, 1]);
  assert.is(new Scratch({ 'neva.yml': 'neva: soon\n', 'a.neva': CLEAN }).run(['--exit-zero']).status, 2);
});

test('the name of an output file does not choose the format, and a note says which option does', () => {
  assert.match(project.run(['-o', 'out/report.sarif']).stderr, /^note: .* add `--format sarif`/);
  assert.match(project.read('out/report.sarif'), /^error\[type-mismatch\]/);
  assert.match(project.run(['graph', 'src/good', '-o', 'out/relay.svg']).stderr, /^note: .* add `--format svg`/);
  assert.match(project.read('out/relay.svg'), /^digraph/);
  for (const args of [
    ['-o', 'out/report.txt'],
    ['-o', 'out/report.svg'],
    ['-f', 'pretty', '-o', 'out/report.sarif'],
  ])
    assert.is(project.run(args).stderr, '');
});

test.run();
