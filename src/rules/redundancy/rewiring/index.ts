// The hint and the fix for a needless operation on a bool.
import {
  alwaysWaitsFor,
  baseName,
  isInjectedInto,
  receiversOf,
  sendersOf,
  type Endpoint,
  type Network,
} from '../../../semantic/index.js';
import type { Chain, Fix, TextEdit } from '../../../syntax/index.js';
import { firstThatWorks, type Advice } from '../../rule.js';
import { fragileEndsOf } from '../../support/fragile-ends.js';
import { standsAlone } from '../../support/layout.js';
import { showEndpoint } from '../../support/show.js';
import { code, codeList, listOf } from '../../support/words.js';
import { negator, replaceWithNot } from './negation.js';
import { mayQueue } from './queueing.js';
import { removeOperation } from './removal.js';
import { ConstantEdit } from '../../support/constant-edit.js';
import { exitOf, type BoolOperation } from './operation.js';

/** A longer connection is not spelt out in a hint. */
const MAX_SHOWN = 200;

/** What is sent to a receiver, as the user wrote it. */
export function showSenders(network: Network, to: Endpoint): string {
  const show = (from: Endpoint): string =>
    from.node.form.kind === 'switch' ? 'the message' : code(network.textOf(from.span));
  return listOf(sendersOf(to).map(show), 'or');
}

export function simplification(network: Network, operation: BoolOperation): Advice {
  const exit = exitOf(operation);
  const rewrite = exit && rewriteOf(network, operation, exit);
  const risk = exit && rewrite && riskOf(rewrite, operation, exit);
  const fix = rewrite?.fix(operation.negates ? 'Use a `Not` node' : 'Use the bool as it is', !risk);
  const advice = { hint: hintFor(network, operation, fix) + (risk ? `; ${risk}` : ''), fix };
  if (risk !== QUEUES) return advice;
  return firstThatWorks(advice, {
    hint: 'messages wait here, and the program hangs without that room: first let the receiver take each as it comes',
  });
}

function rewriteOf(network: Network, operation: BoolOperation, exit: Endpoint): ConstantEdit | undefined {
  if (!network.isWhole || !isRewritable(network, operation, exit)) return undefined;
  const { entry, constants, negates } = operation;
  const rewrite = new ConstantEdit(network);
  if (entry.address && !constants.every((constant) => rewrite.dropConstant(constant))) return undefined;
  return (negates ? replaceWithNot : removeOperation)(rewrite, operation, exit) ? rewrite : undefined;
}

const QUEUES = 'each node holds one message, so check that none has to wait there';

/** How the program may behave differently afterwards. */
function riskOf(
  { network, triggers }: ConstantEdit,
  { entry, nodes, negates }: BoolOperation,
  exit: Endpoint,
): string | undefined {
  if (!triggers.every((trigger) => alwaysWaitsFor(entry, trigger)))
    return 'the result then no longer waits for the constant';
  if (nodes.some(({ name }) => isInjectedInto(network.component, name))) return 'a user replaces the node by injection';
  const losesRoom = !negates || triggers.length > 0;
  return losesRoom && mayQueue(network, exit) ? QUEUES : undefined;
}

function isRewritable(network: Network, operation: BoolOperation, exit: Endpoint): boolean {
  const { entry, nodes, negates } = operation;
  const { to } = exit.edge;
  // The compiler picks a sender's overload by the end of its chain, so the edit must not make that chain longer.
  const endsThere =
    negates || to.node.form.kind === 'binary' || to.node.form.kind === 'ternary' || (to.address && !to.isLink);
  const [sender] = sendersOf(entry);
  const isSteady = (end: Endpoint): boolean => end === sender && Boolean(endsThere) && alwaysSendsBool(end);
  return nodes
    .flatMap(({ inports, outports }) => [...inports, ...outports].flatMap(({ uses }) => uses))
    .map(({ edge }) => edge.connection as Chain)
    .every((chain) => standsAlone(network.file.source, chain) && fragileEndsOf(network, chain).every(isSteady));
}

/** Whether all overloads of a node send just a bool, so that its receivers play no part in the choice. */
function alwaysSendsBool({ node, port }: Endpoint): boolean {
  const overloads = port.uses.length === 1 ? (node.instance?.entity?.overloads ?? []) : [];
  return (
    overloads.length > 0 &&
    overloads.every(
      ({ outports, ownBindings }) =>
        outports.length === 1 && outports.every((outport) => baseName(outport.typeWith(ownBindings)) === 'bool'),
    )
  );
}

function hintFor(network: Network, operation: BoolOperation, fix: Fix | undefined): string {
  const { nodes, entry, negates } = operation;
  const senders = showSenders(network, entry);
  const simpler = fix && simplerCode(network, entry, fix.edits);
  if (negates) {
    const { name, component } = negator(network, operation);
    const declaration = code(`${name} ${component}`);
    const node = entry.address ? `replace ${code(nodes[0].name)} with the node` : 'declare the node';
    return `${node} ${declaration}, and ${simpler ? `write ${simpler}` : `send ${senders} through it`}`;
  }
  if (!entry.address) return `write ${senders} in its place`;
  const removal = `remove ${codeList(nodes.map(({ name }) => name))}`;
  if (simpler) return `${removal}, and write ${simpler}`;
  const exit = exitOf(operation);
  const receivers = exit ? receiversOf(exit) : [];
  const target = receivers.every(({ address }) => address) && listOf(receivers.map((to) => showEndpoint(network, to)));
  return `${removal}, and ${target ? `send ${senders} straight to ${target}` : `use ${senders} as it is`}`;
}

/** What the edits make of the connection that brings the bool, if they keep it. */
function simplerCode(network: Network, { edge }: Endpoint, edits: readonly TextEdit[]): string | undefined {
  const { start, end } = edge.connection as Chain;
  const own = edits.filter((edit) => edit.start <= end && edit.end >= start && (edit.text !== '' || edit.end > start));
  if (end - start > MAX_SHOWN || own.some((edit) => edit.start < start || edit.end > end)) return undefined;
  let text = network.textOf({ start, end });
  for (const edit of own.sort((a, b) => b.start - a.start || b.end - a.end)) {
    text = text.slice(0, edit.start - start) + edit.text + text.slice(edit.end - start);
  }
  // A line end that follows neither a bracket nor a comma starts another connection.
  const connections = text.replace(/(?<=\[)\s+|,?\s+(?=\])/g, '').split(/(?<![,{\s])\s*\n\s*(?![}\s])/);
  return text === '' || connections.length > 2 ? undefined : codeList(connections);
}
