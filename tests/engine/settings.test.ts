import fs from 'node:fs';
import { Ajv } from 'ajv';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileGlob, isMatched } from '../../src/engine/config/globs.js';
import { Validator } from '../../src/engine/config/validate.js';
import { Catalogue, configSchema, type LinterOptions } from '../../src/engine/index.js';
import { DISK } from '../../src/node/index.js';
import type { Rule } from '../../src/rules/index.js';
import { lintInMemory } from '../support/memory.js';
import { wordRule } from '../support/toy-rules.js';

const long: Rule = {
  ...wordRule('long', /$^/, { group: 'style', severity: 'warning' }),
  options: {
    max: { default: 3, description: 'Most.' },
    strict: { default: false, description: 'Strict.' },
    allow: { default: [], description: 'Names.' },
  },
  check: (_, { max, strict }) => [{ span: { start: 9, end: 10 }, message: `${max} ${strict}` }],
};
const checks = [wordRule('sure', /type/), wordRule('maybe', /Name/, {}, () => ({ severity: 'warning' })), long];
const catalogue = new Catalogue(checks);
const CODE = 'type Name int\n';

async function severities(options: LinterOptions) {
  const { findings } = await lintInMemory(CODE, { checks, ...options });
  return findings.map(({ rule, severity }) => `${rule} ${severity}`).join(', ');
}

for (const [name, options, expected] of [
  ['by default a rule rates its findings, and style is off', {}, 'sure error, maybe warning'],
  [
    "a rule's severity holds for all its findings",
    { rules: { maybe: 'error', sure: 'warn' } },
    'sure warning, maybe error',
  ],
  ["so does a group's", { rules: { compile: 'error', style: 'warning' } }, 'sure error, maybe error, long warning'],
  ['a rule wins over its group in any order', { rules: { sure: 'error', compile: 'off' } }, 'sure error'],
  [
    '`all` stands for every rule, and a group wins over it',
    { rules: { compile: 'error', all: 'warn' } },
    'sure error, maybe error, long warning',
  ],
  ['the caller wins over the configuration', { config: { rules: { sure: 'error' } }, rules: { compile: 'off' } }, ''],
  [
    'a later override wins, and only for its files',
    {
      config: {
        overrides: [
          { files: ['main'], rules: { compile: 'off' } },
          { files: ['*.neva'], rules: { maybe: 'error' } },
          { files: ['other'], rules: { sure: 'error' } },
        ],
      },
    },
    'maybe error',
  ],
] as const) {
  test(name, async () => assert.is(await severities(options), expected));
}

test('options add to the defaults, and outlast a change of severity', async () => {
  const config = { rules: { compile: 'off', long: ['warning', { max: 7 }] } } as const;
  const [finding] = (await lintInMemory(CODE, { checks, config, rules: { long: 'error' } })).findings;
  assert.equal([finding.message, finding.severity], ['7 false', 'error']);
});

const fitsSchema = new Ajv({ strictTuples: false }).compile(configSchema(catalogue.all));

for (const [config, expected] of [
  [{ rule: {} }, 'unknown key `rule` in the configuration; did you mean `rules`?'],
  [{ $import: 'other.js' }, 'the choices are `extends`, `plugins`, `rules`, `unfixable`, `nevaVersion`'],
  [{ rules: { suer: 'off' } }, 'unknown rule `suer`; did you mean `sure`?'],
  [{ rules: { constructor: 'off' } }, 'unknown rule `constructor`'],
  [{ rules: ['sure'] }, '`rules` must be a map of names to values, but is a list'],
  [{ rules: { sure: 'eror' } }, 'cannot be `eror`; did you mean `error`?'],
  [{ rules: { sure: 2 } }, 'the choices are `off`, `warning`, `error`'],
  [{ rules: { long: ['error', { mxa: 1 }] } }, 'unknown key `mxa` in the options of `long`; did you mean `max`?'],
  [{ rules: { style: ['error', { max: 1 }] } }, 'there are none'],
  [{ rules: { long: ['error', { max: -1 }] } }, 'must be a whole number, 0 or more, but is `-1`'],
  [{ rules: { long: ['error', { strict: 'yes' }] } }, 'must be `true` or `false`, but is `yes`'],
  [
    { rules: { long: ['error', { allow: [1] }] } },
    'an item of the option `allow` of `long` must be a string, but is `1`',
  ],
  [{ rules: { long: ['error', {}, {}] } }, '`[severity, options]`'],
  [{ ignore: [3] }, 'an item of `ignore` must be a glob'],
  [{ ignore: [''] }, 'must be a glob, such as `**` for every file, but is empty'],
  [{ extends: [1] }, 'an item of `extends` must be the path of a file, but is `1`'],
  [{ baseline: true }, '`baseline` must be the path of a file, but is `true`'],
  [{ unfixable: ['suer'] }, 'in `unfixable`: unknown rule `suer`; did you mean `sure`?'],
  [{ overrides: [{ files: [] }] }, '`files` in override 1 must be at least one glob'],
  [{ overrides: [{ files: 'a', rules: { sure: 2 } }] }, 'the setting of `sure` in override 1 cannot be `2`'],
  [{ overrides: {} }, '`overrides` must be a list'],
  [{ overrides: [{ rules: {} }] }, 'override 1 needs `files`'],
  [{ overrides: [{ file: 'a' }] }, 'did you mean `files`?'],
  [{ nevaVersion: 'latest' }, 'but is `latest`'],
  ['strict', 'must be a map'],
] as const) {
  test(`the linter and the schema refuse ${JSON.stringify(config)}`, () => {
    assert.throws(
      () => new Validator(catalogue, DISK).config(config),
      (error: Error) => error.message.includes(expected),
    );
    assert.not(fitsSchema(config));
  });
}

test('the linter and the schema accept every key, and 0.30 as a number', () => {
  const config = {
    $schema: 'schema.json',
    nevaVersion: 0.3,
    ignore: 'generated',
    extends: ['base.yml'],
    baseline: 'baseline.json',
    unfixable: ['sure', 'style', 'all'],
    rules: { style: 'warn', sure: ['off'], long: ['error', { max: 0, strict: true, allow: ['a'] }] },
    overrides: [{ files: ['a', '!b'], nevaVersion: 'v0.38.0', rules: { 'stale-manifest': 'off' } }],
  };
  assert.is(new Validator(catalogue, DISK).config(config).nevaVersion, '0.30');
  assert.ok(fitsSchema(config));
});

test('schema.json matches the rules', () => {
  const shipped = JSON.parse(fs.readFileSync(new URL('../../schema.json', import.meta.url), 'utf8'));
  const isCurrent = JSON.stringify(shipped) === JSON.stringify(configSchema(new Catalogue().all));
  assert.ok(isCurrent, 'run `npm run generate`');
});

test('globs read as in .gitignore', () => {
  const paths = ['gen', 'gen/a.neva', 'gen/keep.neva', 'src/gen/a.neva', '.cache/b.neva'];
  const matching = (...globs: string[]) =>
    paths.filter((path) =>
      isMatched(
        globs.map((glob) => compileGlob(glob, '/root', DISK)),
        `/root/${path}`,
      ),
    );
  assert.equal(matching('gen/'), paths.slice(0, 4));
  assert.equal(matching('./gen'), paths.slice(0, 3));
  assert.equal(matching('/gen'), paths.slice(0, 3));
  assert.equal(matching('gen/**', '!gen/keep.neva'), ['gen/a.neva']);
  assert.equal(matching('{b,keep}.neva'), ['gen/keep.neva', '.cache/b.neva']);
  assert.equal(matching('@(b|keep).neva'), ['gen/keep.neva', '.cache/b.neva']);
  assert.equal(matching('./gen', '!keep.neva'), ['gen', 'gen/a.neva']);
});

test.run();
