// For a long run: FUZZ_RUNS=50000 FUZZ_SEED=7 node scripts/test.js --timeout 3600 fuzz
import fs from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import { filesBelow } from '../../scripts/files-below.js';
import { RELEASES } from '../../src/releases/index.js';
import { examplesOn, pageOf, RULE_PAGES } from '../support/rule-pages.js';
import { checkPipeline, edits, mutate, STRAY_TOKENS } from './pipeline.js';

const options = { numRuns: Number(process.env.FUZZ_RUNS ?? 300), seed: Number(process.env.FUZZ_SEED ?? 1) };

const fixtures = fs.readdirSync('fixtures').map((name) => {
  const root = `fixtures/${name}/`;
  const paths = filesBelow(`fixtures/${name}`).filter((file) => file.endsWith('.neva'));
  return {
    release: '0.41',
    files: Object.fromEntries(paths.sort().map((file) => [file.slice(root.length), fs.readFileSync(file, 'utf8')])),
  };
});
const examples = RULE_PAGES.flatMap((id) => ['Bad', 'Good'].flatMap((heading) => examplesOn(pageOf(id), heading)));
const anyRelease = fc.constantFrom(...RELEASES.map(({ name }) => name));

test('mutated programs', () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(
        { weight: 1, arbitrary: fc.constantFrom(...fixtures) },
        { weight: 5, arbitrary: fc.constantFrom(...examples) },
      ),
      edits,
      fc.option(anyRelease, { freq: 2 }),
      fc.boolean(),
      ({ files, release }, changes, otherRelease, unsafe) => {
        const names = Object.keys(files);
        const name = names[changes[0][1] % names.length];
        return checkPipeline(
          { ...files, [name]: changes.reduce(mutate, files[name]) },
          otherRelease ?? release,
          unsafe,
        );
      },
    ),
    options,
  ));

test('random tokens', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom('', 'def Main(start any) (stop any) {\n', 'type T ', 'const c int = '),
      fc.array(fc.constantFrom(...STRAY_TOKENS), { maxLength: 40 }),
      anyRelease,
      (start, tokens, release) => checkPipeline({ 'main/main.neva': start + tokens.join(' ') }, release, true),
    ),
    { ...options, numRuns: Math.ceil(options.numRuns / 3) },
  ));

test.run();
