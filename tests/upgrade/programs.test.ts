// `programs/` holds pairs: `name.0.31.neva` as it was written for that release, and `name.upgraded.neva`.
// Each upgraded program has been built by the 0.41 compiler, and `neva fmt` leaves it as it is.
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lintInMemory } from '../support/memory.js';
import { upgrade } from './support.js';

const FOLDER = new URL('programs/', import.meta.url);
const read = (name: string): string => fs.readFileSync(new URL(name, FOLDER), 'utf8');
const messagesOf = (findings: readonly { message: string }[]): string[] => findings.map(({ message }) => message);

for (const file of fs.readdirSync(FOLDER)) {
  const [, name, release] = /^(.*)\.(0\.\d+)\.neva$/.exec(file) ?? [];
  if (!release) continue;

  test(name, async () => {
    const { findings } = await lintInMemory(read(file), { nevaVersion: release });
    const refusals = findings.filter(({ group, severity }) => group === 'compile' && severity === 'error');
    assert.equal(messagesOf(refusals), [], 'the old program compiles in its own release');

    const { files, main, errors } = await upgrade(read(file), release);
    assert.fixture(main, read(`${name}.upgraded.neva`));
    assert.equal(messagesOf(errors), []);
    assert.is(files['neva.yml'], 'neva: 0.41.0\n');
    assert.is((await upgrade(main, release)).main, main, 'a second run changes nothing');
  });

  test(`${name}, by way of 0.38`, async () => {
    const between = await upgrade(read(file), release, { to: '0.38' });
    assert.equal(messagesOf(between.errors), []);
    assert.equal(messagesOf((await upgrade(between.main, '0.38')).errors), []);
  });
}

test.run();
