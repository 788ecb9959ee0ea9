import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { Scratch } from './scratch.js';

/** The findings and the exit status for a commit that changes some files. */
export function hookOn(before: Record<string, string>, changed: Record<string, string>, deleted: string[] = []) {
  const scratch = new Scratch(before);
  const git = (...args: string[]) =>
    spawnSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], {
      cwd: scratch.root,
      env: scratch.env,
    });
  git('init');
  git('add', '--all');
  git('commit', '--message', 'Start');
  scratch.write(changed);
  for (const name of deleted) fs.rmSync(scratch.path(name), { recursive: true });
  git('add', '--all');
  const names = Object.keys(changed).filter((name) => name.endsWith('.neva'));
  const { status, stdout } = scratch.run(['--pre-commit', '-f', 'concise', ...names], {
    env: { GIT_INDEX_FILE: '.git/index' },
  });
  return [status, stdout.match(/^\S+(?=:\d+: )/gm) ?? []];
}
