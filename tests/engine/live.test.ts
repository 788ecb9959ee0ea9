import fs from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Linter, UsageError } from '../../src/engine/index.js';
import { LiveLinter } from '../../src/engine/live/live-linter.js';
import { DISK } from '../../src/node/index.js';
import { Workspace } from '../../src/project/index.js';
import { RULES } from '../../src/rules/index.js';
import { SourceFile } from '../../src/syntax/index.js';
import { CLEAN, MISMATCH } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';
import { AT_START, main, NAMES, plain, STUCK, VERSIONS } from './changing-module.js';

async function catchUp(live: LiveLinter) {
  while (await live.step());
}

const steps = fc.array(
  fc.record({
    action: fc.constantFrom('type', 'type', 'type', 'write', 'write', 'write', 'close', 'remove', 'remove folder'),
    name: fc.constantFrom(...NAMES, ...NAMES.filter((name) => name.endsWith('.neva'))),
    version: fc.nat(60),
    /** How much is done before the next change: some steps, or all. */
    work: fc.constantFrom(0, 2, Infinity, Infinity, Infinity),
  }),
  { minLength: 12, maxLength: 12 },
);

test('after random edits, the result is that of a full run', async () => {
  const rulesSeen = new Set<string>();
  const property = fc.asyncProperty(steps, async (steps) => {
    const scratch = new Scratch(AT_START);
    const live = new LiveLinter(new Linter({ workspace: new Workspace(DISK), cwd: scratch.root }), () => [['.']]);
    const unsaved = new Map<string, string>();
    await catchUp(live);
    for (const { action, name, version, work } of steps) {
      const [file, text] = [scratch.path(name), VERSIONS[name][version % VERSIONS[name].length]];
      if (action === 'type') {
        unsaved.set(file, text);
        live.overlay(new SourceFile(file, text));
      } else if (action === 'close') {
        unsaved.delete(file);
        live.dropOverlay(file);
      } else {
        const changed = action === 'remove folder' ? scratch.path(name.split('/')[0]) : file;
        if (action === 'write') scratch.write({ [name]: text });
        else fs.rmSync(changed, { recursive: true, force: true });
        live.forget(changed);
      }
      const early = work > 0 ? await live.check(file) : [];
      for (let done = 0; done < work && (await live.step());) done++;
      if (work < Infinity) continue;

      const full = new Linter({ workspace: new Workspace(DISK), cwd: scratch.root });
      for (const [path, content] of unsaved) full.workspace.overlay(new SourceFile(path, content));
      const expected = await full.select(['.']).then(
        (selection) => full.lint(selection),
        (error: UsageError) => error,
      );
      if (expected instanceof UsageError) {
        assert.equal(live.errors.map(String), [String(expected)]);
        continue;
      }
      assert.equal([plain(live.result), live.errors], [plain(expected), []]);
      if (name.endsWith('.neva')) assert.equal(early, live.findings.findingsIn(file));
      for (const { rule } of expected.findings) rulesSeen.add(rule);
    }
  });
  await fc.assert(property, { seed: 8, numRuns: 60 });
  for (const rule of ['deadlock', 'type-mismatch', 'syntax', 'unresolved-name', 'reserved-dependency'])
    assert.ok(rulesSeen.has(rule), `no edit led to ${rule}`);
});

/** `type` and `write` give the package of each file that was checked again. */
async function spiedOn(files: Record<string, string>) {
  const scratch = new Scratch(files);
  const checked: string[] = [];
  const spy = { ...RULES[0], id: 'spy', check: (file) => (checked.push(file.package.path), []) };
  const live = new LiveLinter(
    new Linter({ workspace: new Workspace(DISK), cwd: scratch.root, checks: [...RULES, spy] }),
    () => [['.']],
  );
  const after = async (change: () => void) => {
    checked.length = 0;
    change();
    await catchUp(live);
    return checked.toSorted();
  };
  await after(() => {});
  return {
    live,
    scratch,
    type: (name, text) => after(() => live.overlay(new SourceFile(scratch.path(name), text))),
    write: (name, text) => after(() => (scratch.write({ [name]: text }), live.forget(scratch.path(name)))),
  };
}

test('only what an edit can affect is checked again', async () => {
  const { type, write } = await spiedOn({ ...AT_START, 'base/b.neva': '' });
  assert.equal(await type('user/a.neva', AT_START['user/a.neva']), []);
  assert.equal(await type('user/a.neva', CLEAN), ['user']);
  assert.equal(await write('user/a.neva', CLEAN), []);
  assert.equal(await type('app/a.neva', `${main('mid', 'Step')}\n`), ['app']);
  assert.equal(await type('base/a.neva', STUCK), ['app', 'base', 'base', 'mid']);
  assert.equal(await write('late/a.neva', CLEAN), ['late']);
  assert.equal(await write('base/.a.neva.swp', ''), []);
});

test('a finding that depends on importers follows them', async () => {
  const { live, scratch, type } = await spiedOn(AT_START);
  const severities = () => live.findings.findingsIn(scratch.path('base/b.neva')).map(({ severity }) => severity);
  assert.equal(severities(), ['warning']);
  await type('user/a.neva', VERSIONS['user/a.neva'][1]);
  assert.equal(severities(), ['error']);
});

test('a module that is too old has one finding, and gets the others back', async () => {
  const { live, type } = await spiedOn({ 'neva.yml': 'neva: 0.20.0\n', 'a/a.neva': MISMATCH, 'b/b.neva': CLEAN });
  const rules = () => live.result.findings.map(({ rule }) => rule);
  await type('b/b.neva', 'component Old() ()\n');
  assert.equal(rules(), ['unsupported-release']);
  await type('b/b.neva', CLEAN);
  assert.equal(rules(), ['type-mismatch']);
});

test.run();
