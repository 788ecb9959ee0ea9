// Follows docs/plugins.md from top to bottom. A block whose first line names a file is written to it.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MANIFEST } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';
import { withNevaLint } from './support.js';

test('the examples of the manual give the output that it shows, and their tests pass', () => {
  const scratch = withNevaLint(new Scratch({ 'neva.yml': MANIFEST }));
  let commands = 0;
  for (const [, block] of fs.readFileSync('docs/plugins.md', 'utf8').matchAll(/^```\w+\n([^]*?)^```$/gm)) {
    const [, file] = /^(?:\/\/|#) (\S+)\n/.exec(block) ?? [];
    if (file) scratch.write({ [file]: block });
    const [, args, output] = /^\$ neva-lint (.*)\n([^]*)/.exec(block) ?? [];
    if (!args) continue;
    const { stdout, stderr } = scratch.run(args.split(' '));
    assert.fixture(stdout + stderr, output);
    commands++;
  }
  assert.is(commands, 2);

  const options = { cwd: scratch.root, env: scratch.env, encoding: 'utf8' } as const;
  const { status, stdout } = spawnSync(process.execPath, ['--test', 'lint/team.test.mjs'], options);
  assert.is(status, 0, stdout);
  assert.match(stdout, /pass 2$/m);
});

test.run();
