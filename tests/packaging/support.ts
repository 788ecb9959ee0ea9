import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as assert from 'uvu/assert';
import { neva } from '../support/neva.js';

/** Outside the checkout, so that nothing resolves to its node_modules. */
export const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'neva-lint-packaging-')));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

/** `npm run` and git hooks set variables that tie a command to this checkout, or hand it our .npmrc. */
const INHERITED = /^(GIT_|npm_config_(local_prefix|foreground_scripts)$)/;
export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  GIT_CONFIG_GLOBAL: os.devNull,
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
  PRE_COMMIT_HOME: path.join(scratch, 'pre-commit-home'),
  npm_config_prefer_offline: 'true',
};

export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (error) throw new Error(`\`${command}\` could not be started: ${error.message}`);
  return { status, stdout, output: stdout + stderr };
}

/** Runs a command that must succeed, and gives its standard output. */
export function succeed(cwd, ...command) {
  const { status, stdout, output } = run(cwd, ...command);
  assert.is(status, 0, `\`${command.join(' ')}\` ended with ${status}:\n${output}`);
  return stdout;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export function newRepository(name, files) {
  const folder = writeFiles(path.join(scratch, name), files);
  succeed(folder, 'git', 'init', '--quiet');
  succeed(folder, 'git', 'add', '--all');
  succeed(folder, 'git', 'commit', '--quiet', '--message', 'Start');
  return folder;
}

/** A repository that holds this project as it is now, with changes that are not committed yet. */
export function snapshotOfProject() {
  const listed = succeed('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  const files = listed.filter((name) => fs.statSync(name, { throwIfNoEntry: false })?.isFile());
  return newRepository('project', Object.fromEntries(files.map((name) => [name, fs.readFileSync(name)])));
}

const main = (receiver) => neva`
  def Main(start any) (stop any) {
    relay Relay
    ---
    :start -> ${receiver}
    relay -> :stop
  }
`;

/** A correct module, whose main file needs the other file of its package. */
export const MODULE = {
  'neva.yml': 'neva: 0.31.0\n',
  'src/main/main.neva': main('relay'),
  'src/main/relay.neva': neva`
    def Relay(data any) (res any) {
      :data -> :res
    }
  `,
};
export const AN_ERROR = { 'src/main/main.neva': main('rleay') };
export const A_FIXABLE_WARNING = {
  'src/flags/flags.neva': neva`
    pub def IsSet(flag bool) (res bool) {
      (:flag == true) -> :res
    }
  `,
};
