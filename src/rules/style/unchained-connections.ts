import type { Network } from '../../semantic/index.js';
import type { Chain } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { replace, safeFix } from '../support/edits.js';
import { removeParagraphs } from '../support/layout.js';
import { code } from '../support/words.js';
import { jointsOf, type Joint } from './joints.js';

export const unchainedConnections = defineRule<{ maxLineLength: number }>({
  id: 'unchained-connections',
  group: 'style',
  severity: 'warning',
  summary: 'Two connections that meet at a node can be written as one chain.',
  fix: 'safe',
  options: { maxLineLength: { default: 80, description: 'Connections are joined only if the line stays this short.' } },
  *check(file, { maxLineLength }) {
    for (const network of file.networks) {
      if (!network.isWhole) continue;
      const joints = jointsOf(network);
      const continued = new Set([...joints.values()].map(({ next }) => next));
      for (const first of joints.keys())
        if (!continued.has(first)) yield* checkLine(network, first, joints, maxLineLength);
    }
  },
});

/** Joins a line of connections from its start, and begins anew wherever the text would get too long. */
function* checkLine(
  network: Network,
  first: Chain,
  joints: ReadonlyMap<Chain, Joint>,
  maxLength: number,
): Generator<Report> {
  const { source } = network.file;
  let run: Joint[] = [];
  let length = 0;
  for (let joint = joints.get(first); joint; joint = joints.get(joint.next)) {
    const { end, start, next, link } = joint;
    if (run.length === 0) length = source.positionAt(end.span.end).column - 1;
    const lineEnd = Math.min(next.end, source.lineSpan(source.positionAt(next.start).line).end);
    length += link.length - (end.span.end - end.span.start) + (lineEnd - start.span.end);
    if (length <= maxLength) run.push(joint);
    if (length <= maxLength && lineEnd === next.end && joints.has(next)) continue;
    if (run.length > 0) yield reportOf(network, run);
    run = [];
  }
}

function reportOf(network: Network, run: readonly Joint[]): Report {
  const [{ end, start }] = run as [Joint];
  const tail = run
    .map(
      (joint, index) =>
        joint.link +
        network.textOf({ start: joint.start.span.end, end: run[index + 1]?.end.span.start ?? joint.next.end }),
    )
    .join('');
  const head = network.textOf({ start: (end.edge.connection as Chain).start, end: end.span.start });
  return {
    span: end.span,
    message: `${run.length + 1} connections can be one chain through ${code(end.node.name)}`,
    hint: `write ${code(head + tail)}`,
    labels: [{ span: start.span, message: 'goes on here' }],
    fix: safeFix(
      'Join the connections',
      replace(end.span, tail),
      ...removeParagraphs(
        network.file.source,
        run.map(({ next }) => next),
      ),
    ),
  };
}
