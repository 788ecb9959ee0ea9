import { releasesWith } from '../../releases/index.js';
import { receiversOf, type Edge, type Network, type Node } from '../../semantic/index.js';
import type { Stage } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { code } from '../support/words.js';

function badLink(network: Network, span: Stage): Report {
  const text = network.textOf(span);
  const split = `end one connection before it, and start another with ${code(`${text} ->`)}`;
  switch (span.kind) {
    case 'address':
      return {
        span,
        message: `${code(text)} is a port of ${code(network.component.name)} itself, so it cannot stand in the middle of a chain`,
        hint: 'an own inport starts a connection and an own outport ends one; to send a message on as well, use a fan-out `[…]`',
      };
    case 'fan':
      return {
        span,
        message: 'a list cannot stand in the middle of a chain',
        hint: `split the chain: ${code(`… -> ${text}`)} and ${code(`${text} -> …`)}`,
      };
    default:
      return {
        span,
        message: 'an expression cannot stand in the middle of a chain',
        hint: `to hold it back until a message arrives, write ${code(`-> { ${text} -> … }`)}; otherwise ${split}`,
      };
  }
}

function misplaced(network: Network, node: Node): Report | undefined {
  const { form, span } = node;
  const { release } = network.file;
  const isLink = node.inports.length > 0;
  const text = (): string => network.textOf(span);
  if (form.kind === 'selector' && !isLink) {
    return {
      span,
      message: `the selector ${code(text())} has no struct to select from`,
      hint: `send it one: ${code(`… -> ${text()} -> …`)}`,
    };
  }
  if (form.kind === 'range' && !isLink && release.has('ranges')) {
    return {
      span,
      message: `nothing triggers the range ${code(text())}`,
      hint: `send it a signal: ${code(`${triggerOf(network)} -> ${text()} -> …`)}`,
    };
  }
  if (form.kind === 'switch' && !form.syntax.fallback && release.has('switchBlocks')) {
    return {
      span,
      message: 'this `switch` has no `_` case',
      hint: 'add `_ -> …` as the last case; a `Del` node discards what is not needed',
    };
  }
  if (form.kind !== 'constant') return undefined;
  if (!isLink && !release.has('untriggeredConstants')) {
    // An operand or pattern belongs to a form that the release lacks, and that has its own finding.
    const receivers = node.outports.flatMap(({ uses }) => uses.flatMap(receiversOf));
    if (receivers.some((to) => ['binary', 'ternary', 'switch', 'union'].includes(to.node.form.kind))) return undefined;
    const next = node.outports[0]?.uses[0]?.edge.to.node.form.kind;
    if (next === 'deferred' && !release.has('deferredConnections')) return undefined;
    return {
      span,
      message: `nothing triggers the constant ${code(text())}`,
      notes: [{ message: `a constant can start a connection in Neva ${releasesWith('untriggeredConstants')}` }],
      hint: `send it a signal: ${code(`${triggerOf(network)} -> ${text()} -> …`)}${next === 'fan-in' ? ', outside the fan-in' : ''}`,
    };
  }
  if (isLink && !release.has('chainedConstants')) {
    return {
      span,
      message: `a constant cannot stand in the middle of a chain in Neva ${release.name}`,
      notes: [{ message: `it can in Neva ${releasesWith('chainedConstants')}` }],
      hint: `defer it: ${code(`-> { ${text()} -> … }`)}`,
    };
  }
  if (isLink && form.syntax.kind === 'tag' && release.has('unionSenders')) {
    return {
      span,
      message: `a union sender cannot stand in the middle of a chain in Neva ${release.name}`,
      hint: `defer it: ${code(`-> { ${text()} -> … }`)}`,
    };
  }
  return undefined;
}

const triggerOf = ({ input }: Network): string => (input.outports[0]?.name ? `:${input.outports[0].name}` : '…');

function halfBypass(network: Network, { from, to, connection }: Edge): Report | undefined {
  if (from.slot !== '*' && to.slot !== '*') return undefined;
  const isWhole = from.slot === to.slot && connection?.stages.length === 2 && !from.isLink && !to.isLink;
  if (isWhole || connection?.isArrowBypass || !network.file.release.has('starBypass')) return undefined;
  return {
    span: (from.slot === '*' ? from : to).span,
    message: '`[*]` must stand on both sides of a connection with one sender and one receiver',
    hint: 'write `:port[*] -> node:port[*]` to hand on every slot, or number the slots',
  };
}

export default defineRule({
  id: 'invalid-connection',
  group: 'compile',
  severity: 'error',
  summary: 'A constant, selector, range, list or bypass stands where the release does not allow it.',
  *check(file) {
    for (const network of file.networks) {
      for (const link of network.badLinks) {
        if (link.kind === 'address' || link.kind === 'fan' || file.release.has('expressions'))
          yield badLink(network, link);
      }
      for (const node of network.nodes) {
        const report = misplaced(network, node);
        if (report) yield report;
      }
      for (const edge of network.edges) {
        const report = halfBypass(network, edge);
        if (report) yield report;
      }
    }
  },
});
