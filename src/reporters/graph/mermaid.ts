// A picture as a Mermaid flowchart. Mermaid has no ports, so an arrow names its own, and the others hang off their box.
import { arrowText, boxFault, joined, socketText } from './labels.js';
import { alarmOf, ALARMS, COLORS, FILLS } from './palette.js';
import type { Arrow, Box, BoxKind, Marked, Picture, Socket } from './picture.js';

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
const ACTIVE = /[^\p{L}\p{N} ,.:'()=?…→]|(?=style|classDef|direction|www)\w|^\d(?=\d*[.)](?: |$))/giu;

/** It looks for `\n`, `$$`, icons and its own placeholders after it has decoded the text, so these are split by a tag. */
const SEAMS = /(?<=[\\$¶ﬂ]|fa-)/;

const encoded = (text: string): string => text.replace(ACTIVE, (character) => `#${character.codePointAt(0)};`);
const escaped = (text: string): string => text.split(SEAMS).map(encoded).join('<wbr>');
const bold = (text: string): string => text && `<b>${escaped(text)}</b>`;
const quoted = (lines: readonly string[]): string => `"${lines.filter(Boolean).join('<br>')}"`;

const classOf = (kind: BoxKind): string => `${kind.replace('-', '_')}_box`;
const alarmStyle = (id: string, part: Marked): string[] =>
  alarmOf(part) ? [`class ${id} ${alarmOf(part)?.name}_mark`] : [];

export function toMermaid(picture: Picture): string {
  const { boxes, arrows } = picture;
  const ink = `color:${COLORS.ink}`;
  const statements = [
    ...boxes.flatMap(boxStatements),
    // `linkStyle` counts links, so the arrows come before all others.
    ...arrows.flatMap(arrowStatements),
    ...boxes.flatMap((box) => box.sockets.flatMap((socket) => looseSocket(box, socket))),
    `legend[${caption(picture)}]:::legend_box`,
    ...Object.entries(FILLS).map(
      ([kind, fill]) => `classDef ${classOf(kind as BoxKind)} fill:${fill},stroke:${COLORS.line},${ink}`,
    ),
    `classDef loose_box fill:${COLORS.paper},stroke:${COLORS.line},stroke-dasharray:4,${ink}`,
    `classDef legend_box fill:${COLORS.paper},stroke:none,text-align:left,${ink}`,
    ...ALARMS.map((alarm) => `classDef ${alarm.name}_mark stroke:${alarm.ink},stroke-width:3px`),
  ];
  return `${SETTINGS}flowchart TB\n${statements.map((statement) => `  ${statement}\n`).join('')}`;
}

function caption({ title, legend }: Picture): string {
  const entries = legend.flatMap(({ sign, heading, lines }) =>
    heading ? [bold(joined(sign, heading)), ...lines.map(escaped)] : escaped(joined(sign, ...lines)),
  );
  return quoted([bold(title), ...entries]);
}

function boxStatements(box: Box): string[] {
  const [open, close] = BRACKETS[box.kind];
  const label = quoted([bold(box.title), escaped(box.detail ?? ''), bold(boxFault(box))]);
  return [`${box.id}${open}${label}${close}:::${classOf(box.kind)}`, ...alarmStyle(box.id, box)];
}

function arrowStatements(arrow: Arrow, index: number): string[] {
  const { from, to, kind, stall } = arrow;
  const { cargo, fault } = arrowText(arrow);
  const [outport, inport] = [from, to].map(({ socket }) => socket && socketText(socket));
  const lines = [escaped(outport || inport ? joined(outport, '→', inport) : ''), escaped(cargo), bold(fault)];
  const link = stall === 'cycle' || kind === 'bypass' ? '==>' : kind === 'guard' ? '-.->' : '-->';
  const alarm =
    alarmOf(arrow) ?? alarmOf({ marks: [from, to].flatMap(({ socket }) => socket?.marks.slice(0, 1) ?? []) });
  return [
    `${from.box.id} ${link}${lines.some(Boolean) ? `|${quoted(lines)}|` : ''} ${to.box.id}`,
    ...(alarm ? [`linkStyle ${index} stroke:${alarm.ink}`] : []),
  ];
}

function looseSocket(box: Box, socket: Socket): string[] {
  if (socket.state !== 'unused' && socket.state !== 'missing') return [];
  const id = box.id + socket.id;
  const stub = `${id}[${quoted([escaped(socketText(socket))])}]:::loose_box`;
  return [socket.direction === 'in' ? `${stub} -.- ${box.id}` : `${box.id} -.- ${stub}`, ...alarmStyle(id, socket)];
}
