// Words the failure that made the parser skip text.
import { BINARY_OPERATOR, END_OF_LINE } from '../lexer/kinds.js';
import type { Tokens } from '../lexer/tokens.js';
import { LISTS } from '../parser/lists.js';
import { MAX_NESTING, type Failure, type OpenList, type SkippedText } from '../parser/state.js';
import type { SyntaxFault } from '../tree.js';
import { EXPECTATIONS } from './expectations.js';
import { knownMistake } from './mistakes.js';
import type { Repair } from './repairs.js';
import { phraseAt, quote } from './wording.js';

/** Tokens that cannot follow an item of a list, and so suggest that the list should have ended before them. */
const NEVER_AFTER_ITEM = ')]}>({»=?';

export function describeFailure(tokens: Tokens, skipped: SkippedText, repair: Repair | undefined): SyntaxFault {
  const { reason } = skipped.failure;
  const known = typeof reason === 'string' && reason !== 'lessNesting' && knownMistake(tokens, skipped);
  // The hint of a known mistake also explains it, which that of a repair does not.
  return known ? { ...known, fix: known.fix ?? repair?.fix } : { ...unexpectedToken(tokens, skipped), ...repair };
}

function unexpectedToken(tokens: Tokens, skipped: SkippedText): SyntaxFault {
  const { at, reason, list } = skipped.failure;
  if (typeof reason !== 'string') return reason;
  if (reason === 'lessNesting') {
    const message = `brackets are nested more than ${MAX_NESTING} levels deep`;
    return { span: tokens.at(at), message, hint: 'give the inner parts names of their own' };
  }

  const isListFailure = reason === 'item' || reason === 'delimiter';
  const endsLine = at > skipped.first && (tokens.is(at, END_OF_LINE) || tokens.startsLine(at));
  if (list && isListFailure && list.opener >= skipped.first && isUnclosed(tokens, list.opener)) {
    const openerLineEnd = tokens.kinds.indexOf('¶', list.opener);
    if (!endsLine && openerLineEnd >= 0 && openerLineEnd < at && tokens.indentOf(at) <= tokens.indentOf(list.opener)) {
      // The next line was taken for more of the list.
      return unclosed(tokens, list, openerLineEnd);
    }
    if (endsLine || tokens.is(at, reason === 'item' ? ')]}>' : NEVER_AFTER_ITEM)) return unclosed(tokens, list, at);
  }
  const [what, hint] = isListFailure ? expectedIn(tokens, skipped.failure) : EXPECTATIONS[reason];
  // A failure at the start of a line means that the line above is incomplete, unless a new item was expected.
  if (
    endsLine &&
    !((reason === 'item' || reason === 'node') && !tokens.is(at, END_OF_LINE) && !tokens.startsDeclaration(at))
  ) {
    const span = phraseAt(tokens, tokens.before(at));
    return { span, message: `expected ${what} after ${quote(tokens.source, span)}`, hint };
  }
  const span = { start: tokens.at(at).start, end: phraseAt(tokens, at).end };
  return { span, message: `expected ${what}, found ${quote(tokens.source, span)}`, hint };
}

/** Also true if the bracket is paired with one whose indentation shows that it closes an outer block. */
function isUnclosed(tokens: Tokens, opener: number): boolean {
  const closer = tokens.matchingBracket(opener);
  return closer < 0 || (tokens.startsLine(closer) && tokens.indentOf(closer) < tokens.indentOf(opener));
}

function unclosed(tokens: Tokens, { opener, rules }: OpenList, at: number): SyntaxFault {
  const span = tokens.at(opener);
  const last = tokens.before(at);
  const { line } = tokens.source.positionAt(tokens.at(last).start);
  const place = line === tokens.source.positionAt(span.start).line ? '' : ` on line ${line}`;
  return {
    span,
    message: `this \`${span.text}\` is never closed`,
    hint: tokens.is(at, '»')
      ? `add \`${rules.closer}\` before the \`->\``
      : `add \`${rules.closer}\` after ${quote(tokens.source, phraseAt(tokens, last))}${place}`,
  };
}

function expectedIn(tokens: Tokens, { at, reason, list }: Failure): [what: string, hint: string] {
  const { rules } = list as OpenList;
  const example = `write ${rules.item} as in \`${rules.example}\``;
  if (rules === LISTS.connections) {
    return reason === 'item'
      ? ['a node or a connection', 'write a node as `name Component`, and a connection as `sender -> receiver`']
      : [
          '`->` or the end of the connection',
          'join the parts of a connection with `->`, and write one connection to a line',
        ];
  }
  if (rules === LISTS.expression) {
    const isFull = !tokens.is(tokens.before(at), `(?:=${BINARY_OPERATOR}`);
    return isFull ? ['`)`', 'parentheses hold exactly one operation: `((a + b) * c)`'] : [rules.item, example];
  }
  if (rules.holdsOne) return [tokens.before(at) === list?.opener ? rules.item : `\`${rules.closer}\``, example];
  if (reason === 'item') return [rules.item, example];
  if (rules === LISTS.fan) {
    return ['`->`, `,` or `]`', 'join a chain with `->`, and separate the items with commas: `[a -> b, c]`'];
  }
  return rules.lineEnd
    ? [`a new line or \`${rules.closer}\``, `write the ${rules.items} one to a line, each as in \`${rules.example}\``]
    : [`\`,\` or \`${rules.closer}\``, `separate the ${rules.items} with commas, as in \`${rules.example}\``];
}
