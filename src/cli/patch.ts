import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Change } from '../engine/index.js';
import { relativePath } from '../project/index.js';
import { terminalSafe } from '../reporters/index.js';

/** Control characters, which a terminal at the end of a pipe would act on. */
const CONTROL = /(?![\t\n]|\r\n)\p{Cc}/u;

/** A unified diff. For a pipe it has the file's own bytes, so that `git apply` takes it. */
export function patchOf({ before, after }: Change, cwd: string, isTerminal: boolean): Uint8Array {
  const name = relativePath(cwd, before.path);
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before.text, after.text, undefined, undefined, options);
  if (isTerminal || CONTROL.test(patch)) return Buffer.from(terminalSafe(patch.replaceAll('\r\n', '\n')));
  const hunks = patch.indexOf('\n@@') + 1;
  const encoding = before.encoding === 'latin1' ? 'latin1' : 'utf8';
  return Buffer.concat([Buffer.from(patch.slice(0, hunks)), Buffer.from(patch.slice(hunks), encoding)]);
}
