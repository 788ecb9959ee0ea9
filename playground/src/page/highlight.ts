// Colours Neva with the linter's own lexer, so that both agree on where each token ends.
import { DECLARATION_KEYWORD, BLOCK_KEYWORD, NUMBER } from '../../../src/syntax/lexer/kinds.js';
import { lex } from '../../../src/syntax/lexer/lexer.js';
import type { Tokens } from '../../../src/syntax/lexer/tokens.js';
import { SourceFile, type Span } from '../../../src/syntax/source.js';

export interface Coloured extends Span {
  readonly className: string;
}

const BUILT_IN_TYPE = /^(?:any|bool|int|float|string|bytes|list|dict|stream|maybe|error)$/;

function roleOf(tokens: Tokens, index: number): string | undefined {
  if (tokens.is(index, DECLARATION_KEYWORD + BLOCK_KEYWORD)) return 'keyword';
  if (tokens.is(index, "'")) return 'string';
  if (tokens.is(index, `${NUMBER}b$`)) return 'constant';
  if (tokens.is(index, '»~§')) return 'arrow';
  const { text, start, end } = tokens.at(index);
  if (tokens.is(index, ':'))
    return tokens.at(index + 1).start === end && tokens.is(index + 1, 'n') ? 'port' : undefined;
  if (!tokens.is(index, 'n')) return undefined;
  if (tokens.is(index - 1, '$')) return 'constant';
  if (tokens.is(index - 1, '#')) return 'keyword';
  if (tokens.is(index - 1, ':') && tokens.at(index - 1).end === start) return 'port';
  return /^[A-Z]/.test(text) || BUILT_IN_TYPE.test(text) ? 'type' : undefined;
}

/** In the order of the text. */
export function colour(code: string): Coloured[] {
  const { tokens } = lex(new SourceFile('', code), undefined, 'strict');
  const words = tokens.list.flatMap(({ start, end }, index) => {
    const role = roleOf(tokens, index);
    return role && start < end ? { start, end, className: `token-${role}` } : [];
  });
  const comments = tokens.comments.map(({ start, end }) => ({ start, end, className: 'token-comment' }));
  return [...words, ...comments].sort((a, b) => a.start - b.start);
}
