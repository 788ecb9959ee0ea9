import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { neva } from '../support/neva.js';
import { CLEAN, MANIFEST, MISMATCH } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';

const ENUM = 'pub type Mode enum { Fast, Slow }\n';

test('several and nested modules each have their own release, and neva.yaml wins', () => {
  const scratch = new Scratch({
    'new/neva.yml': MANIFEST,
    'new/a/a.neva': ENUM,
    'new/nested/neva.yml': MANIFEST,
    'new/nested/neva.yaml': 'neva: 0.31',
    'new/nested/a/a.neva': ENUM,
    'später und mehr/neva.yml': MANIFEST,
    'später und mehr/.hidden/ü.neva': MISMATCH,
    'node_modules/kit/a.neva': MISMATCH,
  });
  const { brief, status, stderr } = scratch.json();
  assert.equal(brief, ['new/a/a.neva:1 syntax', 'später und mehr/.hidden/ü.neva:2 type-mismatch']);
  assert.equal([status, stderr], [1, '']);
});

test('a path inside a module selects what is reported, and the rest is still seen', () => {
  const scratch = new Scratch({
    'neva.yml': MANIFEST,
    'app/a.neva': neva`
      import { @:lib }
      pub const a int = b
      pub const c string = lib.size
    `,
    'app/b.neva': `const b int = 1\n${MISMATCH}`,
    'lib/lib.neva': `pub const size int = 1\n${MISMATCH}`,
  });
  assert.equal(scratch.json(['a.neva'], { cwd: 'app' }).brief, ['a.neva:3 type-mismatch']);
  assert.equal(scratch.json(['../lib'], { cwd: 'app' }).brief, ['../lib/lib.neva:3 type-mismatch']);
  assert.is(scratch.json(['neva.yml']).brief.length, 3);
});

test('a file is reported once, however it is named, and links to folders are followed only when named', () => {
  const scratch = new Scratch({
    'neva.yml': MANIFEST,
    'a/a.neva': MISMATCH,
    '~/shared.txt': MISMATCH,
    '~/far/x.neva': MISMATCH,
  });
  fs.symlinkSync('a', scratch.path('alias'));
  fs.symlinkSync('..', scratch.path('a/loop'));
  fs.symlinkSync(scratch.path('~/far'), scratch.path('far'));
  fs.symlinkSync(scratch.path('~/shared.txt'), scratch.path('linked.neva'));
  const { brief } = scratch.json(['a/a.neva', './a/../a/a.neva', 'alias', 'a/loop/alias/a.neva', scratch.root]);
  assert.equal(brief, ['a/a.neva:2 type-mismatch', 'linked.neva:2 type-mismatch']);
});

test('a folder without a manifest is a module of the newest release, with a note', () => {
  const scratch = new Scratch({
    'loose/app/a.neva': 'import { @:lib }\npub const size int = lib.size\n',
    'loose/lib/lib.neva': 'pub const size int = 1\n',
  });
  const { brief, status, stderr } = scratch.json(['loose']);
  assert.equal([brief, status], [[], 0]);
  assert.match(stderr, /^note: no neva.yml found for loose, so it is checked as a module of Neva 0\.\d+\n$/);
});

test('the manifest chooses the release, a stale one is named, and --neva-version wins', () => {
  const scratch = new Scratch({
    'neva.yml': 'neva: 0.31.1\n',
    'a/a.neva': neva`
      pub type Mode union {
        Fast
        Slow
      }
    `,
  });
  const { brief, findings, status } = scratch.json();
  assert.equal([brief, status], [['neva.yml:1 stale-manifest', 'a/a.neva:1 syntax'], 1]);
  assert.match(findings[0].hint!, 'change this line to `neva: 0.32.0`');
  assert.is(scratch.run(['--neva-version', '0.32']).status, 0);
});

const WITH_KIT = `${MANIFEST}deps:\n  kit: { path: example.org/kit, version: 1.0.0 }\n`;
const KIT = '~/neva/deps/example.org/kit_1.0.0';
const USES_KIT = {
  'neva.yml': WITH_KIT,
  'a/a.neva': `import { kit:sizes }\n${MISMATCH.replace('int', 'sizes.Large')}`,
};

test('a missing dependency is one warning, and its entities are taken on trust', () => {
  const { brief, findings, status } = new Scratch({ ...USES_KIT, 'b/b.neva': USES_KIT['a/a.neva'] }).json();
  assert.equal([brief, status], [['neva.yml:3 missing-dependency'], 0]);
  assert.match(findings[0].hint!, `\`${KIT}\``);
});

test('dependencies are read through their own, and nothing in them is reported', () => {
  const scratch = new Scratch({
    ...USES_KIT,
    [`${KIT}/neva.yml`]: `${MANIFEST}deps:\n  base: { version: v2 }\n`,
    [`${KIT}/sizes/sizes.neva`]: neva`
      import { base:units }
      pub type Large units.Size
      ${MISMATCH}
    `,
  });
  assert.equal(
    scratch.json().findings.map(({ message }) => message),
    ['`base`, which `kit` depends on, is not installed, so its uses are not checked'],
  );
  scratch.write({
    '~/neva/deps/base_v2/neva.yml': WITH_KIT,
    '~/neva/deps/base_v2/units/u.neva': 'pub type Size int\n',
  });
  assert.equal(scratch.json().brief, ['a/a.neva:3 type-mismatch']);
});

test('a dependency with a broken manifest counts as missing', () => {
  const { findings, status } = new Scratch({
    ...USES_KIT,
    [`${KIT}/neva.yml`]: '[',
    [`${KIT}/sizes/s.neva`]: CLEAN,
  }).json();
  assert.equal([findings.length, status], [1, 0]);
  assert.match(findings[0].message, 'has a broken manifest');
});

test('a dependency without a version is reported on its line, and the rest is checked', () => {
  const scratch = new Scratch({
    'neva.yml': `${MANIFEST}deps:\n  example.org/kit:\n    path: example.org/kit\n    version: ""\n  bare:\n  short: 1.0.0\n`,
    'a/a.neva': `import { example.org/kit:sizes }\n\npub const limit sizes.Size = 1\n${MISMATCH}`,
  });
  const { status, findings, stderr } = scratch.json();
  assert.equal([status, stderr], [1, '']);
  assert.equal(
    findings.map(({ start, severity, rule }) => `${start.line} ${severity} ${rule}`),
    [
      '3 warning unversioned-dependency',
      '6 warning unversioned-dependency',
      '7 error unversioned-dependency',
      '5 error type-mismatch',
    ],
  );
});

test.run();
