import type { FileModel } from '../../semantic/index.js';
import { parse, type Fix, type SourceFile, type TextEdit } from '../../syntax/index.js';
import type { Catalogue } from '../catalogue.js';
import type { Finding } from '../finding.js';
import { applyEdits } from '../fixes/edits.js';
import { applySuppressions } from './apply.js';
import { MARKER } from './read.js';
import { itemsOf } from './comment-ranges.js';

const NO_RULES = { rules: new Map(), nevaVersion: undefined };

function commentAbove(source: SourceFile, offset: number, rule: string): TextEdit {
  const line = source.lineSpan(source.positionAt(offset).line);
  const [lead = '', indentation = ''] = /^\uFEFF?([ \t]*)/.exec(source.slice(line)) ?? [];
  const start = line.start + lead.length - indentation.length;
  return { start, end: start, text: `${indentation}// ${MARKER}-disable-next-line ${rule}\n` };
}

/**
 * A comment that hides one finding, above the innermost construct that holds it. Where a comment may stand differs between
 * releases, so each place is tried on the parser.
 */
export function suppressionFor(finding: Finding, { tree, release }: FileModel, catalogue: Catalogue): Fix | undefined {
  const { source, span, rule } = finding;
  const works = (edit: TextEdit): boolean => {
    const after = parse(applyEdits(source, [edit]), release);
    if (after.errors.length > tree.errors.length) return false;
    const start = span.start + after.source.text.length - source.text.length;
    const moved = { ...finding, span: { start, end: start } };
    return applySuppressions(after, [moved], { catalogue, settings: NO_RULES, isComplete: false }).length === 0;
  };
  const holders = itemsOf(tree).filter(({ start, end }) => start <= span.start && span.start < end);
  // The last resort is for a finding outside all code, such as one about a comment.
  const edit = [...holders.sort((a, b) => b.start - a.start), span]
    .map(({ start }) => commentAbove(source, start, rule))
    .find(works);
  return edit && { title: `Suppress \`${rule}\` here`, safe: true, edits: [edit] };
}
