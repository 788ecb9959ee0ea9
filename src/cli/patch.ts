import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Change } from '../engine/index.js';
import { relativePath } from '../project/index.js';
import { terminalSafe, type ReportContext } from '../reporters/index.js';

export interface PatchStyle extends Pick<ReportContext, 'colorLevel'> {
  readonly isTerminal: boolean;
}

/** Control characters, which a terminal at the end of a pipe would act on. */
const CONTROL = /(?![\t\n]|\r\n)\p{Cc}/u;

/** A unified diff. For a pipe it has the file's own bytes, so that `git apply` takes it. */
export async function patchOf({ before, after }: Change, cwd: string, style: PatchStyle): Promise<string | Uint8Array> {
  const name = relativePath(cwd, before.path);
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before.text, after.text, undefined, undefined, options);
  if (style.isTerminal || style.colorLevel > 0 || CONTROL.test(patch)) {
    const text = terminalSafe(patch.replaceAll('\r\n', '\n'));
    return style.colorLevel > 0 ? colored(text, style) : text;
  }
  const hunks = patch.indexOf('\n@@') + 1;
  const encoding = before.encoding === 'latin1' ? 'latin1' : 'utf8';
  return Buffer.concat([Buffer.from(patch.slice(0, hunks)), Buffer.from(patch.slice(hunks), encoding)]);
}

/** In git's colours. The first two lines name the file; further down, `---` is a removed line. */
async function colored(patch: string, { colorLevel }: PatchStyle): Promise<string> {
  const { Chalk } = await import('chalk');
  const { bold, cyan, green, red } = new Chalk({ level: colorLevel });
  const paints: Readonly<Record<string, (text: string) => string>> = { '@': cyan, '+': green, '-': red };
  const lines = patch.split('\n').map((line, index) => (index < 2 ? bold : paints[line.charAt(0)])?.(line) ?? line);
  return lines.join('\n');
}
