import type { Finding } from '../../engine/index.js';
import type { Network } from '../../semantic/index.js';
import { toDot } from './dot.js';
import { toLabel } from './labels.js';
import { legendOf } from './legend.js';
import { Marker } from './marks.js';
import { toMermaid } from './mermaid.js';
import type { Picture } from './picture.js';
import { standstillIn } from './standstill.js';
import { Diagram } from './diagram.js';

export type GraphFormat = 'dot' | 'mermaid' | 'svg';

/** Of the findings, it takes those that lie in the network's component. */
export function pictureOf(network: Network, findings: readonly Finding[]): Picture {
  const { component, file } = network;
  const { start, end } = component.decl;
  const marked = findings
    .filter(({ source, span }) => source.path === file.source.path && span.start >= start && span.start < end)
    .map((finding, index) => ({ finding, mark: { number: index + 1, isError: finding.severity === 'error' } }));
  const diagram = new Diagram(network);
  const marker = new Marker(diagram);
  for (const { finding, mark } of marked) marker.mark(finding, mark);
  // Without a finding on it, as where it is suppressed, a hang is not drawn either.
  if (findings.some(({ group }) => group === 'runtime')) {
    const blockages = standstillIn(network);
    for (const [edge, arrow] of diagram.arrows) arrow.blockage = blockages.get(edge);
  }
  const title = `def ${toLabel(component.name)}`;
  const arrows = [...diagram.arrows.values()];
  return { title, boxes: diagram.boxes, arrows, legend: legendOf(marked, arrows) };
}

/** Throws a `UsageError` if the picture is too large for the format. */
export async function draw(picture: Picture, format: GraphFormat): Promise<string> {
  if (format === 'svg') return (await import('./svg.js')).toSvg(picture);
  return format === 'dot' ? toDot(picture) : toMermaid(picture);
}
