// A module whose files each have several versions, for the tests of whatever reuses results.
import type { LintResult } from '../../src/engine/index.js';
import { toJsonFinding } from '../../src/reporters/index.js';
import { neva } from '../support/neva.js';
import { CLEAN, MANIFEST, MISMATCH } from '../support/samples.js';

const through = (name: string, from: string, node: string) => neva`
  import { @:${from} }
  pub def ${name}(data int) (res int) {
    n ${from}.${node}
    ---
    :data -> n -> :res
  }
`;
export const main = (from: string, node: string) => neva`
  import { @:${from} }
  def Main(start any) (stop any) {
    n ${from}.${node}
    ---
    :start -> 1 -> n -> :stop
  }
`;
export const STUCK = neva`
  pub def Relay(data int) (res int) {
    lock Lock<int>
    ---
    :data -> lock:data
    lock -> [lock:sig, :res]
  }
`;

/** The versions of each file; it starts as the first. Faults reach importers, their importers, and what is imported. */
export const VERSIONS: Record<string, string[]> = {
  'base/a.neva': [CLEAN, STUCK, CLEAN.replaceAll('int', 'string'), CLEAN.replace('pub ', ''), 'pub def Relay(data'],
  'base/b.neva': ['pub type Odd Nope\n', CLEAN, 'pub type Odd int\n'],
  'mid/a.neva': [through('Step', 'base', 'Relay'), CLEAN.replace('Relay', 'Step'), through('Step', 'app', 'Main')],
  'app/a.neva': [main('mid', 'Step'), main('base', 'Relay'), main('late', 'Relay'), main('mid', 'Step').slice(16)],
  'user/a.neva': ['pub const n int = 1\n', 'import { @:base }\npub const n base.Odd = 1\n', 'component Old() ()\n'],
  'late/a.neva': [CLEAN, MISMATCH],
  'late/inner/a.neva': [MISMATCH, CLEAN],
  'neva.yml': [MANIFEST, 'neva: 0.31.0\n', 'neva: 0.20.0\n', 'neva: [', `${MANIFEST}deps: { std: { version: v1 } }\n`],
  'late/neva.yml': ['neva: 0.38.0\n'],
  '.neva-lintrc': ['rules: {}', 'rules: { style: warning }', 'ignore: [mid]', "nevaVersion: '0.33'", 'rules: ['],
  '.gitignore': ['\n', 'base\n'],
};
export const NAMES = Object.keys(VERSIONS);
export const AT_START = Object.fromEntries(
  NAMES.filter((name) => !name.startsWith('late')).map((name) => [name, VERSIONS[name][0]]),
);

export const plain = ({ findings, ...rest }: LintResult) => ({
  ...rest,
  rules: undefined,
  findings: findings.map((finding) => toJsonFinding(finding, '/')),
});
