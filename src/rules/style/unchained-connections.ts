import type { Network } from '../../semantic/index.js';
import { replace, safeFix, type Chain } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { removeParagraphs } from '../support/layout.js';
import { code } from '../support/words.js';
import { continuationsOf, type Continuation } from './continuations.js';

export default defineRule<{ maxLineLength: number }>({
  id: 'unchained-connections',
  group: 'style',
  severity: 'warning',
  summary: 'Two connections that meet at a node can be written as one chain.',
  fix: 'safe',
  options: { maxLineLength: { default: 80, description: 'Connections are joined only if the line stays this short.' } },
  *check(file, { maxLineLength }) {
    for (const network of file.networks) {
      if (!network.isWhole) continue;
      const continuations = continuationsOf(network);
      const continued = new Set([...continuations.values()].map(({ next }) => next));
      for (const first of continuations.keys())
        if (!continued.has(first)) yield* checkLine(network, first, continuations, maxLineLength);
    }
  },
});

/** Joins a line of connections from its start, and begins anew wherever the text would get too long. */
function* checkLine(
  network: Network,
  first: Chain,
  continuations: ReadonlyMap<Chain, Continuation>,
  maxLength: number,
): Generator<Report> {
  const { source } = network.file;
  let run: Continuation[] = [];
  let length = 0;
  for (let continuation = continuations.get(first); continuation; continuation = continuations.get(continuation.next)) {
    const { end, start, next, link } = continuation;
    if (run.length === 0) length = source.positionAt(end.span.end).column - 1;
    const lineEnd = Math.min(next.end, source.lineSpan(source.positionAt(next.start).line).end);
    length += link.length - (end.span.end - end.span.start) + (lineEnd - start.span.end);
    if (length <= maxLength) run.push(continuation);
    if (length <= maxLength && lineEnd === next.end && continuations.has(next)) continue;
    if (run.length > 0) yield reportOf(network, run);
    run = [];
  }
}

function reportOf(network: Network, run: readonly Continuation[]): Report {
  const [{ end, start }] = run as [Continuation];
  const tail = run
    .map(
      (continuation, index) =>
        continuation.link +
        network.textOf({
          start: continuation.start.span.end,
          end: run[index + 1]?.end.span.start ?? continuation.next.end,
        }),
    )
    .join('');
  const head = network.textOf({ start: (end.edge.connection as Chain).start, end: end.span.start });
  return {
    span: end.span,
    message: `${run.length + 1} connections can be one chain through ${code(end.node.name)}`,
    hint: `write ${code(head + tail)}`,
    labels: [{ span: start.span, message: 'goes on here' }],
    fix: safeFix('Join the connections', [
      replace(end.span, tail),
      ...removeParagraphs(
        network.file.source,
        run.map(({ next }) => next),
      ),
    ]),
  };
}
