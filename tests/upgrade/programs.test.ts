// `programs/` holds pairs: `name.0.31.neva` as it was written for that release, and `name.upgraded.neva`.
// Each upgraded program has been built by the 0.41 compiler, and `neva fmt` leaves it as it is.
import fs from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { Trace } from '../../src/flow/index.js';
import { lintInMemory } from '../support/memory.js';
import { treeOf } from '../syntax/support.js';
import { upgrade } from './support.js';

const FOLDER = new URL('programs/', import.meta.url);
const read = (name: string): string => fs.readFileSync(new URL(name, FOLDER), 'utf8');
const messagesOf = (findings: readonly { message: string }[]): string[] => findings.map(({ message }) => message);

const skippedIn = (code: string): number =>
  treeOf(code)
    .declarations.flatMap((decl) =>
      decl.kind === 'component' && decl.body
        ? [...decl.body.nodes, ...decl.body.connections]
        : ([decl] as { kind: string }[]),
    )
    .filter(({ kind }) => kind === 'broken').length;

/** Where the simulator sees the old program stop, the upgraded one must stop too, and print the same. */
async function assertSameRun(old: string, release: string, [after]: readonly Trace[]): Promise<void> {
  const [before] = (await upgrade(old, release, { to: release, unsafe: false })).traces;
  if (before.outcome === 'stops') assert.equal([after.outcome, after.printed], ['stops', before.printed]);
}

const PROGRAMS = fs.readdirSync(FOLDER).flatMap((file) => {
  const [, name, release] = /^(.*)\.(0\.\d+)\.neva$/.exec(file) ?? [];
  return release ? { file, name, release } : [];
});

for (const { file, name, release } of PROGRAMS) {
  test(name, async () => {
    const { findings } = await lintInMemory(read(file), { nevaVersion: release });
    const refusals = findings.filter(({ group, severity }) => group === 'compile' && severity === 'error');
    assert.equal(messagesOf(refusals), [], 'the old program compiles in its own release');

    const { files, main, errors, traces } = await upgrade(read(file), release);
    assert.fixture(main, read(`${name}.upgraded.neva`));
    assert.equal(messagesOf(errors), []);
    await assertSameRun(read(file), release, traces);
    assert.is(files['neva.yml'], 'neva: 0.41.0\n');
    assert.is((await upgrade(main, release)).main, main, 'a second run changes nothing');
  });

  test(`${name}, by way of 0.38`, async () => {
    const between = await upgrade(read(file), release, { to: '0.38' });
    assert.equal(messagesOf(between.errors), []);
    await assertSameRun(read(file), release, between.traces);
    const last = await upgrade(between.main, '0.38');
    assert.equal(messagesOf(last.errors), []);
    await assertSameRun(read(file), release, last.traces);
  });
}

test('a program with two senders or receivers swapped is upgraded without a crash, a syntax error or a lost comment', async () => {
  const commentsIn = (text: string): string[] => text.match(/\/\/.*/g) ?? [];
  const swapped = fc.asyncProperty(
    fc.constantFrom(...PROGRAMS),
    fc.nat(),
    fc.nat(),
    async ({ file, release }, a, b) => {
      // Every second piece is a word beside an arrow.
      const pieces = read(file).split(/((?<=-> )[\w:$.']+(?=[\s,\]])|(?<=\s)[\w:$.']+(?= ->))/);
      const [first, second] = [a, b].map((choice) => 2 * (choice % (pieces.length >> 1)) + 1);
      const code = pieces.with(first, pieces[second]).with(second, pieces[first]).join('');
      const { main } = await upgrade(code, release);
      for (const comment of commentsIn(code)) assert.ok(commentsIn(main).includes(comment), comment);
      assert.ok(skippedIn(main) <= skippedIn(code), main);
    },
  );
  await fc.assert(swapped, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 40) });
});

test.run();
