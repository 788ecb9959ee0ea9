// What the hook asks of git. Paths are absolute, and the working folder is the root of the repository.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { UsageError } from '../../engine/index.js';
import { reasonOf } from '../../project/index.js';

function git(args: readonly string[], input?: string): Buffer {
  const { status, stdout, stderr, error } = spawnSync('git', args, { input, maxBuffer: Infinity });
  if (status === 0) return stdout;
  const reason = error ? reasonOf(error) : stderr.toString().split('\n')[0];
  throw new UsageError(`--pre-commit needs git, and \`git ${args[0]}\` failed: ${reason}`);
}

const fieldsOf = (output: Buffer): string[] => output.toString().split('\0').slice(0, -1);

const listFiles = (...options: string[]): string[] =>
  fieldsOf(git(['ls-files', '-z', ...options, '--', '*.neva'])).map((name) => path.resolve(name));

export const trackedSources = (): string[] => listFiles();

/** Not those that git ignores: generated code is left out on purpose, and other code may need it. */
export const untrackedSources = (): string[] => listFiles('--others', '--exclude-standard');

export interface StagedChange {
  readonly path: string;
  /** The id of its content before the change. Undefined for a new file. */
  readonly oldBlob: string | undefined;
}

/** Against the last commit, or the start of the range that `pre-commit run --from-ref` and a push are about. */
export function stagedChanges(): StagedChange[] {
  const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
  const base = from && to ? [git(['merge-base', from, to]).toString().trim()] : [];
  const options = ['--cached', '--raw', '--no-abbrev', '--no-renames', '--ignore-submodules', '--relative', '-z'];
  const fields = fieldsOf(git(['diff', ...options, ...base, '--']));
  // Each change is two fields: `:oldMode newMode oldBlob newBlob status`, and the name.
  return fields.flatMap((name, index) => {
    if (index % 2 === 0) return [];
    const blob = fields[index - 1]?.split(' ')[2] ?? '';
    return { path: path.resolve(name), oldBlob: /^0*$/.test(blob) ? undefined : blob };
  });
}

/** The content of each blob. git answers with a line `id type size`, the bytes and a line end. */
export function readBlobs(ids: readonly string[]): Buffer[] {
  const output = git(['cat-file', '--batch'], ids.map((id) => `${id}\n`).join(''));
  let offset = 0;
  return ids.map(() => {
    const start = output.indexOf('\n', offset) + 1;
    const size = Number(output.toString('latin1', offset, start).split(' ')[2] ?? -1);
    offset = start + size + 1;
    return output.subarray(start, Math.max(start, start + size));
  });
}
