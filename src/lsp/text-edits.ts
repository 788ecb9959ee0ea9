import { diffLines } from 'diff';
import type { TextEdit } from 'vscode-languageserver';
import { withLineEndsAt, type Change } from '../engine/index.js';
import type { Fix, SourceFile } from '../syntax/index.js';
import { toLspRange } from './positions.js';

/** The search for the smallest edits is quadratic in their number. */
const MAX_CHANGED_LINES = 1000;

export function editsOfFix(source: SourceFile, { edits }: Fix): TextEdit[] {
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .map((edit) => ({ range: toLspRange(source, edit), newText: withLineEndsAt(source, edit) }));
}

/** Touches only the lines that differ, so that the cursor and marks stay where they are. */
export function editsOfChange({ before, after }: Change): TextEdit[] {
  const parts = diffLines(before.text, after.text, { maxEditLength: MAX_CHANGED_LINES });
  if (!parts) return [{ range: toLspRange(before, { start: 0, end: before.text.length }), newText: after.text }];
  const edits: { start: number; end: number; text: string }[] = [];
  let offset = 0;
  for (const { added, removed, value } of parts) {
    const start = offset;
    if (!added) offset += value.length;
    if (!added && !removed) continue;
    const joined = edits.at(-1)?.end === start ? edits.pop() : undefined;
    edits.push({ start: joined?.start ?? start, end: offset, text: (joined?.text ?? '') + (added ? value : '') });
  }
  return edits.map((edit) => ({ range: toLspRange(before, edit), newText: edit.text }));
}
