import { tracesIn } from '../../src/engine/index.js';
import { linterInMemory, nameOf, splitFiles, type Files } from '../support/memory.js';

interface Options {
  readonly to?: string;
  readonly paths?: string[];
  readonly unsafe?: boolean;
}

/** Fixes a module whose manifest names the release `from`, and lints the result. */
export async function upgrade(
  code: string | Files,
  from: string,
  { to = '0.41', paths = ['.'], unsafe = true }: Options = {},
) {
  const files: Files = { 'neva.yml': `neva: ${from}.0\n`, ...(typeof code === 'string' ? splitFiles(code) : code) };
  const linter = linterInMemory(files, { nevaVersion: to });
  const selection = await linter.select(paths);
  for (const { after } of linter.fix(selection, { unsafe })) {
    linter.workspace.overlay(after);
    files[nameOf(after)] = after.text;
  }
  const { findings, notices } = linter.lint(selection);
  const traces = tracesIn(linter.workspace, selection, findings).map(({ trace }) => trace);
  const errors = findings.filter(({ severity }) => severity === 'error');
  return { files, main: files['main/main.neva'], errors, notices, traces };
}
