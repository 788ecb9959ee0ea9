// A picture in the language of Graphviz. Messages flow downwards: inports are on top of a box, outports below.
import { arrowText, boxFault, cellText } from './labels.js';
import { highlightOf, COLORS, FILLS } from './palette.js';
import type { Arrow, Box, BoxKind, ArrowEnd, Picture, PortCell } from './picture.js';

/** Graphviz has the character widths of this font built in, so it needs no installed font to measure text. */
export const FONT = 'Arial';

const SHAPES: Record<BoxKind, string> = {
  'own-port': 'shape=ellipse style=filled margin="0.06,0.02"',
  node: 'shape=box style=filled',
  constant: 'shape=note style=filled',
  form: 'shape=box style="filled,rounded"',
  fan: 'shape=hexagon style=filled margin="0.02,0.02"',
  unknown: 'shape=box style="filled,dashed"',
};

/** In points, but for `rows`, which is in inches. */
const ROOMY = { rows: 0.35, lineBreak: '<br/>', detail: 11, port: 10, boxPadding: 5, portPadding: 3, labelPadding: 4 };
type Spacing = typeof ROOMY;
const COMPACT: Spacing = {
  rows: 0.1,
  lineBreak: '  ',
  detail: 12,
  port: 12,
  boxPadding: 3,
  portPadding: 2,
  labelPadding: 2,
};

/** Graphviz expands escapes such as `\N` even in an HTML label. */
const escaped = (text: string): string =>
  text.replaceAll('\\', '\\\\').replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

// Graphviz refuses a tag without text, so each of these leaves empty text empty.
const bold = (text: string): string => text && `<b>${escaped(text)}</b>`;
const font = (attributes: string, html: string): string => html && `<font ${attributes}>${html}</font>`;
const colored = (color: string | undefined, html: string): string => (color ? font(`color="${color}"`, html) : html);
const lines = ({ lineBreak }: Spacing, ...html: string[]): string => html.filter(Boolean).join(lineBreak);
const table = (attributes: string, rows: readonly string[]): string =>
  `<table ${attributes}>${rows.map((cells) => `<tr>${cells}</tr>`).join('\n    ')}</table>`;

export function toDot(picture: Picture): string {
  const face = `fontname="${FONT}" fontcolor="${COLORS.text}"`;
  const spacing = picture.isCompact ? COMPACT : ROOMY;
  const label = picture.isCompact ? '' : ` label=<${caption(picture)}>`;
  const statements = [
    `graph [${face} fontsize=12 bgcolor="${COLORS.background}" pad=0.25 nodesep=0.4 ranksep=${spacing.rows}${label}]`,
    `node [${face} fontsize=13 color="${COLORS.line}" width=0.4 height=0.3]`,
    `edge [${face} fontsize=${spacing.detail} color="${COLORS.line}" arrowsize=0.7]`,
    ...picture.boxes.map((box) => boxStatement(box, spacing)),
    ...picture.arrows.map((arrow) => arrowStatement(arrow, spacing)),
  ];
  return `digraph network {\n${statements.map((statement) => `  ${statement}\n`).join('')}}\n`;
}

function caption({ title, legend }: Picture): string {
  const entries = legend.map(({ key, heading, lines: rest, marks }) => {
    const color = highlightOf({ marks })?.color;
    const text = [colored(color, bold(heading)), ...rest.map(escaped)]
      .filter(Boolean)
      .map((line) => `${line}<br align="left"/>`)
      .join('');
    return `<td valign="top" align="right">${colored(color, heading ? bold(key) : escaped(key))}</td><td align="left">${text}</td>`;
  });
  const heading = `<td colspan="2" height="36" valign="bottom">${bold(title)}</td>`;
  return table('border="0" cellspacing="0" cellpadding="4"', [heading, ...entries]);
}

function boxStatement(box: Box, spacing: Spacing): string {
  const highlight = highlightOf(box);
  const color = highlight?.color ?? COLORS.line;
  const title =
    box.kind === 'fan'
      ? font(`point-size="${spacing.port}"`, box.title)
      : box.kind === 'constant'
        ? escaped(box.title)
        : bold(box.title);
  const text = lines(
    spacing,
    title,
    font(`point-size="${spacing.detail}"`, escaped(box.detail ?? '')),
    colored(color, bold(boxFault(box))),
  );
  if (box.cells.length === 0) {
    const outline = highlight ? ` color="${color}" penwidth=2` : '';
    return `${box.id} [${SHAPES[box.kind]} fillcolor="${FILLS[box.kind]}"${outline} label=<${text}>]`;
  }
  const frame = `border="${highlight ? 2 : 1}" color="${color}"${box.kind === 'unknown' ? ' style="dashed"' : ''}`;
  const body = `<td ${frame} bgcolor="${FILLS[box.kind]}" cellpadding="${spacing.boxPadding}">${text}</td>`;
  const [above, below] = ['in', 'out'].map((side) =>
    portRow(
      box.cells.filter(({ direction }) => direction === side),
      spacing,
    ),
  );
  const rows = [above, body, below].flatMap((row) => row || []);
  // The margin leaves room for an arrow that comes from below to turn into an inport.
  return `${box.id} [shape=none margin="0.1,0.12" label=<${table('border="0" cellspacing="0" cellpadding="0"', rows)}>]`;
}

function portRow(ports: readonly PortCell[], spacing: Spacing): string {
  const cells = ports.map((cell) => portCell(cell, spacing)).join('\n    ');
  return (
    cells &&
    `<td>${table(`border="0" cellborder="1" cellspacing="0" cellpadding="${spacing.portPadding}"`, [cells])}</td>`
  );
}

function portCell(cell: PortCell, spacing: Spacing): string {
  const highlight = highlightOf(cell);
  const isWired = cell.state === 'wired';
  const style = isWired
    ? `bgcolor="${highlight?.fill ?? COLORS.cell}"`
    : `style="dashed" bgcolor="${highlight?.fill ?? COLORS.background}"`;
  const text = highlight
    ? colored(highlight.color, bold(cellText(cell)))
    : colored(isWired ? undefined : COLORS.faint, escaped(cell.label));
  return `<td port="${cell.id}" color="${highlight?.color ?? COLORS.line}" ${style}>${font(`point-size="${spacing.port}"`, text)}</td>`;
}

function arrowStatement(arrow: Arrow, spacing: Spacing): string {
  const highlight = highlightOf(arrow)?.color;
  const { typeText, fault } = arrowText(arrow);
  const label = lines(spacing, escaped(typeText), colored(highlight, bold(fault)));
  const color = highlight ?? COLORS.line;
  const attributes = [
    label &&
      `label=<${table(`border="0" cellspacing="0" cellpadding="${spacing.labelPadding}"`, [`<td>${label}</td>`])}>`,
    arrow.kind === 'bypass' ? `color="${color}:invis:${color}"` : highlight && `color="${color}"`,
    arrow.kind === 'guard' && 'style=dashed',
    highlight && (arrow.blockage?.kind === 'cycle' ? 'penwidth=3 arrowsize=0.55' : 'penwidth=1.5'),
  ];
  const at = ({ box, cell }: ArrowEnd, side: string): string => (cell ? `${box.id}:${cell.id}:${side}` : box.id);
  return `${at(arrow.from, 's')} -> ${at(arrow.to, 'n')} [${attributes.filter(Boolean).join(' ')}]`;
}
