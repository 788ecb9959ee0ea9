import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../engine/index.js';
import { fileError, isSourceName, MANIFEST_NAMES } from '../project/index.js';

/** `neva-lint -o src/*.neva` is an easy mistake, and must not overwrite the first of those files. */
export function refuseSourceAsOutput(flag: string, file: string | undefined): void {
  if (file === undefined || !(isSourceName(file) || MANIFEST_NAMES.includes(path.basename(file)))) return;
  throw new UsageError(`${flag} would overwrite ${file}; give it the name of the file to write`);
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
