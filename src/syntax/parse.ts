import type { Release } from '../releases/index.js';
import { collectFaults } from './faults/collect.js';
import { legacyFault } from './faults/legacy.js';
import { lex, type Lexed } from './lexer/lexer.js';
import { parse as runGrammar } from './parser/grammar.generated.js';
import { ParseState } from './parser/state.js';
import { SourceFile } from './source.js';
import type { Declaration, ImportBlock, SyntaxTree, TypeExpr } from './tree.js';

interface Rules {
  file(state: ParseState): readonly (ImportBlock | Declaration)[];
  type(state: ParseState): TypeExpr | undefined;
}

const rules = runGrammar('') as Rules;

/** Always gives a tree. What the release cannot parse is in its `errors`. */
export function parse(source: SourceFile, release: Release): SyntaxTree {
  const lexed = lex(source, release, 'trust');
  const tree = parseTokens(lexed, release);
  if (tree.errors.length === 0) return tree;
  // A string may span lines, so a lost quote shows only as errors further down.
  const doubted = lex(source, release, 'doubt');
  return doubted.tokens.kinds === lexed.tokens.kinds ? tree : parseTokens(doubted, release);
}

/** Reads a type in the syntax of any release. */
export function parseType(text: string): TypeExpr | undefined {
  const lexed = lex(new SourceFile('', text), undefined, 'trust');
  const state = new ParseState(lexed, undefined);
  const type = rules.type(state);
  const mistakes = [lexed.oddities, state.slips, state.faults];
  return state.failure || mistakes.some(({ length }) => length > 0) ? undefined : type;
}

function parseTokens(lexed: Lexed, release: Release): SyntaxTree {
  const { source, comments } = lexed.tokens;
  const state = new ParseState(lexed, release);
  const importBlocks: ImportBlock[] = [];
  const declarations: Declaration[] = [];
  for (const item of rules.file(state)) {
    if ('imports' in item) importBlocks.push(item);
    else declarations.push(item);
  }
  const legacy = legacyFault(state);
  if (legacy) {
    const whole = { kind: 'broken', start: 0, end: source.text.length, name: undefined } as const;
    return { source, importBlocks: [], declarations: [whole], comments, errors: [legacy], isLegacy: true };
  }
  const errors = collectFaults(lexed, state, release, { importBlocks, declarations });
  return {
    source,
    importBlocks: importBlocks.slice(),
    declarations: declarations.slice(),
    comments,
    errors,
    isLegacy: false,
  };
}
