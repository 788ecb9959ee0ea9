import { diffLines } from 'diff';
import type { TextEdit } from 'vscode-languageserver';
import { withLineEndsAt, type Change } from '../engine/index.js';
import type { Fix, SourceFile } from '../syntax/index.js';
import { rangeOf } from './positions.js';

/** The search for the smallest edits is quadratic in their number. */
const MAX_CHANGED_LINES = 1000;

export function editsOfFix(source: SourceFile, { edits }: Fix): TextEdit[] {
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .map((edit) => ({ range: rangeOf(source, edit), newText: withLineEndsAt(source, edit) }));
}

/** Touches only the lines that differ, so that the cursor and marks stay where they are. */
export function editsOfChange({ before, after }: Change): TextEdit[] {
  const parts = diffLines(before.text, after.text, { maxEditLength: MAX_CHANGED_LINES });
  if (!parts) return [{ range: rangeOf(before, { start: 0, end: before.text.length }), newText: after.text }];
  const edits: { start: number; end: number; text: string }[] = [];
  let offset = 0;
  for (const { added, removed, value } of parts) {
    if (!added && !removed) {
      offset += value.length;
      continue;
    }
    let edit = edits.at(-1);
    if (edit?.end !== offset) edits.push((edit = { start: offset, end: offset, text: '' }));
    if (added) edit.text += value;
    else edit.end = offset += value.length;
  }
  return edits.map((edit) => ({ range: rangeOf(before, edit), newText: edit.text }));
}
