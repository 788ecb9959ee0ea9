// How many slots an array port is given, and how many its component demands.
import type { PortName } from '../../releases/index.js';
import type { Component, Node } from '../index.js';
import type { Endpoint, Port } from '../network/graph.js';
import { constantAt } from './constants.js';
import { sendersOf } from './origins.js';
import { slotCount } from './port-uses.js';
import { componentOf, summarizer } from './summaries.js';

/** A port must have a fixed number of slots, or as many as another port of the same node. */
export interface Demand {
  readonly port: PortName;
  readonly count: number | PortName;
  /** What sets it: the slots that a body names, a `Printf` template, or a native component that checks at launch. */
  readonly origin: 'body' | 'template' | 'native';
}

/** The number of slots on a node's port, or the own inport whose slots it takes over by a bypass. */
export function widthOf(node: Node, width: number | PortName): number | PortName | undefined {
  if (typeof width === 'number') return width;
  const port = node.port(width.direction, width.name);
  const [use] = port?.uses ?? [];
  if (use?.slot !== '*') return port && slotCount(port);
  const { from } = use.edge;
  return width.direction === 'in' && from.node.isOwn ? { direction: 'in', name: from.port.name } : undefined;
}

const hasArrayPort = ({ inports, outports }: Component): boolean =>
  inports.some(({ isArray }) => isArray) || outports.some(({ isArray }) => isArray);

function bypassedNodes({ network }: Component): Node[] {
  const bypasses = network?.input.outports.flatMap(({ uses }) => uses.filter(({ slot }) => slot === '*')) ?? [];
  return [...new Set(bypasses.map(({ edge }) => edge.to.node))];
}

function nativeDemands({ entity }: Component): Demand[] {
  const [count, port] = entity.traits?.pairedPorts ?? [];
  return count && port ? [{ port, count, origin: 'native' }] : [];
}

export interface Template {
  readonly from: Endpoint;
  /** The numbers of its placeholders, ascending and each once. */
  readonly placeholders: readonly number[];
}

/** The constant templates that a `Printf` node is sent. */
export function templatesOf(node: Node): Template[] {
  return (node.port('in', 'tpl')?.uses.flatMap(sendersOf) ?? []).flatMap((from) => {
    const constant = constantAt(from);
    if (constant?.value.kind !== 'string') return [];
    const numbers = new Set(constant.value.value.match(/(?<=\$)\d+/g)?.map(Number));
    return [{ from: constant.sender, placeholders: [...numbers].sort((a, b) => a - b) }];
  });
}

function templateDemands(node: Node): Demand[] {
  const [template] = templatesOf(node);
  const count = template?.placeholders.length;
  return count ? [{ port: { direction: 'in', name: 'args' }, count, origin: 'template' }] : [];
}

/** A demand on a node becomes one on its component, if it concerns slots that come through a bypass. */
function handUp(node: Node, { port, count, origin }: Demand): Demand[] {
  const [first, second] = [widthOf(node, port), widthOf(node, count)];
  if (first === undefined || second === undefined) return [];
  if (typeof first !== 'number') return [{ port: first, count: second, origin }];
  return typeof second === 'number' ? [] : [{ port: second, count: first, origin }];
}

const demandsOfComponent = summarizer<readonly Demand[]>(
  (component) => bypassedNodes(component).flatMap(({ instance }) => instance ?? []),
  (component, known) => {
    const { network } = component;
    if (!network?.isWhole) return nativeDemands(component);
    const named = [...network.input.outports, ...network.output.inports].flatMap((port): Demand[] => {
      const count = port.isArray && slotCount(port);
      const direction = port.node === network.input ? 'in' : 'out';
      return count ? [{ port: { direction, name: port.name }, count, origin: 'body' }] : [];
    });
    const inherited = bypassedNodes(component).flatMap((node) => {
      const callee = node.instance && componentOf(node.instance);
      const demands = node.traits?.operation === 'printf' ? templateDemands(node) : callee && known(callee);
      return demands?.flatMap((demand) => handUp(node, demand)) ?? [];
    });
    return [...named, ...inherited];
  },
);

export const demandsOf = (component: Component): readonly Demand[] =>
  hasArrayPort(component) ? demandsOfComponent(component) : [];

/** How many slots a node's port must have, if its component and its other ports tell. */
export function demandedSlotsOf(port: Port): number | undefined {
  const { node, name, direction } = port;
  const component = node.instance && componentOf(node.instance);
  const isThis = (side: Demand['count']): boolean =>
    typeof side !== 'number' && side.name === name && side.direction === direction;
  const demands = node.traits?.operation === 'printf' ? templateDemands(node) : component ? demandsOf(component) : [];
  const widths = demands.map((demand) =>
    isThis(demand.port) ? widthOf(node, demand.count) : isThis(demand.count) ? widthOf(node, demand.port) : undefined,
  );
  return widths.find((width) => typeof width === 'number');
}
