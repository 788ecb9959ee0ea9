import { OLDEST_RELEASE } from '../../releases/index.js';
import type { Report } from '../../rules/index.js';
import type { SourceFile } from '../../syntax/index.js';

/** At the start of a line, since inside a body the word may well name a node. */
const OLD_KEYWORD = /^(?<lead>(?:pub[ \t]+)?)(?<keyword>component|flow)(?=[ \t]*\{|[ \t]+\w+[ \t]*[(<])/m;
const NEW_KEYWORD = /^(?:pub[ \t]+)?def[ \t]/m;

/** Recognises the components of the releases before `def`, which are not worth a syntax error each. */
export function oldSyntaxIn({ text }: SourceFile, version: string): Report | undefined {
  const match = OLD_KEYWORD.exec(text);
  if (!match || NEW_KEYWORD.test(text)) return undefined;
  const { lead = '', keyword = '' } = match.groups ?? {};
  const start = match.index + lead.length;
  return {
    span: { start, end: start + keyword.length },
    message: `the module is written for Neva ${version}, and neva-lint reads only ${OLDEST_RELEASE.name} and later`,
    hint: `declare each component with \`def\` instead of \`${keyword}\`, then run neva-lint again to see what else has changed`,
  };
}
