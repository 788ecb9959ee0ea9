// Gathers the faults of one file, so that one mistake is reported once.
import type { Release } from '../../releases/index.js';
import type { Lexed, Oddity } from '../lexer/lexer.js';
import { encodingFault } from '../lexer/oddities.js';
import type { ParseState } from '../parser/state.js';
import type { Span } from '../source.js';
import { spanAround } from '../spans.js';
import type { SyntaxFault, SyntaxTree } from '../tree.js';
import { commentFaults } from './comments.js';
import { constructFaults } from './constructs.js';
import { diagnose } from './diagnose.js';
import { importBlockFaults } from './import-blocks.js';
import { keywordFaults } from './keywords.js';
import { slipFaults } from './slips.js';
import { groupBy, mergeFaults } from './merge.js';

export type Outline = Pick<SyntaxTree, 'importBlocks' | 'declarations'>;

const NO_FAULTS: readonly SyntaxFault[] = Object.freeze([]);

export function collectFaults(
  lexed: Lexed,
  state: ParseState,
  release: Release,
  outline: Outline,
): readonly SyntaxFault[] {
  const { tokens, wrecks, slips, faults, strayComments } = state;
  const encoding = encodingFault(tokens.source);
  const refused = constructFaults(state, release);
  const suspects =
    wrecks.length +
    slips.length +
    faults.length +
    strayComments.size +
    lexed.oddities.length +
    lexed.keywordNames.length;
  if (!encoding && suspects + refused.length === 0 && outline.importBlocks.length < 2) return NO_FAULTS;
  return [...(encoding ? [encoding] : []), ...sift(lexed, state, release, outline, refused)].sort(
    (a, b) => a.span.start - b.span.start,
  );
}

function sift(
  lexed: Lexed,
  state: ParseState,
  release: Release,
  outline: Outline,
  refused: readonly SyntaxFault[],
): SyntaxFault[] {
  const { tokens, wrecks } = state;
  const lineOf = ({ start }: Span): number => tokens.source.positionAt(start).line;
  const lost = wrecks.map(({ node }) => node);
  const isKept = ({ start }: Span): boolean => !spanAround(lost, start);
  // A line end goes with the text before it.
  const isTokenKept = (at: number): boolean => isKept(tokens.at(tokens.is(at, '¶') && at > 0 ? at - 1 : at));

  const slips = state.slips.filter(({ at }) => isTokenKept(at));
  const spoilt = new Set(
    lexed.oddities.flatMap(({ fault, spoilsLine }) => (fault && spoilsLine ? lineOf(fault.span) : [])),
  );
  /** The spoilt lines on which something else is wrong, or seems to be. */
  const hiding = new Set<number>();
  const isTrusted = (span: Span): boolean => {
    if (!spoilt.has(lineOf(span))) return true;
    hiding.add(lineOf(span));
    return false;
  };
  const parsed = [
    ...wrecks.filter(({ failure }) => isTrusted(tokens.at(failure.at))).map((wreck) => diagnose(state, wreck)),
    ...[...state.faults, ...refused].filter(({ span }) => isKept(span)),
    ...keywordFaults(state, release, lexed.keywordNames, slips, isTokenKept),
    ...slipFaults(state, release, slips),
    ...commentFaults(state, release, outline, slips, [...state.strayComments].filter(isTokenKept)),
    ...importBlockFaults(tokens, release, outline.importBlocks),
  ].filter(({ span }) => isTrusted(span));

  // Where even the repaired token cannot stand, its spelling is beside the point.
  const blamed = new Set(parsed.map(({ span }) => `${span.start} ${span.end}`));
  // So are the quotes of a block of imports from another language.
  const lostImports = wrecks.flatMap(({ first, node }) => (tokens.match(first, /I\(/y) ? node : []));
  const odd = oddityFaults(lexed.oddities)
    .filter(({ span }) => !blamed.has(`${span.start} ${span.end}`) && !spanAround(lostImports, span.start))
    .map((fault) => (hiding.has(lineOf(fault.span)) ? { ...fault, fix: undefined } : fault));
  // Text that is tried as two things is noted twice.
  return [...new Map([...odd, ...parsed].map((fault) => [`${fault.span.start} ${fault.message}`, fault])).values()];
}

function oddityFaults(oddities: readonly Oddity[]): SyntaxFault[] {
  const groups = groupBy(oddities, (oddity) => oddity.cause ?? oddity);
  return groups.flatMap((group) => mergeFaults(group.flatMap(({ fault }) => fault ?? [])) ?? []);
}
