import type { Finding, LintResult } from '../../engine/index.js';
import type { Label } from '../../rules/index.js';
import type { Location } from '../../syntax/index.js';
import { placeOf } from '../positions.js';
import type { ReportContext } from '../reporter.js';
import { counted, terminalSafeLine } from '../text.js';
import { excerpt, printable, type Row } from './excerpt.js';
import { drawFrame, loadMeasure, type Measure } from './frame.js';
import { loadPalette, type Paint, type Palette } from '../palette.js';

interface Frame {
  readonly place: string;
  readonly rows: readonly Row[];
}

/** A finding with the code that it shows. */
interface Block {
  readonly finding: Finding;
  /** The columns that its frames have beside the line numbers. */
  readonly room: number;
  readonly frame: Frame;
  readonly notes: readonly { readonly message: string; readonly frame: Frame | undefined }[];
}

/** In less than this, a frame shows too little to be of use. */
const MIN_ROOM = 16;

export async function reportPretty(result: LintResult, context: ReportContext): Promise<string> {
  const { cwd, colorLevel, columns = Infinity } = context;
  const blocks = result.findings.map((finding) => blockOf(finding, cwd, columns));
  const [palette, measure] = await Promise.all([loadPalette(colorLevel), loadMeasure(blocks.flatMap(rowsOf))]);
  const paragraphs = [...blocks.map((block) => drawBlock(block, palette, measure)), summarize(result, palette)];
  return paragraphs.map((lines) => lines.map((line) => `${line}\n`).join('')).join('\n');
}

function blockOf(finding: Finding, cwd: string, columns: number): Block {
  const sources = [finding, ...finding.notes.flatMap(({ location }) => location ?? [])].map(({ source }) => source);
  const lastLine = sources.reduce((most, { lineStarts }) => Math.max(most, lineStarts.length), 0);
  const room = Math.max(MIN_ROOM, columns - `${lastLine} | `.length);
  const frameAt = (location: Location, labels: readonly Label[]): Frame => ({
    place: placeOf(location, cwd),
    rows: rowsAt(location, labels, room),
  });
  const notes = finding.notes.map(({ message, location }) => ({ message, frame: location && frameAt(location, []) }));
  return { finding, room, frame: frameAt(finding, finding.labels), notes };
}

function rowsAt({ source, span }: Location, labels: readonly Label[], room: number): Row[] {
  const isOwn = (label: Label): boolean => label.span.start === span.start && label.span.end === span.end;
  const own = labels.find(isOwn);
  const others = labels.filter((label) => label !== own).map((label) => ({ ...label, isPrimary: false }));
  return excerpt(source, [{ span, isPrimary: true, message: own?.message }, ...others], room);
}

function rowsOf({ frame, notes }: Block): Row[] {
  return [...frame.rows, ...notes.flatMap((note) => note.frame?.rows ?? [])];
}

function drawBlock(block: Block, palette: Palette, measure: Measure): string[] {
  const { severity, rule, message, hint, fix } = block.finding;
  const gutter = rowsOf(block).reduce((widest, { line }) => Math.max(widest, String(line).length), 1);
  const draw = ({ place, rows }: Frame, primary: Paint): string[] =>
    drawFrame(place, rows, { gutter, room: block.room, primary, secondary: palette.frame, measure });

  const footers = [
    ...block.notes.flatMap(({ message, frame }) => [
      ...footer('note', message, palette.note),
      ...(frame ? draw(frame, palette.note) : []),
    ]),
    ...(hint ? footer('help', hint, palette.help) : []),
    ...(fix ? footer(fix.safe ? 'fix' : 'unsafe fix', fix.title, palette.help) : []),
  ];
  return [
    palette[severity](`${severity}[${rule}]`) + palette.strong(`: ${terminalSafeLine(message)}`),
    ...draw(block.frame, palette[severity]),
    ...(footers.length > 0 ? [palette.frame(`${' '.repeat(gutter)} |`), ...footers] : []),
  ];
}

/** `title: text`, with further lines, such as code, lined up under the first. */
function footer(title: string, text: string, paint: Paint): string[] {
  const [first, ...rest] = text.split(/\r?\n/).map(printable);
  return [`${paint(title)}: ${first}`, ...rest.map((line) => line && ' '.repeat(title.length + 2) + line)];
}

/** The closing count, and what the fixes would mend. */
function summarize({ findings, filesChecked, failures }: LintResult, palette: Palette): string[] {
  // "No findings" would read as a pass.
  if (filesChecked + findings.length === 0 && failures.length > 0) return [];
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.length - errors;
  const counts = [
    errors > 0 && palette.error(counted(errors, 'error')),
    warnings > 0 && palette.warning(counted(warnings, 'warning')),
  ].filter(Boolean);
  const lines = [`Checked ${counted(filesChecked, 'file')}: ${counts.join(' and ') || palette.help('no findings')}.`];

  const safe = findings.filter(({ fix }) => fix?.safe).length;
  const unsafe = findings.filter(({ fix }) => fix && !fix.safe).length;
  const fixes = [
    safe > 0 && `${safe} with \`--fix\``,
    unsafe > 0 && `${unsafe}${safe > 0 ? ' more' : ''} with \`--fix --unsafe-fixes\``,
  ].filter(Boolean);
  return fixes.length > 0 ? [...lines, `Fixable: ${fixes.join(', ')}.`] : lines;
}
