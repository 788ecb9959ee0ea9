import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { DISK } from '../../src/node/index.js';
import { attempt, FileError, readManifest } from '../../src/project/index.js';
import { SourceFile } from '../../src/syntax/index.js';

const read = (text: string) => readManifest(new SourceFile('/m/neva.yml', text), DISK);

for (const text of [
  'neva: 0.30',
  'neva: 0.30.2\n',
  'neva: v0.30.0-rc1\n',
  '\uFEFFneva: 0.30\r\n',
  '# ours\n\nneva:   0.30  # for now\n\n',
  "neva: '0.30'\n",
  '\uFEFF---\r\nneva: 0.30\r\ndeps:\r\n',
  '{ "neva": 0.30, "deps": null, "name": [1] }',
  'neva:\t0.30\t\n',
  'neva: 0.30\r# ours\r',
]) {
  test(`reads ${JSON.stringify(text)} as 0.30`, () => {
    const { version, source, dependencies } = read(text);
    assert.is(version.release.name, '0.30');
    assert.is(source.slice(version).replaceAll("'", ''), version.text);
    assert.equal(dependencies, []);
  });
}

test('reads dependencies, whose path defaults to the key and whose version stays text', () => {
  const { dependencies, source } = read(
    'neva: 0.41.0\ndeps:\n  kit: &kit { path: example.org/kit, version: 1.10 }\n  example.org/more:\n    version: v2\n  twin: *kit\n',
  );
  assert.equal(
    dependencies.map((dependency) => [source.slice(dependency), dependency.path, dependency.version]),
    [
      ['kit', 'example.org/kit', '1.10'],
      ['example.org/more', 'example.org/more', 'v2'],
      ['twin', 'example.org/kit', '1.10'],
    ],
  );
});

for (const [text, expected] of [
  ['', /^neva.yml:1:1: the manifest names no version/],
  ['neva:0.41.0\n', /^neva.yml:1:1: the manifest names no version; write a line such as `neva: 0/],
  ['\nneva: latest\n', /^neva.yml:2:7: `latest` is not a version of Neva/],
  ['neva: [0.41\n', /^neva.yml:2:1: the manifest is not valid YAML: \w/],
  ['neva: 0.41\nneva: 0.40\n', /^neva.yml:2:1: .*unique/],
  ['# \u201cours\u201d\nneva:\u00a00.41\n', /\(line 2 has a non-breaking space\)$/],
  ['neva: 0.41\ndeps: [kit]\n', /^neva.yml:2:7: `deps` must map/],
] as const) {
  test(`refuses ${JSON.stringify(text)}`, () => {
    const error = attempt(() => read(text));
    assert.instance(error, FileError);
    assert.match((error as FileError).describe('/m'), expected);
  });
}

test.run();
