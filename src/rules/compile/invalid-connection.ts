import { releasesWith } from '../../releases/index.js';
import {
  inputsOf,
  outputsOf,
  receiversOf,
  sendersOf,
  upstream,
  type Edge,
  type Network,
  type Node,
} from '../../semantic/index.js';
import type { Span, Stage } from '../../syntax/index.js';
import { defineRule, firstThatWorks, type Advice, type Report } from '../rule.js';
import { branchesOf, connectionFrom, NetworkEdit } from '../support/network-edit.js';
import { addressOf } from '../support/show.js';
import { code } from '../support/words.js';

const selectorsIn = ({ nodes }: Network, { start, end }: Span): Node[] =>
  nodes.filter(({ form, span }) => form.kind === 'selector' && start <= span.start && span.end <= end);

/** For an expression with a selector as an operand: `state -> (.left == 0)`. */
function selectFirst(network: Network, expression: Span): string {
  const selector = network.textOf((selectorsIn(network, expression)[0] as Node).span);
  const field = selector.slice(selector.lastIndexOf('.') + 1).trim();
  const rewritten = network.textOf(expression).replace(selector, field);
  return `an operand cannot be a selector: send the field to a \`Pass\` node, as in ${code(`… -> ${selector} -> ${field}`)}, and start another connection with ${code(`${rewritten} ->`)}`;
}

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
        hint:
          selectorsIn(network, span).length > 0
            ? selectFirst(network, span)
            : `to hold it back until a message arrives, write ${code(`-> { ${text} -> … }`)}; otherwise ${split}`,
      };
  }
}

function misplaced(network: Network, node: Node): Report | undefined {
  const { form, span } = node;
  const { release } = network.file;
  const isLink = node.inports.length > 0;
  const text = (): string => network.textOf(span);
  if (form.kind === 'selector' && !isLink) {
    if (network.badLinks.some((link) => selectorsIn(network, link).includes(node))) return undefined;
    const user = outputsOf(node)[0]?.edge.to.node;
    const isOperand = user?.form.kind === 'binary' || user?.form.kind === 'ternary';
    return {
      span,
      message: `the selector ${code(text())} has no struct to select from`,
      hint: isOperand ? selectFirst(network, user.span) : `send it one: ${code(`… -> ${text()} -> …`)}`,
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
      ...firstThatWorks(triggerOnce(network, node), {
        hint: `send it a signal each time that it is needed: ${code(`… -> ${text()} -> …`)}${next === 'fan-in' ? ', outside the fan-in' : ''}`,
      }),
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

/** A longer way back is not followed, which keeps many findings cheap. */
const MAX_SENDERS = 64;

/** Where the receiver works once for each message on an own inport, that inport can trigger the constant. */
function triggerOnce(network: Network, constant: Node): Advice | undefined {
  const [from] = outputsOf(constant);
  const [trigger] = network.input.outports;
  const connection = from?.edge.connection;
  if (!from || !trigger || trigger.isArray || !connection || connection.stages[0] !== from.span) return undefined;
  const receivers = receiversOf(from).map(({ node }) => node);
  // A component that is written in Neva may read an inport any number of times.
  if (!receivers.every((node) => node.isOwn || node.traits)) return undefined;
  const siblings = receivers.flatMap((node) => (node.isOwn ? [] : inputsOf(node)));
  const isInStep = (node: Node): boolean => node.isOwn || node.traits?.answersAtOnce === true;
  const senders = [...upstream(siblings, inputsOf, MAX_SENDERS)];
  if (senders.length >= MAX_SENDERS || !senders.every(({ node }) => isInStep(node))) return undefined;
  const [use] = trigger.uses;
  const host = use ? connectionFrom(use) : connection;
  if (!host) return undefined;
  const edit = new NetworkEdit(network).rearrange(host);
  const branches = use ? [...branchesOf(network, host), network.textOf(connection)] : [];
  const text = `${addressOf(trigger)} -> ${use ? `[${branches.join(', ')}]` : network.textOf(connection)}`;
  if (use) edit.removeConnection(connection);
  return {
    hint: `send it a signal: ${code(text)}`,
    fix: edit.replace(host, text).fix(`Trigger it from ${code(addressOf(trigger))}`),
  };
}

const triggerOf = ({ input }: Network): string => (input.outports[0]?.name ? `:${input.outports[0].name}` : '…');

function halfBypass(network: Network, { from, to, connection }: Edge): Report | undefined {
  if (from.slot !== '*' && to.slot !== '*') return undefined;
  const isWhole = from.slot === to.slot && connection?.stages.length === 2 && !from.isLink && !to.isLink;
  if (isWhole || connection?.isArrowBypass || !network.file.release.has('starBypass')) return undefined;
  const [sender, receiver] = from.slot === '*' ? [from, receiversOf(from)[0] ?? to] : [sendersOf(to)[0] ?? from, to];
  const whole = [sender, receiver]
    .map(({ address, port }) => (address && port.isArray ? addressOf(port, '*') : '…'))
    .join(' -> ');
  return {
    span: (from.slot === '*' ? from : to).span,
    message: '`[*]` must stand on both sides of a connection with one sender and one receiver',
    hint: `number the slots, or hand on all of them with a connection of its own: ${code(whole)}`,
  };
}

export default defineRule({
  id: 'invalid-connection',
  group: 'compile',
  severity: 'error',
  summary: 'A constant, selector, range, list or bypass stands where the release does not allow it.',
  fix: 'unsafe',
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
