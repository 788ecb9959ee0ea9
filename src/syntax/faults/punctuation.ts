// Commas, line ends and other punctuation in the wrong place.
import { groupBy } from '../group-by.js';
import type { Release } from '../../releases/index.js';
import { importLayoutFix } from '../format/imports.js';
import { TYPE_KEYWORD } from '../lexer/kinds.js';
import type { Tokens } from '../lexer/tokens.js';
import { LISTS, type ListRules } from '../parser/lists.js';
import type { ParseState, MinorFault } from '../parser/state.js';
import { indentationAt, spanAround, type TextEdit } from '../source.js';
import type { ImportBlock, SyntaxFault } from '../tree.js';
import { deeper, insert, joinLines, remove, replace, safeFix, unsafeFix } from '../edits.js';
import { mergeFaults } from './merge.js';
import { excerpt, onlyIn, phraseAt, quote } from './wording.js';

const ONE_TO_A_LINE = 'Write one to a line';

type Describe = (tokens: Tokens, fault: MinorFault, release: Release) => SyntaxFault | undefined;

export function punctuationFaults(
  { tokens }: ParseState,
  release: Release,
  minorFaults: readonly MinorFault[],
  importBlocks: readonly ImportBlock[],
): SyntaxFault[] {
  return [...groupBy(minorFaults, (fault) => groupKeyOf(tokens, fault) ?? fault).values()].flatMap((group) => {
    const merged = mergeFaults(group.flatMap((fault) => DESCRIBE[fault.kind]?.(tokens, fault, release) ?? []));
    const isInImports = group.every(({ kind, rules }) => rules === LISTS.imports && kind !== 'lineEnd');
    const block = merged && isInImports && spanAround(importBlocks, merged.span.start);
    const fix = block && tokens.source.slice(block).endsWith('}') && importLayoutFix(ONE_TO_A_LINE, tokens, [block]);
    return merged ? { ...merged, fix: fix || merged.fix } : [];
  });
}

/** Faults with one key are reported once: a list with a comma after each of its nodes is one mistake. */
function groupKeyOf(tokens: Tokens, { kind, opener, rules }: MinorFault): string | undefined {
  if (opener === undefined) return undefined;
  if (kind === 'comma' || kind === 'sharedLine') return `${opener} ${rules?.items}`;
  if (kind === 'missingComma' || kind === 'surplus') return `${opener} ${kind}`;
  return kind === 'lineEnd' && (rules ?? tokens.is(opener, '(')) ? `${opener} ${kind}` : undefined;
}

function refusal(things: string, { permission }: MinorFault, release: Release): string {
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

/** If a line starts with one of these, the fault is shown there and not at the end of the line above. */
const BELONGS_TO_LINE_ABOVE = `»=,:?()]>±*/<|${TYPE_KEYWORD}`;

const PREFIX_NODES: Readonly<Record<string, string>> = { '!': 'Not', '-': 'Neg', '++': 'Inc', '--': 'Dec' };

// Keywords and comments have files of their own.
const DESCRIBE: Partial<Record<MinorFault['kind'], Describe>> = {
  comma(tokens, fault, release) {
    const { at, opener = 0 } = fault;
    const { items, closer } = fault.rules as ListRules;
    const span = tokens.at(at);
    const isLast = tokens.is(tokens.after(at), `${closer}§`);
    const needsLineEnd = !isLast && !tokens.startsLine(at) && !tokens.startsLine(tokens.after(at));
    return {
      span,
      message: refusal(`commas ${isLast ? 'after' : 'between'} ${items}`, fault, release),
      hint: `write the ${items} one to a line, without commas`,
      fix: safeFix(ONE_TO_A_LINE, [needsLineEnd ? breakLine(tokens, at - 1, at + 1, opener) : remove(span)]),
    };
  },

  sharedLine: (tokens, fault, release) => ({
    span: tokens.at(fault.at),
    message: refusal(`several ${fault.rules?.items} on one line`, fault, release),
    hint: `start a new line before ${quote(tokens.source, tokens.at(fault.at))}`,
    fix: safeFix(ONE_TO_A_LINE, [breakLine(tokens, fault.at - 1, fault.at, fault.opener ?? 0)]),
  }),

  trailingComma,
  commaAfterOnlyItem: trailingComma,

  missingComma: (tokens, { at, rules }) => ({
    span: phraseAt(tokens, at),
    message: `expected \`,\` after ${quote(tokens.source, phraseAt(tokens, at))}`,
    hint: `${rules?.items} are separated by commas, even on lines of their own`,
    fix: safeFix('Add the comma', [insert(tokens.at(at).end, ',')]),
  }),

  lineEnd(tokens, fault, release) {
    const { at, rules } = fault;
    if (tokens.at(at).text === '//') return undefined;
    const isBefore = tokens.is(at + 1, BELONGS_TO_LINE_ABOVE);
    const span = tokens.at(isBefore ? at + 1 : at - 1);
    const isAfterFirst = rules !== undefined && rules.lineEndAfterFirst !== true;
    return {
      span,
      message: isAfterFirst
        ? refusal(`line ends after the first of the ${rules.items}`, fault, release)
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

  attachedSelector(tokens, { at }) {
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

  attachedEquals(tokens, { at }, release) {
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

  importWithoutBraces(tokens, { at }) {
    const span = tokens.span(at, at + tokens.kinds.slice(at).search(/[¶Z]/) - 1);
    return {
      span,
      message: 'imports are written in braces',
      hint: `write \`import { ${excerpt(tokens.source, span)} }\``,
      fix: safeFix('Add the braces', [insert(span.start, '{ '), insert(span.end, ' }')]),
    };
  },
};

function trailingComma(tokens: Tokens, fault: MinorFault, release: Release): SyntaxFault {
  const span = tokens.at(fault.at);
  // In `[1,⏎]` the line end goes too, since `[1⏎]` would be refused in its turn.
  const losesLineEnd = fault.kind === 'commaAfterOnlyItem' && tokens.at(fault.at + 1).text !== '//';
  const end = losesLineEnd ? tokens.at(tokens.after(fault.at)).start : span.end;
  return {
    span,
    message: refusal(`trailing commas after ${fault.rules?.items}`, fault, release),
    hint: 'remove this comma',
    fix: safeFix('Remove the comma', [remove({ start: span.start, end })]),
  };
}
