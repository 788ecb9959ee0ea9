import { Writable } from 'node:stream';
import { Linter } from '../../engine/index.js';
import { startServer } from '../../lsp/server.js';
import { DISK } from '../../node/index.js';
import { Workspace } from '../../project/index.js';
import { ownFile, packageVersion } from '../package-files.js';
import type { LintFlags } from './lint.js';

export type LspFlags = Pick<LintFlags, 'config' | 'nevaVersion' | 'rule'>;

/** Keeps standard output for the protocol alone: what a configuration script prints goes to standard error. */
function claimOutput(): Writable {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  // A failed write means that the editor is gone, and the end of the input then ends the server.
  return new Writable({ write: (chunk: Buffer, _encoding, done) => write(chunk, () => done()) });
}

export function runLsp({ config, nevaVersion, rule }: LspFlags): void {
  const linter = { config, nevaVersion, rules: rule };
  // Bad options are refused here, as on any command line, and not in the middle of the protocol.
  new Linter({ ...linter, workspace: new Workspace(DISK) });
  const rulePages = ownFile('rules-docs');
  startServer({ input: process.stdin, output: claimOutput(), linter, rulePages, version: packageVersion() });
}
