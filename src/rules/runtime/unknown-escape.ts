import {
  constantAt,
  inputsOf,
  memoize,
  referencesTo,
  type ConstEntity,
  type FileModel,
  type Value,
} from '../../semantic/index.js';
import { replace, unsafeFix, type ConstExpr, type Span } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'unknown-escape',
  group: 'runtime',
  severity: 'warning',
  summary: 'A string holds an escape of other languages, such as `\\t`, which Neva leaves as it is.',
  fix: 'unsafe',
  *check(file) {
    if (!/\\[^n]/.test(file.source.text)) return;
    for (const [literal, constant] of stringsIn(file)) {
      const [first, ...others] = escapesIn(file.source.slice(literal), literal.start);
      if (first && !isPatternOrPath(file, literal, constant)) yield describe(file, first, others);
    }
  },
});

type StringLiteral = Extract<ConstExpr, { kind: 'string' }>;

function stringsInside(expr: ConstExpr): StringLiteral[] {
  if (expr.kind === 'list') return expr.items.flatMap(stringsInside);
  if (expr.kind === 'struct') return expr.entries.flatMap(({ value }) => stringsInside(value));
  if (expr.kind === 'tag') return expr.payload ? stringsInside(expr.payload) : [];
  return expr.kind === 'string' ? [expr] : [];
}

/** Each string literal, with the constant that it is written in. */
function* stringsIn({ entities, networks }: FileModel): Generator<[StringLiteral, ConstEntity?]> {
  for (const entity of entities) {
    if (entity.kind === 'const') for (const literal of stringsInside(entity.decl.value)) yield [literal, entity];
  }
  for (const { form } of networks.flatMap(({ nodes }) => nodes)) {
    if (form.kind === 'constant') for (const literal of stringsInside(form.syntax)) yield [literal];
  }
}

/** What other languages read as one character. In `docs\reports` or `docs\files` it is more likely part of a path. */
const ESCAPE = /\\(?:[t"]|r(?![a-z])|[afv](?!\w)|e(?=\[)|0[0-7]{0,2}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g;

/** Text in double quotes is JSON or source code, whose own reader knows the escapes. */
const QUOTED = /\\.|"(?:[^"\\]|\\.)*"/gs;

/** `\\`, `\d` or `\.` shows that the author means backslashes as they are. */
const hasPlainBackslash = (text: string): boolean => /\\(?!n)/.test(text.replace(ESCAPE, ' '));

/** `^a\t`, `[ \t]`, `\t+`, `\r?\n`, `.*` */
const PATTERN = /^'\^|\[[^\]\n]{0,40}\\[tr][^\]\n]{0,40}\]|\\[tr][*+?]|\.[*+]|\(\?/;

/** `C:\temp`, `..\tools`, `%HOME%\tmp`, `logs\today.txt` */
const WINDOWS_PATH = /(?<![\w\\])[A-Za-z]:\\\w{2}|^'(?:\.\.?|%\w+%)\\|^'[\w\\.-]+\.[A-Za-z]\w{0,3}'$/;

function escapesIn(literal: string, offset: number): Span[] {
  const text = literal.replace(QUOTED, (found) => (found.startsWith('"') ? ' '.repeat(found.length) : found));
  if (hasPlainBackslash(text) || PATTERN.test(text) || WINDOWS_PATH.test(text)) return [];
  return [...text.matchAll(ESCAPE)].map(({ index, 0: escape }) => ({
    start: offset + index,
    end: offset + index + escape.length,
  }));
}

const PATTERN_OR_PATH_PORT = /reg_?exp?|pattern|path|file_?name|^dir/i;

/** Whether it is sent to an inport such as `regexp` or `filename`. */
function isPatternOrPath(file: FileModel, literal: Value, constant: ConstEntity | undefined): boolean {
  const users = constant ? [...referencesTo(constant)].map(({ owner }) => owner.file) : [];
  return [...new Set([file, ...users])].some((user) => patternsAndPaths(user).has(literal));
}

const patternsAndPaths = memoize(({ networks }: FileModel): ReadonlySet<Value | undefined> => {
  const receivers = networks.flatMap(({ nodes }) => nodes.flatMap(inputsOf));
  return new Set(
    receivers.filter(({ port }) => PATTERN_OR_PATH_PORT.test(port.name)).map((to) => constantAt(to)?.value),
  );
});

/** The character that an escape stands for, if a string can hold it and an editor shows it. */
function characterFor(escape: string): string | undefined {
  if (escape === '\\t') return '\t';
  if (escape === '\\"') return '"';
  const point = /^\\[xuU]/.test(escape) ? Number.parseInt(escape.slice(2), 16) : 0;
  const character = point <= 0x10ffff ? String.fromCodePoint(point) : '';
  return /^[^\p{C}\p{Z}'\\]$/u.test(character) && (escape[1] !== 'x' || point < 0x80) ? character : undefined;
}

function describe({ source }: FileModel, span: Span, others: readonly Span[]): Report {
  const escape = source.slice(span);
  const character = characterFor(escape);
  const edits = [span, ...others].flatMap((each) => {
    const meant = characterFor(source.slice(each));
    return meant === undefined ? [] : replace(each, meant);
  });
  const name = character === '\t' ? 'a tab' : character ? code(character) : 'the character';
  return {
    span,
    message: `${code(escape)} is no escape in Neva, so the string holds these ${escape.length} characters as they are`,
    notes: [{ message: 'the only escape is `\\n`' }],
    hint: `write ${name} itself between the quotes`,
    fix: character === undefined ? undefined : unsafeFix('Write the characters themselves', edits),
  };
}
