// Commas, line ends and other punctuation in the wrong place.
import type { Release } from '../../releases/index.js';
import { indentationAt, type Tokens } from '../lexer/tokens.js';
import type { ListRules } from '../parser/lists.js';
import type { ParseState, Slip } from '../parser/state.js';
import type { TextEdit } from '../source.js';
import type { SyntaxFault } from '../tree.js';
import { deeper, insert, joinLines, remove, replace, safeFix, unsafeFix } from './fixes.js';
import { groupBy, mergeFaults } from './merge.js';
import { excerpt, onlyIn, phraseAt, quote } from './wording.js';

type Describe = (tokens: Tokens, slip: Slip, release: Release) => SyntaxFault | undefined;

export function slipFaults({ tokens }: ParseState, release: Release, slips: readonly Slip[]): SyntaxFault[] {
  const groups = groupBy(slips, (slip) => habitOf(tokens, slip) ?? slip);
  return groups.flatMap(
    (group) => mergeFaults(group.flatMap((slip) => DESCRIBE[slip.kind]?.(tokens, slip, release) ?? [])) ?? [],
  );
}

/** Laying out a whole list in the wrong way is one mistake. */
function habitOf(tokens: Tokens, { kind, opener, rules }: Slip): string | undefined {
  if (opener === undefined) return undefined;
  if (kind === 'comma' || kind === 'sharedLine') return `${opener} ${rules?.items}`;
  if (kind === 'missingComma' || kind === 'surplus') return `${opener} ${kind}`;
  return kind === 'lineEnd' && (rules ?? tokens.is(opener, '(')) ? `${opener} ${kind}` : undefined;
}

function refusal(things: string, { permission }: Slip, release: Release): string {
  return typeof permission === 'string' ? onlyIn(things, permission, release) : `${things} are not allowed`;
}

/** Replaces what lies between two items of a list with a line end. */
function breakLine(tokens: Tokens, last: number, next: number, opener: number): TextEdit {
  const { source } = tokens;
  const indentation = indentationAt(source, tokens.at(next).start);
  const isOnOpeningLine =
    source.positionAt(tokens.at(opener).start).line === source.positionAt(tokens.at(next).start).line;
  return {
    start: tokens.at(last).end,
    end: tokens.at(next).start,
    text: `\n${isOnOpeningLine ? deeper(indentation) : indentation}`,
  };
}

const PREFIX_NODES: Readonly<Record<string, string>> = { '!': 'Not', '-': 'Neg', '++': 'Inc', '--': 'Dec' };

// Keywords and comments have files of their own.
const DESCRIBE: Partial<Record<Slip['kind'], Describe>> = {
  comma(tokens, slip, release) {
    const { at, opener = 0 } = slip;
    const { items, closer } = slip.rules as ListRules;
    const span = tokens.at(at);
    const isLast = tokens.is(tokens.after(at), `${closer}§`);
    const needsLineEnd = !isLast && !tokens.startsLine(at) && !tokens.startsLine(tokens.after(at));
    return {
      span,
      message: refusal(`commas ${isLast ? 'after' : 'between'} ${items}`, slip, release),
      hint: `write the ${items} one to a line, without commas`,
      fix: safeFix('Write one to a line', [needsLineEnd ? breakLine(tokens, at - 1, at + 1, opener) : remove(span)]),
    };
  },

  sharedLine: (tokens, slip, release) => ({
    span: tokens.at(slip.at),
    message: refusal(`several ${slip.rules?.items} on one line`, slip, release),
    hint: `start a new line before ${quote(tokens.source, tokens.at(slip.at))}`,
    fix: safeFix('Write one to a line', [breakLine(tokens, slip.at - 1, slip.at, slip.opener ?? 0)]),
  }),

  trailingComma,
  commaAfterOnlyItem: trailingComma,

  missingComma: (tokens, { at, rules }) => ({
    span: phraseAt(tokens, at),
    message: `expected \`,\` after ${quote(tokens.source, phraseAt(tokens, at))}`,
    hint: `${rules?.items} are separated by commas, even on lines of their own`,
    fix: safeFix('Add the comma', [insert(tokens.at(at).end, ',')]),
  }),

  lineEnd(tokens, slip, release) {
    const { at, rules } = slip;
    if (tokens.at(at).text === '//') return undefined;
    const isBefore = tokens.is(at + 1, '»=,:?()]>seu±*/<|');
    const span = tokens.at(isBefore ? at + 1 : at - 1);
    const isAfterFirst = rules !== undefined && rules.lineEndAfterFirst !== true;
    return {
      span,
      message: isAfterFirst
        ? refusal(`line ends after the first of the ${rules.items}`, slip, release)
        : `a line cannot end ${isBefore ? 'before' : 'after'} ${quote(tokens.source, span)} here`,
      hint: isBefore ? `move ${quote(tokens.source, span)} up to the line before` : 'join this line and the next',
      fix: safeFix('Join the lines', [joinLines(tokens, at)]),
    };
  },

  surplus(tokens, { at }) {
    const span = tokens.at(at);
    const [message, hint] = {
      ':': [
        'no `:` stands between a name and its type',
        `write the type right after the name: \`${tokens.at(at - 1).text} ${tokens.at(at + 1).text}\``,
      ],
      '=': ['a type is declared without `=`', 'write the type right after its name, as in `type Id int`'],
    }[span.text] ?? [
      'a constant is named without `$` inside a value',
      'remove the `$`: it is needed only in connections',
    ];
    const edit =
      span.text === '$' ? remove(span) : replace({ start: tokens.at(at - 1).end, end: tokens.at(at + 1).start }, ' ');
    return { span, message: message as string, hint, fix: safeFix(`Remove the \`${span.text}\``, [edit]) };
  },

  fatArrow: (tokens, { at }, release) => ({
    span: tokens.at(at),
    message: release.has('arrowBypass')
      ? '`=>` joins two whole array ports and nothing else, as in `:parts => node:parts`'
      : "`=>` is not Neva's arrow",
    hint: 'write `->` for a connection',
    fix: unsafeFix('Write `->`', [replace(tokens.at(at), '->')]),
  }),

  gluedSelector(tokens, { at }) {
    const span = tokens.span(at, at + 1);
    const field = excerpt(tokens.source, span);
    return {
      span,
      message: `the selector \`${field}\` cannot be attached to what stands before it`,
      hint: `make it a link of its own: \`-> ${field} ->\``,
      fix: safeFix('Add `->` before the selector', [
        replace({ start: tokens.at(at - 1).end, end: span.start }, ' -> '),
      ]),
    };
  },

  prefixOperator(tokens, { at }) {
    const span = tokens.at(at);
    const node = PREFIX_NODES[span.text] as string;
    return {
      span,
      message: `Neva has no prefix operator \`${span.text}\``,
      hint: `declare a node \`${node.toLowerCase()} ${node}\` and send the value through it: \`… -> ${node.toLowerCase()} -> …\``,
    };
  },

  gluedEquals(tokens, { at }, release) {
    if (!release.has('expressions')) return undefined;
    return {
      span: tokens.span(at - 1, at),
      message: `Neva ${release.name} reads \`>=\` as one operator`,
      hint: 'write a space between `>` and `=`',
      fix: safeFix('Add a space', [insert(tokens.at(at).start, ' ')]),
    };
  },

  directiveEnd(tokens, { at }) {
    const isBlank = tokens.is(at, '¶');
    const gap = { start: tokens.at(at - 1).end, end: tokens.at(isBlank ? at + 1 : at).start };
    return {
      span: tokens.span(tokens.kinds.lastIndexOf('#', at - 1), at - 1),
      message: isBlank ? 'a blank line cannot follow a directive' : 'a directive must stand on a line of its own',
      hint: 'write it on the line directly above its `def` or node',
      fix: safeFix('Put the directive directly above', [replace(gap, `\n${indentationAt(tokens.source, gap.end)}`)]),
    };
  },

  bareImport(tokens, { at }) {
    const span = tokens.span(at, at + tokens.kinds.slice(at).search(/[¶Z]/) - 1);
    return {
      span,
      message: 'imports are written in braces',
      hint: `write \`import { ${excerpt(tokens.source, span)} }\``,
      fix: safeFix('Add the braces', [insert(span.start, '{ '), insert(span.end, ' }')]),
    };
  },
};

function trailingComma(tokens: Tokens, slip: Slip, release: Release): SyntaxFault {
  const span = tokens.at(slip.at);
  // Where no line may end after a list's first item, a list of one loses its line end with the comma.
  const losesLineEnd = slip.kind === 'commaAfterOnlyItem' && tokens.at(slip.at + 1).text !== '//';
  const end = losesLineEnd ? tokens.at(tokens.after(slip.at)).start : span.end;
  return {
    span,
    message: refusal(`trailing commas after ${slip.rules?.items}`, slip, release),
    hint: 'remove this comma',
    fix: safeFix('Remove the comma', [remove({ start: span.start, end })]),
  };
}
