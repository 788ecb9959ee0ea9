// Gathers the faults of one file, so that one mistake is reported once.
import { groupBy } from '../group-by.js';
import type { Release } from '../../releases/index.js';
import type { Lexed, InvalidText } from '../lexer/lexer.js';
import { encodingFault } from '../lexer/invalid-text.js';
import type { ParseState } from '../parser/state.js';
import { spanAround, type Span } from '../source.js';
import type { SyntaxFault, SyntaxTree } from '../tree.js';
import { commentFaults } from './comments.js';
import { constructFaults, importBlockFaults } from './constructs.js';
import { describeFailure } from './failures.js';
import { keywordFaults } from './keywords.js';
import { punctuationFaults } from './punctuation.js';
import { Repairer, type FaultCounter } from './repairs.js';
import { mergeFaults } from './merge.js';

export type Outline = Pick<SyntaxTree, 'importBlocks' | 'declarations'>;

const NO_FAULTS: readonly SyntaxFault[] = Object.freeze([]);

export function collectFaults(
  lexed: Lexed,
  state: ParseState,
  release: Release,
  outline: Outline,
  countFaults: FaultCounter | undefined,
): readonly SyntaxFault[] {
  const { tokens, skippedTexts, minorFaults, faults, strayComments } = state;
  const encoding = encodingFault(tokens.source);
  const refused = constructFaults(state, release);
  const found = [skippedTexts, minorFaults, faults, refused, lexed.invalidTexts, lexed.keywordNames];
  const isClean = found.every(({ length }) => length === 0) && strayComments.size === 0;
  if (!encoding && isClean && outline.importBlocks.length < 2) return NO_FAULTS;
  const repairer = countFaults && new Repairer(tokens, countFaults);
  const failures = skippedTexts.map((skipped) => {
    const { start, end } = skipped.node;
    const declaration = spanAround(outline.declarations, start) ?? spanAround(outline.importBlocks, start);
    const repair = declaration && repairer?.repair(skipped, declaration);
    // In `map Map int, int>`, the words after the missing `<` were read as further nodes. Their faults go with it.
    const extent = { start: Math.min(start, repair?.fix.edits[0]?.start ?? start), end };
    return { extent, failedAt: tokens.at(skipped.failure.at), fault: describeFailure(tokens, skipped, repair) };
  });
  const distinct = distinctFaults(lexed, state, release, outline, refused, failures);
  return [...(encoding ? [encoding] : []), ...distinct].sort((a, b) => a.span.start - b.span.start);
}

/** Words the faults, and leaves out those that only follow from another. */
function distinctFaults(
  lexed: Lexed,
  state: ParseState,
  release: Release,
  outline: Outline,
  refused: readonly SyntaxFault[],
  failures: readonly { extent: Span; failedAt: Span; fault: SyntaxFault }[],
): SyntaxFault[] {
  const { tokens, skippedTexts } = state;
  const lineOf = ({ start }: Span): number => tokens.source.positionAt(start).line;
  const broken = failures.map(({ extent }) => extent);
  const isKept = ({ start }: Span): boolean => !spanAround(broken, start);
  // A line end goes with the text before it.
  const isTokenKept = (at: number): boolean => isKept(tokens.at(tokens.is(at, '¶') && at > 0 ? at - 1 : at));

  const minorFaults = state.minorFaults.filter(({ at }) => isTokenKept(at));
  const others = [
    ...[...state.faults, ...refused].filter(({ span }) => isKept(span)),
    ...keywordFaults(state, release, lexed.keywordNames, minorFaults, isTokenKept),
    ...punctuationFaults(state, release, minorFaults, outline.importBlocks),
    ...commentFaults(state, release, outline, minorFaults, [...state.strayComments].filter(isTokenKept)),
    ...importBlockFaults(tokens, release, outline.importBlocks),
  ];

  // Where the lexer guessed the end of a string, other faults on the line may come from a wrong guess. They are left
  // out, and so is the fix that rests on the guess.
  const guessedLines = new Set(
    lexed.invalidTexts.flatMap(({ fault, isEndGuessed }) => (fault && isEndGuessed ? lineOf(fault.span) : [])),
  );
  const isGuessed = (span: Span): boolean => guessedLines.has(lineOf(span));
  const candidates = [...failures.flatMap(({ failedAt, fault }) => (isGuessed(failedAt) ? [] : fault)), ...others];
  const parsed = candidates.filter(({ span }) => !isGuessed(span));
  const places = [...failures.map(({ failedAt }) => failedAt), ...candidates.map(({ span }) => span)];
  const badlyGuessedLines = new Set(places.filter(isGuessed).map(lineOf));

  // How a token is spelt is beside the point if it cannot stand there at all, or is in Go's `import ("fmt")`.
  const blamed = new Set(parsed.map(({ span }) => `${span.start} ${span.end}`));
  const goImports = skippedTexts.flatMap(({ first, node }) => (tokens.match(first, /I\(/y) ? node : []));
  const lexical = invalidTextFaults(lexed.invalidTexts)
    .filter(({ span }) => !blamed.has(`${span.start} ${span.end}`) && !spanAround(goImports, span.start))
    .map((fault) => (badlyGuessedLines.has(lineOf(fault.span)) ? { ...fault, fix: undefined } : fault));
  // Text that the grammar tried in two ways has its faults recorded twice.
  return [...new Map([...lexical, ...parsed].map((fault) => [`${fault.span.start} ${fault.message}`, fault])).values()];
}

function invalidTextFaults(invalidTexts: readonly InvalidText[]): SyntaxFault[] {
  const groups = [...groupBy(invalidTexts, (text) => text.cause ?? text).values()];
  return groups.flatMap((group) => mergeFaults(group.flatMap(({ fault }) => fault ?? [])) ?? []);
}
