import { createHash } from 'node:crypto';
import fs from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MAX_READS_ALONE } from '../../src/engine/cache/result-cache.js';
import { Linter, ResultCache, UsageError } from '../../src/engine/index.js';
import { DISK } from '../../src/node/index.js';
import { Workspace } from '../../src/project/index.js';
import { RULES, type Rule } from '../../src/rules/index.js';
import { SourceFile } from '../../src/syntax/index.js';
import { CLEAN } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';
import { wordRule } from '../support/toy-rules.js';
import { AT_START, NAMES, plain, STUCK, VERSIONS } from './changing-module.js';

const hash = (text: string) => createHash('sha256').update(text).digest('hex');

async function resultOf(linter: Linter, path: string) {
  try {
    return plain(linter.lint(await linter.select([path])));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { findings: [], error: error.message };
  }
}

/** Each run starts from the stored text alone, like a new process. */
class CachedRuns {
  stored: string | undefined;
  /** The package of each file that the last run checked. */
  checked: string[] = [];
  private readonly checks: Rule[];

  constructor(
    readonly scratch: Scratch,
    ...more: Rule[]
  ) {
    const check: Rule['check'] = (file) => {
      this.checked.push(file.package.path);
      return [];
    };
    this.checks = [...RULES, ...more, { id: 'spy', group: 'redundancy', severity: 'warning', summary: '', check }];
  }

  plain(path = '.') {
    return resultOf(new Linter({ workspace: new Workspace(DISK), cwd: this.scratch.root, checks: this.checks }), path);
  }

  async cached(path = '.') {
    this.checked = [];
    const workspace = new Workspace(DISK);
    const cache = new ResultCache(workspace, hash, this.stored);
    const result = await resultOf(new Linter({ cwd: this.scratch.root, checks: this.checks, workspace, cache }), path);
    this.stored = cache.serialize() ?? this.stored;
    return result;
  }

  async checkedAfter(files: Record<string, string>, path = '.') {
    this.scratch.write(files);
    await this.cached(path);
    return this.checked.toSorted();
  }
}

const step = fc.record({
  action: fc.constantFrom('write', 'write', 'write', 'write', 'remove', 'remove folder'),
  name: fc.constantFrom(...NAMES, ...NAMES.filter((name) => name.endsWith('.neva'))),
  version: fc.nat(60),
  path: fc.constantFrom('.', '.', '.', 'app', 'base/a.neva'),
});

test('after random edits, the result is that of a run without the cache', async () => {
  const rulesSeen = new Set<string>();
  const property = fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 10 }), async (steps) => {
    const runs = new CachedRuns(new Scratch(AT_START));
    await runs.cached();
    for (const { action, name, version, path } of steps) {
      if (action === 'write') runs.scratch.write({ [name]: VERSIONS[name][version % VERSIONS[name].length] });
      else
        fs.rmSync(runs.scratch.path(action === 'remove' ? name : name.split('/')[0]), { recursive: true, force: true });
      const expected = await runs.plain(path);
      assert.equal(await runs.cached(path), expected);
      for (const { rule } of expected.findings) rulesSeen.add(rule);
    }
  });
  await fc.assert(property, { seed: 15, numRuns: 40 });
  for (const rule of ['deadlock', 'type-mismatch', 'syntax', 'unresolved-name'])
    assert.ok(rulesSeen.has(rule), `no edit led to ${rule}`);
});

test('only what a change can affect is checked again', async () => {
  const runs = new CachedRuns(new Scratch({ ...AT_START, 'base/b.neva': '' }));
  await runs.cached();
  assert.equal(await runs.checkedAfter({}), []);
  assert.equal(await runs.checkedAfter({ 'user/a.neva': CLEAN }, 'user'), ['user']);
  assert.equal(await runs.checkedAfter({}), []);
  assert.equal(await runs.checkedAfter({ 'base/a.neva': STUCK }), ['app', 'base', 'base', 'mid']);
  assert.equal(await runs.checkedAfter({ '.neva-lintrc': 'overrides: [{ files: mid, rules: { style: warn } }]' }), [
    'mid',
  ]);
});

test('packages that read much are checked together, and the others stay apart', async () => {
  // An unknown name in an unused type has its severity from the importers, so the whole module is read.
  const fillers = Array.from({ length: MAX_READS_ALONE }, (_, index) => [`filler${index}/a.neva`, '']);
  const faulty = VERSIONS['base/b.neva'][0];
  const runs = new CachedRuns(new Scratch({ ...AT_START, 'other/a.neva': faulty, ...Object.fromEntries(fillers) }));
  assert.equal(await runs.cached(), await runs.plain());
  assert.equal(await runs.checkedAfter({}), []);
  assert.equal([...new Set(await runs.checkedAfter({ 'filler7/a.neva': CLEAN }))], ['base', 'filler7', 'other']);
  runs.scratch.write({ 'user/a.neva': VERSIONS['user/a.neva'][1].replaceAll('base', 'other') });
  const result = await runs.cached();
  assert.equal(result, await runs.plain());
  assert.equal(
    result.findings.map(({ severity }) => severity),
    ['warning', 'error'],
  );
});

test('a package that is gone is dropped', async () => {
  const runs = new CachedRuns(new Scratch({ ...AT_START, 'base/b.neva': '' }));
  await runs.cached();
  assert.match(runs.stored!, 'user');
  fs.rmSync(runs.scratch.path('user'), { recursive: true });
  await runs.checkedAfter({ 'late/a.neva': CLEAN });
  assert.not.match(runs.stored!, 'user');
});

test('a crash and an unreadable file are reported by every run', async () => {
  const crashing: Rule = {
    ...wordRule('crashing', /$^/),
    check(file) {
      if (file.package.path === 'user') throw new Error('no luck');
      return [];
    },
  };
  const runs = new CachedRuns(new Scratch(AT_START), crashing);
  fs.symlinkSync('gone', runs.scratch.path('mid/dangling.neva'));
  for (const [path, expected] of [
    ['user', 'no luck'],
    ['app', 'taken on trust'],
  ]) {
    const first = await runs.cached(path);
    assert.match(JSON.stringify(first), expected);
    assert.equal(await runs.cached(path), first);
  }
});

test('a note may point into text that is no file', async () => {
  const location = { source: new SourceFile('std:builtin', '\npub def Pass'), span: { start: 9, end: 13 } };
  const pointing = wordRule('pointing', /Relay/, {}, () => ({ notes: [{ message: 'declared here', location }] }));
  const runs = new CachedRuns(new Scratch({ 'a.neva': CLEAN }), pointing);
  const first = await runs.cached();
  assert.equal(first.findings[0].notes[0].location?.start, { line: 2, column: 9 });
  assert.equal([await runs.cached(), runs.checked], [first, []]);
});

test.run();
