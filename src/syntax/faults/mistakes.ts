// Mistakes that can be told from the tokens around a failure, most of them habits from other languages.
import { releasesWith } from '../../releases/index.js';
import { codeOf } from '../lexer/invalid-text.js';
import { ARITHMETIC_OPERATOR, BLOCK_KEYWORD, END_OF_LINE, NUMBER } from '../lexer/kinds.js';
import type { Tokens } from '../lexer/tokens.js';
import { LISTS } from '../parser/lists.js';
import { keywordOf } from '../parser/recovery.js';
import type { Failure, SkippedText } from '../parser/state.js';
import type { SyntaxFault } from '../tree.js';
import { remove, replace, unsafeFix } from '../edits.js';
import { excerpt, lookalike, quote } from './wording.js';

const NETWORK_LISTS = [LISTS.connections, LISTS.fan, LISTS.cases, LISTS.deferred, LISTS.expression];
const isInNetwork = ({ list }: Failure): boolean => list !== undefined && NETWORK_LISTS.includes(list.rules);

type Recogniser = (tokens: Tokens, at: number, skipped: SkippedText) => SyntaxFault | undefined;

export function knownMistake(tokens: Tokens, skipped: SkippedText): SyntaxFault | undefined {
  for (const recognise of RECOGNISERS) {
    const fault = recognise(tokens, skipped.failure.at, skipped);
    if (fault) return fault;
  }
  return undefined;
}

const invalidCharacter: Recogniser = (tokens, at) => {
  if (!tokens.is(at, 'x')) return undefined;
  const span = tokens.at(at);
  const shown = /^[!-~]$/.test(span.text)
    ? span.text === '`'
      ? 'a backquote'
      : `\`${span.text}\``
    : `the character ${codeOf(span.text)}`;
  const isQuote = /["`‘’“”]/.test(span.text);
  const hint = isQuote ? "write a string between two `'`" : 'remove it: it may stand only in a string or a comment';
  return { span, message: `${shown} has no meaning in Neva`, hint };
};

const malformedNumber: Recogniser = (tokens, at) => {
  const first = tokens.is(at, NUMBER) ? at : at - 1;
  const runsOn = tokens.is(first, NUMBER) && tokens.is(first + 1, 'n.f') && tokens.touchesPrevious(first + 1);
  if (!runsOn || tokens.match(first, /.\.n/y)) return undefined;
  const span = tokens.span(first, first + 1);
  const message = `${quote(tokens.source, span)} is neither a number nor a name`;
  const hint = 'write a number in plain decimal digits, as `1000` or `5.0`, and start a name with a letter';
  return { span, message, hint };
};

const keywordWithoutBlock: Recogniser = (tokens, at) => {
  if (!tokens.is(at, BLOCK_KEYWORD) || tokens.is(tokens.after(at), '{')) return undefined;
  const span = tokens.at(at);
  return { span, message: `expected \`{\` after \`${span.text}\``, hint: `write \`${span.text} { … }\`` };
};

const strayCloser: Recogniser = (tokens, at, { first }) => {
  if (!tokens.is(at, ')]}') || (at > first && tokens.matchingBracket(at) >= 0)) return undefined;
  // After an opener of another kind, it is the wrong bracket rather than one too many.
  if (at > first && /[{([<]/.test(tokens.kinds.slice(first, at).replace(/\(n*\)|\[[^[]*\]|<[^<]*>/g, '')))
    return undefined;
  const span = tokens.at(at);
  const hint = 'remove it, or add the bracket that it should close';
  return { span, message: `this \`${span.text}\` closes nothing`, hint };
};

// prettier-ignore
const FOREIGN_KEYWORDS = new Map(Object.entries({
  func: 'def', fn: 'def', function: 'def', component: 'def', flow: 'def', let: 'const', var: 'const', val: 'const',
  use: 'import', include: 'import', export: 'pub', public: 'pub',
}));

const wrongDeclaration: Recogniser = (tokens, at, { failure, first }) => {
  if (failure.reason !== 'declaration' || tokens.is(at, END_OF_LINE)) return undefined;
  const span = tokens.at(at);
  if (tokens.is(at, 'I#') && at > first) {
    const isImport = tokens.is(at, 'I');
    const message = isImport
      ? 'an import block takes no `pub` or directive'
      : 'a directive stands above `pub`, not after it';
    return { span: tokens.at(first), message, hint: isImport ? 'remove it' : 'write `pub` on the line of `def`' };
  }
  if (tokens.hasArrowAhead(at) && !tokens.match(at, /nn[(<]/y)) {
    const hint = 'move it into the braces of a `def`, or look for a `}` that closes them too early';
    return { span, message: 'a connection cannot stand outside a component', hint };
  }
  if (!tokens.is(at, 'n')) return undefined;
  const message = `expected a declaration, found \`${span.text}\``;
  if (span.text === 'package') return { span, message, hint: 'remove this line: a package is named by its folder' };
  if (['struct', 'enum', 'union'].includes(span.text) && tokens.is(at + 1, 'n')) {
    return { span, message, hint: `write \`type ${tokens.at(at + 1).text} ${span.text} { … }\`` };
  }
  const meant =
    FOREIGN_KEYWORDS.get(span.text) ?? lookalike(span.text, ['def', 'type', 'const', 'interface', 'import', 'pub']);
  if (!meant || meant === span.text) return undefined;
  return { span, message, hint: `write \`${meant}\` in its place` };
};

const wrongImport: Recogniser = (tokens, at, { first, last, failure }) => {
  if (failure.list?.rules !== LISTS.imports && !tokens.is(first, 'I')) return undefined;
  const span = tokens.at(at);
  if (tokens.is(at, "'")) {
    const isPath = /^[@\w:/.]{1,80}$/.test(span.text);
    const isAlone = first === last && /^\w+$/.test(span.text);
    const fix = isAlone ? unsafeFix('Remove the quotes', [replace(span, span.text)]) : undefined;
    return {
      span,
      message: 'an import is written without quotes',
      hint: isPath ? `write \`${span.text}\`` : 'remove the quotes',
      fix,
    };
  }
  if (tokens.is(at, '-') && tokens.touchesPrevious(at)) {
    const hint =
      'rename the folder, or give the dependency a short key under `deps` in the manifest and import by that key';
    return { span, message: 'an import path cannot hold a hyphen', hint };
  }
  if (!tokens.is(at, '.¨@')) return undefined;
  const hint = 'write `text/wrap` for the standard library, `@:lib/geo` for this module, or `dependency:text/wrap`';
  return { span, message: `expected an import path, found \`${span.text}\``, hint };
};

const wrongSlot: Recogniser = (tokens, at, { failure }) => {
  if (
    !isInNetwork(failure) ||
    failure.reason === 'nodeEnd' ||
    !tokens.match(at - 1, /n\[/y) ||
    !tokens.touchesPrevious(at)
  )
    return undefined;
  const closer = tokens.matchingBracket(at);
  const span = tokens.span(at, closer > at && closer <= at + 4 ? closer : at);
  return { span, message: 'a slot is a plain number in square brackets', hint: 'write it as in `node:port[0]`' };
};

const wrongArrow: Recogniser = (tokens, at, { failure }) => {
  if (failure.reason === 'item' && tokens.is(at, '»') && failure.list?.rules.item !== LISTS.typeArgs.item) {
    if (!tokens.is(at - 1, '¶[,{')) return undefined;
    const hint = 'write a connection as `sender -> receiver`';
    return { span: tokens.at(at), message: 'expected a sender before `->`', hint };
  }
  const first = tokens.match(at - 1, /<-/y) ? at - 1 : at;
  if ((failure.reason === 'arrow' || first < at) && tokens.match(first, /->|<-/y)) {
    const span = tokens.span(first, first + 1);
    const hint = 'write the sender, then `->` without a space in it, then the receiver';
    return { span, message: `${quote(tokens.source, span)} is not Neva's arrow`, hint };
  }
  if (failure.reason !== 'arrow') return undefined;
  if (!tokens.is(at, ',') || !tokens.hasArrowAhead(at)) return undefined;
  const hint = 'write `[a, b] -> receiver`';
  return { span: tokens.at(at), message: 'several senders are written in square brackets', hint };
};

const commaAfterConnection: Recogniser = (tokens, at, { failure }) => {
  if (failure.reason !== 'delimiter' || failure.list?.rules !== LISTS.connections || !tokens.is(at, ','))
    return undefined;
  const hint = 'remove it, or write several receivers in square brackets: `sender -> [a, b]`';
  return { span: tokens.at(at), message: 'a comma cannot follow a connection', hint };
};

const bracketsAsList: Recogniser = (tokens, at, { failure }) => {
  const isArrayPort = failure.reason === 'arrayPort';
  const first = isArrayPort ? at - 1 : at;
  if (!tokens.match(first, /\[0?\]/y) || isInNetwork(failure)) return undefined;
  const span = tokens.span(first, tokens.matchingBracket(first));
  const arrayPort = failure.list?.rules === LISTS.ports ? ', and an array port as `[parts] int`' : '';
  const hint = `write a list type as \`list<int>\`${arrayPort}`;
  return { span, message: `${quote(tokens.source, span)} does not make a type`, hint };
};

const emptyBrackets: Recogniser = (tokens, at, { failure: { list, reason } }) => {
  if (reason !== 'item' || !list || tokens.before(at) !== list.opener || !tokens.is(at, list.rules.closer))
    return undefined;
  const span = tokens.span(list.opener, at);
  const { item, example } = list.rules;
  const isOptional = [LISTS.typeArgs, LISTS.injected, LISTS.directive, LISTS.payload].includes(list.rules);
  return {
    span,
    message: `expected ${item} between the brackets`,
    hint: `${isOptional ? 'remove the brackets, or ' : ''}write one as in \`${example}\``,
    fix: isOptional && at === list.opener + 1 ? unsafeFix('Remove the brackets', [remove(span)]) : undefined,
  };
};

const shift: Recogniser = (tokens, at, { failure }) => {
  if (failure.list?.rules !== LISTS.expression || !tokens.match(at - 1, /<<|>>/y)) return undefined;
  const hint = `declare a \`${tokens.is(at, '<') ? 'BitLsh' : 'BitRsh'}\` node, and connect its \`left\` and \`right\` inports`;
  return { span: tokens.span(at - 1, at), message: 'Neva has no shift operators', hint };
};

const operatorOutsideParentheses: Recogniser = (tokens, at, { failure, first }) => {
  if (!tokens.is(at, ARITHMETIC_OPERATOR) || tokens.is(at + 1, '>')) return undefined;
  const span = tokens.at(at);
  if (tokens.match(at - 1, /n-n/y) && tokens.touchesPrevious(at) && tokens.touchesPrevious(at + 1)) {
    return { span, message: 'a name cannot hold a hyphen', hint: 'join its words with `_` or a capital letter' };
  }
  if (failure.reason === 'declarationEnd' && tokens.is(keywordOf(tokens, first), 'C')) {
    return { span, message: "a constant's value cannot be computed", hint: 'write the result as a literal' };
  }
  if (failure.reason !== 'arrow' || !tokens.hasArrowAhead(at)) return undefined;
  const hint = `use a node such as \`Add\` or \`Eq\`; Neva ${releasesWith('expressions')} also allow \`(a + b)\` in parentheses`;
  return { span, message: `the operator \`${span.text}\` cannot stand directly in a connection`, hint };
};

const declarationInBody: Recogniser = (tokens, _, { failure, first }) => {
  const span = tokens.at(first);
  const isDeclaration = ['const', 'type', 'import'].includes(span.text) && tokens.match(first, /n[n{]/y);
  if (!isDeclaration || !isInNetwork(failure)) return undefined;
  const hint = 'move it to the top level of the file';
  return { span, message: `\`${span.text}\` cannot stand inside a component`, hint };
};

const componentAsNode: Recogniser = (tokens, at, { failure }) => {
  if (failure.reason !== 'undotted' || !/^[A-Z]/.test(tokens.at(at + 1).text)) return undefined;
  const span = tokens.span(at - 1, at + 1);
  const node = tokens.at(at + 1).text.toLowerCase();
  const hint = `declare a node above \`---\`, as in \`${node} ${excerpt(tokens.source, span)}\`, and connect \`${node}\``;
  return { span, message: `a connection names nodes, not components such as ${quote(tokens.source, span)}`, hint };
};

const quotedKey: Recogniser = (tokens, at, { failure }) => {
  if (failure.list?.rules !== LISTS.entries || !tokens.match(at, /':/y)) return undefined;
  const hint = 'write it without quotes, as in `{ age: 30 }`';
  return { span: tokens.at(at), message: 'a key is a name, not a string', hint };
};

// prettier-ignore
const RECOGNISERS = [
  invalidCharacter, malformedNumber, keywordWithoutBlock, wrongDeclaration, wrongImport, wrongSlot, wrongArrow,
  commaAfterConnection, bracketsAsList, emptyBrackets, shift, operatorOutsideParentheses, declarationInBody, componentAsNode,
  quotedKey, strayCloser,
];
