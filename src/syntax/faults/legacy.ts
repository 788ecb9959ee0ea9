import { OLDEST_RELEASE } from '../../releases/index.js';
import { keywordOf } from '../parser/recovery.js';
import type { ParseState } from '../parser/state.js';
import type { SyntaxFault } from '../tree.js';

/** The one fault of a file whose components are all declared with a keyword from before `def`. */
export function legacyFault({ tokens, wrecks }: ParseState): SyntaxFault | undefined {
  if (wrecks.length === 0 || tokens.kinds.includes('D')) return undefined;
  for (const { first } of wrecks) {
    const at = keywordOf(tokens, first);
    const span = tokens.at(at);
    if (!['component', 'flow'].includes(span.text) || !tokens.match(at, /n(?:n[(<]|¶?\{)/y)) continue;
    return {
      span,
      message: `this file is in the \`${span.text}\` syntax from before Neva ${OLDEST_RELEASE.name}, which is not supported`,
      hint: 'declare each component with `def`, and write its nodes, `---` and its connections without `nodes` or `net` blocks',
    };
  }
  return undefined;
}
