// A picture as a Mermaid flowchart. Mermaid has no ports, so an arrow names its own, and the others hang off their box.
import { arrowText, boxFault, joined, cellText } from './labels.js';
import { highlightOf, HIGHLIGHTS, COLORS, FILLS } from './palette.js';
import type { Arrow, Box, BoxKind, Marked, Picture, PortCell } from './picture.js';

/** Wide enough for a line of the legend. */
const SETTINGS = '---\nconfig:\n  flowchart:\n    wrappingWidth: 600\n---\n';

const BRACKETS: Record<BoxKind, readonly [string, string]> = {
  'own-port': ['([', '])'],
  node: ['[', ']'],
  constant: ['[/', '/]'],
  form: ['(', ')'],
  fan: ['{{', '}}'],
  unknown: ['>', ']'],
};

/**
 * Quotes do not keep Mermaid from reading a label as HTML, Markdown, mathematics or a statement. So this matches all but
 * a few harmless characters, the start of each word that it looks for inside quotes, and the start of a numbered list.
 */
const NEEDS_ENCODING = /[^\p{L}\p{N} ,.:'()=?…→]|(?=style|classDef|direction|www)\w|^\d(?=\d*[.)](?: |$))/giu;

/** It looks for `\n`, `$$`, icons and its own placeholders after it has decoded the text, so these are split by a tag. */
const SPLIT_POINTS = /(?<=[\\$¶ﬂ]|fa-)/;

const encoded = (text: string): string => text.replace(NEEDS_ENCODING, (character) => `#${character.codePointAt(0)};`);
const escaped = (text: string): string => text.split(SPLIT_POINTS).map(encoded).join('<wbr>');
const bold = (text: string): string => text && `<b>${escaped(text)}</b>`;
const quoted = (lines: readonly string[]): string => `"${lines.filter(Boolean).join('<br>')}"`;

const classOf = (kind: BoxKind): string => `${kind.replace('-', '_')}_box`;
const highlightStyle = (id: string, part: Marked): string[] =>
  highlightOf(part) ? [`class ${id} ${highlightOf(part)?.name}_mark`] : [];

export function toMermaid(picture: Picture): string {
  const { boxes, arrows } = picture;
  const textColor = `color:${COLORS.text}`;
  const statements = [
    ...boxes.flatMap(boxStatements),
    // `linkStyle` counts links, so the arrows come before all others.
    ...arrows.flatMap(arrowStatements),
    ...boxes.flatMap((box) => box.cells.flatMap((cell) => unconnectedPort(box, cell))),
    `legend[${caption(picture)}]:::legend_box`,
    ...Object.entries(FILLS).map(
      ([kind, fill]) => `classDef ${classOf(kind as BoxKind)} fill:${fill},stroke:${COLORS.line},${textColor}`,
    ),
    `classDef loose_box fill:${COLORS.background},stroke:${COLORS.line},stroke-dasharray:4,${textColor}`,
    `classDef legend_box fill:${COLORS.background},stroke:none,text-align:left,${textColor}`,
    ...HIGHLIGHTS.map((highlight) => `classDef ${highlight.name}_mark stroke:${highlight.color},stroke-width:3px`),
  ];
  return `${SETTINGS}flowchart TB\n${statements.map((statement) => `  ${statement}\n`).join('')}`;
}

function caption({ title, legend }: Picture): string {
  const entries = legend.flatMap(({ key, heading, lines }) =>
    heading ? [bold(joined(key, heading)), ...lines.map(escaped)] : escaped(joined(key, ...lines)),
  );
  return quoted([bold(title), ...entries]);
}

function boxStatements(box: Box): string[] {
  const [open, close] = BRACKETS[box.kind];
  const label = quoted([bold(box.title), escaped(box.detail ?? ''), bold(boxFault(box))]);
  return [`${box.id}${open}${label}${close}:::${classOf(box.kind)}`, ...highlightStyle(box.id, box)];
}

function arrowStatements(arrow: Arrow, index: number): string[] {
  const { from, to, kind, blockage } = arrow;
  const { typeText, fault } = arrowText(arrow);
  const [outport, inport] = [from, to].map(({ cell }) => cell && cellText(cell));
  const lines = [escaped(outport || inport ? joined(outport, '→', inport) : ''), escaped(typeText), bold(fault)];
  const link = blockage?.kind === 'cycle' || kind === 'bypass' ? '==>' : kind === 'guard' ? '-.->' : '-->';
  const highlight =
    highlightOf(arrow) ?? highlightOf({ marks: [from, to].flatMap(({ cell }) => cell?.marks.slice(0, 1) ?? []) });
  return [
    `${from.box.id} ${link}${lines.some(Boolean) ? `|${quoted(lines)}|` : ''} ${to.box.id}`,
    ...(highlight ? [`linkStyle ${index} stroke:${highlight.color}`] : []),
  ];
}

function unconnectedPort(box: Box, cell: PortCell): string[] {
  if (cell.state !== 'unused' && cell.state !== 'missing') return [];
  const id = box.id + cell.id;
  const stub = `${id}[${quoted([escaped(cellText(cell))])}]:::loose_box`;
  return [cell.direction === 'in' ? `${stub} -.- ${box.id}` : `${box.id} -.- ${stub}`, ...highlightStyle(id, cell)];
}
