import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MAX_FILE_BYTES } from '../../src/project/index.js';
import { CLEAN, MANIFEST, MISMATCH } from '../support/samples.js';
import { CLI, Scratch } from '../support/scratch.js';

const project = new Scratch({ 'neva.yml': MANIFEST, 'a/a.neva': CLEAN, 'docs/notes.txt': '' });
fs.symlinkSync('loop', project.path('loop'));

for (const [args, expected] of [
  [['missing'], 'missing: cannot be read: no such file or folder'],
  [['loop'], 'loop: cannot be read: its symbolic links form a loop'],
  [['a', 'docs'], 'docs: holds no `.neva` file'],
  [['docs/notes.txt'], 'is neither a `.neva` file nor a folder'],
  [['\x1b[2J'], '<U+001B>[2J: cannot be read'],
  [['--fixx'], 'Did you mean --fix?'],
  [['--format', 'xml'], 'Allowed choices are pretty, concise, json'],
  [['--max-warnings', 'few'], 'must be a whole number'],
  [['--neva-version', 'new'], 'but is `new`'],
  [['--rule', 'syntax'], 'must look like'],
  [['--rule', 'sintax=off'], 'did you mean `syntax`?'],
  [['--config', 'none.yaml'], 'none.yaml: cannot be read'],
  [['--unsafe-fixes'], 'needs --fix or --diff'],
  [['--stdin', 'a'], 'takes no path'],
  [['-o', 'a/a.neva'], 'would overwrite a/a.neva'],
  [['--write-baseline', 'neva.yml'], 'would overwrite neva.yml'],
  [['explain', 'sintax'], 'did you mean `syntax`?'],
] as const) {
  test(`exits 2 and names the cause: ${JSON.stringify(args)}`, () => {
    const { status, stdout, stderr } = project.run(args);
    assert.equal([status, stdout], [2, '']);
    assert.match(stderr, /^error: /);
    assert.match(stderr, expected);
    assert.not.match(stderr, /\n\s+at /);
  });
}

test('unreadable and oversized files and a broken manifest are named, and the rest is checked', () => {
  const scratch = new Scratch({
    'broken/neva.yml': 'neva: soon\n',
    'broken/a/a.neva': MISMATCH,
    'good/neva.yml': MANIFEST,
    'good/a/a.neva': `${MISMATCH}pub const size int = declaredElsewhere\n`,
    'good/a/huge.neva': Buffer.alloc(MAX_FILE_BYTES + 1, ' '),
    'good/b/full.neva': Buffer.alloc(MAX_FILE_BYTES, ' '),
  });
  fs.symlinkSync('gone', scratch.path('good/a/dangling.neva'));
  const { status, brief, stderr } = scratch.json();
  assert.equal([status, brief], [2, ['good/a/a.neva:2 type-mismatch']]);
  assert.equal(
    stderr.split('\n').map((line) => line.split(';')[0]),
    [
      'error: broken/neva.yml:1:7: `soon` is not a version of Neva',
      'error: good/a/dangling.neva: cannot be read: no such file or folder',
      'error: good/a/huge.neva: is larger than 5 MB, the limit for one file',
      '',
    ],
  );
  const one = scratch.json(['good/a/a.neva']);
  assert.is(one.status, 1);
  assert.match(one.stderr, /^note: good\/a\/dangling.neva: .* taken on trust$/m);
});

const shell = (script: string) =>
  spawnSync('sh', ['-c', script, process.execPath, CLI], {
    cwd: project.root,
    env: project.env,
    encoding: 'utf8',
    timeout: 60_000,
  });

test('a working folder that is gone is named as the cause', () => {
  const { status, stderr } = shell('mkdir gone && cd gone && rmdir ../gone && exec "$0" "$1"');
  assert.equal([status, stderr], [2, 'error: the working folder no longer exists\n']);
});

(fs.existsSync('/dev/full') ? test : test.skip)('output to a full disk exits 2', () => {
  const { status, stderr } = shell('exec "$0" "$1" > /dev/full');
  assert.equal([status, stderr], [2, 'error: the output cannot be written: the disk is full\n']);
  assert.is(shell('exec "$0" "$1" > /dev/full 2>&1').status, 2);
});

test('a file with too much in it is refused by what it has too much of, but strings and comments do not count', () => {
  const scratch = new Scratch({
    'neva.yml': MANIFEST,
    'a/arrows.neva': '->'.repeat(150_001),
    'b/lines.neva': '\n'.repeat(200_001),
    'c/names.neva': 'a '.repeat(200_001),
    'd/tokens.neva': '1,'.repeat(550_001),
    'e/text.neva': `// ${'a '.repeat(200_001)}\npub const text string = '${'->'.repeat(150_001)}'\n${MISMATCH}`,
  });
  const { status, brief, stderr } = scratch.json();
  assert.equal([status, brief], [2, ['e/text.neva:4 type-mismatch']]);
  assert.equal(stderr.match(/(?<=more than ).*(?=, the limit)/g), [
    '150,000 arrows',
    '200,000 lines',
    '200,000 names',
    '1,100,000 other tokens',
  ]);
});

test('a run that could check nothing does not say that it found nothing', () => {
  const { status, stdout } = new Scratch({ 'neva.yml': 'neva: soon\n', 'a/a.neva': MISMATCH }).run([]);
  assert.equal([status, stdout], [2, '']);
});

test.run();
