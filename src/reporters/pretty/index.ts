import type { Finding, LintResult } from '../../engine/index.js';
import type { Label } from '../../rules/index.js';
import type { Location } from '../../syntax/index.js';
import { shownPath } from '../paths.js';
import { visibleRangeOf } from '../positions.js';
import type { ReportContext } from '../reporter.js';
import { terminalSafeLine } from '../text.js';
import { excerpt, printable, type Row } from './excerpt.js';
import { drawFrame, loadMeasure, type Measure } from './frame.js';
import { loadPalette, type Paint, type Palette } from './palette.js';
import { summarize } from './summary.js';

interface Frame {
  /** `file:line:column`, which terminals make clickable. */
  readonly place: string;
  readonly rows: readonly Row[];
}

/** A finding with the code that it shows. */
interface Block {
  readonly finding: Finding;
  readonly frame: Frame;
  readonly notes: readonly { readonly message: string; readonly frame: Frame | undefined }[];
}

export async function reportPretty(result: LintResult, { cwd, colorLevel }: ReportContext): Promise<string> {
  const blocks = result.findings.map((finding): Block => ({
    finding,
    frame: frameOf(finding, finding.labels, cwd),
    notes: finding.notes.map(({ message, location }) => ({ message, frame: location && frameOf(location, [], cwd) })),
  }));
  const [palette, measure] = await Promise.all([loadPalette(colorLevel), loadMeasure(blocks.flatMap(rowsOf))]);
  const paragraphs = [...blocks.map((block) => drawBlock(block, palette, measure)), summarize(result, palette)];
  return paragraphs.map((lines) => lines.map((line) => `${line}\n`).join('')).join('\n');
}

function frameOf({ source, span }: Location, labels: readonly Label[], cwd: string): Frame {
  const { line, column } = visibleRangeOf(source, span).start;
  const isOwn = (label: Label): boolean => label.span.start === span.start && label.span.end === span.end;
  const own = labels.find(isOwn);
  const others = labels.filter((label) => label !== own).map((label) => ({ ...label, isPrimary: false }));
  return {
    place: `${terminalSafeLine(shownPath(cwd, source.path))}:${line}:${column}`,
    rows: excerpt(source, [{ span, isPrimary: true, message: own?.message }, ...others]),
  };
}

function rowsOf({ frame, notes }: Block): Row[] {
  return [...frame.rows, ...notes.flatMap((note) => note.frame?.rows ?? [])];
}

function drawBlock(block: Block, palette: Palette, measure: Measure): string[] {
  const { severity, rule, message, hint, fix } = block.finding;
  const gutter = rowsOf(block).reduce((widest, { line }) => Math.max(widest, String(line).length), 1);
  const draw = ({ place, rows }: Frame, primary: Paint): string[] =>
    drawFrame(place, rows, { gutter, primary, secondary: palette.frame, measure });

  const remarks = [
    ...block.notes.flatMap(({ message, frame }) => [
      ...remark('note', message, palette.note),
      ...(frame ? draw(frame, palette.note) : []),
    ]),
    ...(hint ? remark('help', hint, palette.help) : []),
    ...(fix ? remark(fix.safe ? 'fix' : 'unsafe fix', fix.title, palette.help) : []),
  ];
  return [
    palette[severity](`${severity}[${rule}]`) + palette.strong(`: ${terminalSafeLine(message)}`),
    ...draw(block.frame, palette[severity]),
    ...(remarks.length > 0 ? [palette.frame(`${' '.repeat(gutter)} |`), ...remarks] : []),
  ];
}

/** `title: text`, with further lines, such as code, lined up under the first. */
function remark(title: string, text: string, paint: Paint): string[] {
  const [first, ...rest] = text.split(/\r?\n/).map(printable);
  return [`${paint(title)}: ${first}`, ...rest.map((line) => line && ' '.repeat(title.length + 2) + line)];
}
