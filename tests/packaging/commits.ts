// Commits that every hook must stop, and commits that it must let through.
import fs from 'node:fs';
import path from 'node:path';
import { neva } from '../support/neva.js';
import { run, succeed, writeFiles } from './support.js';

const library = (port: string) => neva`
  pub def Relay(${port} any) (res any) {
    :${port} -> :res
  }
`;

/** A correct module, in which `main` needs the package `relay`. */
export const TWO_PACKAGES = {
  'neva.yml': 'neva: 0.31.0\n',
  '.neva-lintrc': 'rules: { redundant-comparison: off }\n',
  'relay/relay.neva': library('data'),
  'flags/flags.neva': neva`
    pub def IsSet(flag bool) (res bool) {
      (:flag == true) -> :res
    }
  `,
  'main/main.neva': neva`
    import { @:relay }

    def Main(start any) (stop any) {
      next relay.Relay
      ---
      :start -> next:data
      next -> :stop
    }
  `,
};

/** The new text of each file; null deletes it. */
export type Edits = Record<string, string | null>;

export const RENAMED_PORT = { 'relay/relay.neva': library('value') };

export const BREAKING: [string, Edits, RegExp][] = [
  ['a renamed port that another package uses', RENAMED_PORT, /error\[unresolved-name\].*\n +--> main\/main\.neva:6/],
  ['a deleted file', { 'relay/relay.neva': null }, /--> main\/main\.neva:1/],
  ['a moved package', { 'relay/relay.neva': null, 'lib/relay/relay.neva': library('data') }, /--> main\/main\.neva:1/],
  ['a changed manifest', { 'neva.yml': 'neva: 0.41.0\n' }, /error\[syntax\].*\n +--> flags\/flags\.neva:2/],
  ['a broken manifest', { 'neva.yml': 'neva: [\n' }, /error: neva\.yml:\d+:\d+: the manifest is not valid YAML/],
  ['a misspelt configuration', { '.neva-lintrc': 'rulse: {}\n' }, /did you mean `rules`\?/],
  ['a stricter configuration', { '.neva-lintrc': 'rules: { redundancy: error }\n' }, /error\[redundant-comparison\]/],
];

export const LAST_FILES_REMOVED = { 'relay/relay.neva': null, 'flags/flags.neva': null, 'main/main.neva': null };

export function stage(repository: string, edits: Edits) {
  for (const [name, text] of Object.entries(edits)) {
    if (text === null) fs.rmSync(path.join(repository, name));
    else writeFiles(repository, { [name]: text });
  }
  succeed(repository, 'git', 'add', '--all');
}

export function commit(repository: string, edits: Edits, ...options: string[]) {
  stage(repository, edits);
  const { status, output } = run(repository, 'git', 'commit', '--message', 'Change', ...options);
  return { output, isCommitted: status === 0 };
}
