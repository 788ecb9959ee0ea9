// Copies a plugin's report into one of ours. Nothing of the original is kept, since the rule may go on to change it.
import type { Report } from '../rules/index.js';
import { fitsFile } from '../syntax/edits.js';
import type { Fix, SourceFile, Span, TextEdit } from '../syntax/index.js';
import { list, Malformed, object, oneOf, optional, refuse, text } from './expect.js';

export const SEVERITIES = ['error', 'warning'] as const;

function readSpan(value: unknown, what: string, source: SourceFile): Span {
  const { start, end } = object(value, what, '`{ start, end }`');
  if (!Number.isInteger(start)) refuse(start, `\`start\` in ${what}`, 'a whole number');
  if (!Number.isInteger(end)) refuse(end, `\`end\` in ${what}`, 'a whole number');
  const span = { start, end } as Span;
  const { length } = source.text;
  if (span.start > span.end) throw new Malformed(`${what} ends before it starts: ${start} to ${end}`);
  if (span.start < 0 || span.end > length)
    throw new Malformed(`${what} lies outside the file: ${start} to ${end}, of ${length} characters`);
  return span;
}

/** Without its fix, so that a bad fix does not cost the finding. */
export function readReport(value: unknown, source: SourceFile): Report {
  const { span, message, hint, labels, notes, severity } = object(value, 'a report', '`{ span, message }`');
  return {
    span: readSpan(span, 'the span of a report', source),
    message: text(message, 'the message of a report'),
    hint: optional(hint, () => text(hint, 'the hint of a report')),
    severity: optional(severity, () => oneOf(severity, 'the severity of a report', SEVERITIES)),
    labels: list(labels || [], 'the labels of a report').map((label) => {
      const { span, message } = object(label, 'a label', '`{ span, message }`');
      return { span: readSpan(span, 'the span of a label', source), message: text(message, 'the message of a label') };
    }),
    notes: list(notes || [], 'the notes of a report').map((note) => {
      const { span, message } = object(note, 'a note', '`{ message }`');
      const location = optional(span, () => ({ source, span: readSpan(span, 'the span of a note', source) }));
      return { message: text(message, 'the message of a note'), location };
    }),
  };
}

function readEdit(value: unknown, source: SourceFile): TextEdit {
  const span = readSpan(value, 'an edit', source);
  const splitsCharacter = [span.start, span.end].some((at) => (source.text.codePointAt(at - 1) ?? 0) > 0xffff);
  if (splitsCharacter) throw new Malformed(`an edit cuts a character in two: ${span.start} to ${span.end}`);
  return { ...span, text: text((value as TextEdit).text, 'the text of an edit', /^/) };
}

export function readFix(value: unknown, source: SourceFile): Fix {
  const { title, safe, edits } = object(value, 'a fix', '`{ title, safe, edits }`');
  const fix = {
    title: text(title, 'the title of a fix'),
    safe: oneOf(safe, '`safe` in a fix', [true, false]),
    edits: list(edits, 'the edits of a fix').map((edit) => readEdit(edit, source)),
  };
  if (fix.edits.length === 0) throw new Malformed('a fix has no edits');
  if (!fitsFile(fix, source)) throw new Malformed('the edits of a fix overlap');
  return fix;
}
