import { LIMITS, type LimitError } from '../limits.js';
import { printScalar } from '../print.js';
import type { Definition, Result, Type } from '../types.js';
import { parse } from './notation.generated.js';

/** The `meta` of whatever the parser makes: offsets into the text, and the name that the caller gave that text. */
export interface Span {
  readonly source: string | undefined;
  readonly start: number;
  readonly end: number;
}

export type NotationError = { readonly meta: Span } & (
  { readonly kind: 'syntax'; readonly message: string } | LimitError
);

/** A type as it is written, with its names unresolved. */
export function parseType(text: string, source?: string): Result<Type, NotationError> {
  return run(text, source, 'TypeStart');
}

/** Definitions, separated by line ends or semicolons. */
export function parseDefinitions(text: string, source?: string): Result<Definition[], NotationError> {
  return run(text, source, 'DefinitionsStart');
}

/** What the generated parser throws. It has no `expected` if the grammar gave a message of its own. */
interface PeggyError extends SyntaxError {
  readonly expected: readonly { readonly type: string; readonly text?: string; readonly description?: string }[] | null;
  readonly location: { readonly start: { readonly offset: number }; readonly end: { readonly offset: number } };
}

function run<Value>(text: string, source: string | undefined, startRule: string): Result<Value, NotationError> {
  let tooDeepAt: Span | undefined;
  const onTooDeep = (span: Span): never => {
    tooDeepAt = span;
    throw new RangeError('the text is nested too deeply');
  };
  try {
    const options = { startRule, grammarSource: source, maxDepth: LIMITS.depth, onTooDeep };
    return { ok: true, value: parse(text, options) as Value };
  } catch (thrown) {
    if (thrown instanceof SyntaxError) return { ok: false, error: syntaxError(thrown as PeggyError, text, source) };
    if (!(thrown instanceof RangeError)) throw thrown;
    return { ok: false, error: { kind: 'limit', limit: 'depth', meta: tooDeepAt ?? { source, start: 0, end: 0 } } };
  }
}

function syntaxError({ expected, location, message }: PeggyError, text: string, source?: string): NotationError {
  const meta = { source, start: location.start.offset, end: location.end.offset };
  if (!expected) return { kind: 'syntax', message, meta };

  const wanted = new Set<string>();
  for (const { type, text: token = '', description } of expected) {
    // That arguments or a semicolon could follow is true, but never the point.
    if (token === '<' || token === ';') continue;
    if (type === 'end') wanted.add('the end');
    else wanted.add(description ?? ('|&-'.includes(token) ? 'an operator' : `\`${token}\``));
  }
  const choices = [...wanted].join(', ').replace(/, (?!.*, )/, ' or ');
  return { kind: 'syntax', message: `expected ${choices}, but found ${describeStart(text.slice(meta.start))}`, meta };
}

function describeStart(rest: string): string {
  const [token] = /^(?:[\p{L}\p{N}_]{1,40}|\.\.|.)/u.exec(rest) ?? [];
  if (token === undefined) return rest === '' ? 'the end' : 'the end of the line';
  return /[\p{C}\p{Z}`]/u.test(token) ? printScalar(token) : `\`${token}\``;
}
