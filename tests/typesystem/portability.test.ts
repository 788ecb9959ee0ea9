import { fileURLToPath } from 'node:url';
import vm from 'node:vm';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

test('the engine bundles for a browser, and runs with nothing but the language', () => {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL('../../src/typesystem/index.ts', import.meta.url))],
    bundle: true,
    platform: 'browser',
    globalName: 'engine',
    write: false,
    logLevel: 'silent',
  });
  const use = `
    const [sub, sup] = ['(bool, 0.5)', '(true, float)'].map((text) => engine.loadType(text).value);
    engine.printExample(engine.isSubtype(sub, sup).error.counterexample);`;
  assert.is(vm.runInNewContext(outputFiles[0].text + use), '(false, 0.5)');
});

test.run();
