// Drives the built command in a scratch folder.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { JsonFinding } from '../../src/reporters/index.js';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

let base: string | undefined;

function newFolder() {
  if (!base) {
    const made = (base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'neva-lint-test-'))));
    process.on('exit', () => fs.rmSync(made, { recursive: true, force: true }));
  }
  return fs.mkdtempSync(path.join(base, 'case-'));
}

export interface RunOptions {
  /** From the scratch folder. */
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

/** A folder of files that is removed when the tests end. It has a home folder of its own. */
export class Scratch {
  private readonly outer = newFolder();
  readonly root = path.join(this.outer, 'project');
  readonly home = path.join(this.outer, 'home');

  constructor(files: Record<string, string | Uint8Array> = {}) {
    for (const folder of [this.root, this.home]) fs.mkdirSync(folder);
    this.write(files);
  }

  path(name: string) {
    return path.resolve(this.root, name.replace(/^~/, this.home));
  }

  /** A name that starts with `~/` is in the home folder. */
  write(files: Record<string, string | Uint8Array>) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
  }

  read(name: string) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  get env() {
    return {
      PATH: process.env.PATH,
      NODE_V8_COVERAGE: process.env.NODE_V8_COVERAGE,
      HOME: this.home,
      USERPROFILE: this.home,
    };
  }

  run(args: readonly string[] = [], { cwd = '.', input, env }: RunOptions = {}) {
    const options = {
      cwd: this.path(cwd),
      input,
      env: { ...this.env, ...env },
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
    return { status, stdout, stderr };
  }

  /** Runs with `--format json`. `brief` has `file:line rule` for each finding. */
  json(args: readonly string[] = [], options?: RunOptions) {
    const run = this.run(['--format', 'json', ...args], options);
    if (run.stdout === '') throw new Error(`no output, exit status ${run.status}: ${run.stderr}`);
    const { findings } = JSON.parse(run.stdout) as { findings: JsonFinding[] };
    return { ...run, findings, brief: findings.map(({ file, start, rule }) => `${file}:${start.line} ${rule}`) };
  }
}
