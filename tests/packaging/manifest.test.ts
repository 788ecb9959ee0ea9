import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

test('the lock file ties no package to a registry', () => {
  const tied = Object.entries(readJson('package-lock.json').packages).filter(([, { resolved }]) => resolved);
  assert.equal(tied, []);
});

test('the built code loads only declared dependencies, also on its rare paths', () => {
  const loaded = fs
    .readdirSync('dist')
    .filter((file) => file.endsWith('.mjs'))
    .map((file) => fs.readFileSync(`dist/${file}`, 'utf8'))
    .flatMap((code) => [
      ...ts.preProcessFile(code, true, true).importedFiles.map(({ fileName }) => fileName),
      ...[...code.matchAll(/\blazyLibrary\("(.+?)"\)/g)].map(([, name]) => name),
    ])
    .filter((name) => !name.startsWith('.') && !isBuiltin(name))
    .map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0]);
  assert.ok(loaded.includes('chalk') && loaded.includes('yaml'), 'the search misses a way of loading');
  const { dependencies } = readJson('package.json');
  assert.equal(
    loaded.filter((name) => !(name in dependencies)),
    [],
  );
});

test.run();
