import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../engine/index.js';
import { fileError, isSourceName, MANIFEST_NAMES } from '../project/index.js';
import { printMessage } from './terminal.js';

/** `neva-lint -o src/*.neva` is an easy mistake, and must not overwrite the first of those files. */
export function refuseSourceAsOutput(flag: string, file: string | undefined): void {
  if (file === undefined || !(isSourceName(file) || MANIFEST_NAMES.includes(path.basename(file)))) return;
  throw new UsageError(`${flag} would overwrite ${file}; give it the name of the file to write`);
}

const FORMATS_BY_ENDING: readonly (readonly [RegExp, string])[] = [
  [/\.sarif(?:\.json)?$/i, 'sarif'],
  [/code-quality.*\.json$/i, 'gitlab'],
  [/\.json$/i, 'json'],
  [/\.svg$/i, 'svg'],
  [/\.(?:mmd|mermaid)$/i, 'mermaid'],
];

/** The name of the file never chooses the format, which is easy to expect. This says so if no format was given. */
export function noteUnusedEnding(file: string, format: string, choices: readonly string[]): void {
  const [, meant = ''] = FORMATS_BY_ENDING.find(([ending]) => ending.test(file)) ?? [];
  if (choices.includes(meant))
    printMessage(
      'note',
      `${file} gets the format \`${format}\`, whatever its name; add \`--format ${meant}\` to change that`,
    );
}

export function writeOutput(given: string, text: string): void {
  const file = path.resolve(given);
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  } catch (error) {
    throw fileError(file, 'written', error);
  }
}
