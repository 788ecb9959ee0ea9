import type { Release } from '../releases/index.js';
import { lex } from './lexer/lexer.js';
import { parse as runGrammar } from './parser/grammar.generated.js';
import { ParseState } from './parser/state.js';
import { SourceFile } from './source.js';
import type { Declaration, ImportBlock, SyntaxTree, TypeExpr } from './tree.js';

function run(state: ParseState, startRule: string): unknown {
  // The grammar says itself what it expected, so Peggy need not collect that or throw.
  const options = { state, startRule, peg$silentFails: 1, peg$library: true };
  const outcome = runGrammar(state.tokens.kinds, options) as { peg$result: unknown; peg$success: boolean };
  return outcome.peg$success ? outcome.peg$result : undefined;
}

export function parse(source: SourceFile, release: Release): SyntaxTree {
  const { tokens, commented } = lex(source);
  const state = new ParseState(tokens, commented, release);
  const items = run(state, 'FileStart') as (ImportBlock | Declaration)[];
  return {
    source,
    importBlocks: items.filter((item) => 'imports' in item),
    declarations: items.filter((item) => 'kind' in item),
    comments: tokens.comments,
    errors: [...state.faults, ...state.wrecks.map(({ node }) => ({ span: node, message: 'this cannot be parsed' }))],
    isLegacy: false,
  };
}

export function parseType(text: string): TypeExpr | undefined {
  const { tokens, commented } = lex(new SourceFile('', text));
  return run(new ParseState(tokens, commented, undefined), 'TypeStart') as TypeExpr | undefined;
}
