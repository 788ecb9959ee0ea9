import { OLDEST_RELEASE, type Release } from '../releases/index.js';
import { collectFaults } from './faults/collect.js';
import type { FaultCounter } from './faults/repairs.js';
import { lex, type Lexed } from './lexer/lexer.js';
import { compact } from './parser/builders.js';
import { parse as runGrammar } from './parser/grammar.generated.js';
import { keywordOf } from './parser/recovery.js';
import { ParseState } from './parser/state.js';
import { SourceFile } from './source.js';
import type { Declaration, ImportBlock, SyntaxFault, SyntaxTree, TypeExpr } from './tree.js';

interface Rules {
  file(state: ParseState): readonly (ImportBlock | Declaration)[];
  type(state: ParseState): TypeExpr | undefined;
}

const rules = runGrammar('') as Rules;

/** Always gives a tree. What the release cannot parse is in its `errors`. */
export function parse(source: SourceFile, release: Release): SyntaxTree {
  const countFaults: FaultCounter = (text) => {
    const lexed = lex(new SourceFile('', text), release, 'strict');
    return parseTokens(lexed, release, undefined).errors.length;
  };
  const lexed = lex(source, release, 'strict');
  const tree = parseTokens(lexed, release, countFaults);
  if (tree.errors.length === 0) return tree;
  // A string may span lines, so a missing quote shows only as errors further down.
  const guessed = lex(source, release, 'guess');
  return guessed.tokens.kinds === lexed.tokens.kinds ? tree : parseTokens(guessed, release, countFaults);
}

/** Reads a type in the syntax of any release. */
export function parseType(text: string): TypeExpr | undefined {
  const lexed = lex(new SourceFile('', text), undefined, 'strict');
  const state = new ParseState(lexed, undefined);
  const type = rules.type(state);
  const faults = [lexed.invalidTexts, state.minorFaults, state.faults];
  return state.failure || faults.some(({ length }) => length > 0) ? undefined : type;
}

/** Without `countFaults`, no repairs are looked for. */
function parseTokens(lexed: Lexed, release: Release, countFaults: FaultCounter | undefined): SyntaxTree {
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
  const outline = { importBlocks: compact(importBlocks), declarations: compact(declarations) };
  const errors = collectFaults(lexed, state, release, outline, countFaults);
  return { source, ...outline, comments, errors, isLegacy: false };
}

/** The one fault of a file whose components are all declared with a keyword from before `def`. */
function legacyFault({ tokens, skippedTexts }: ParseState): SyntaxFault | undefined {
  if (skippedTexts.length === 0 || tokens.kinds.includes('D')) return undefined;
  for (const { first } of skippedTexts) {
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
