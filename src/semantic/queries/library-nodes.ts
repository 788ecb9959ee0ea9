// Finds library components by their traits.
import type { Operation, Shape } from '../../releases/index.js';
import type { Component, Interface } from '../components.js';
import type { Entity } from '../entities.js';
import type { FileModel } from '../file.js';
import type { Instance } from '../instance.js';
import type { Node } from '../network/graph.js';
import type { Network } from '../network/network.js';
import { componentOf, summarizer } from './summaries.js';

export interface NodeInNetwork {
  readonly network: Network;
  readonly node: Node;
}

/** The nodes of a file that have one of these shapes or operations, whether declared or written as a form. */
export function nodesOf({ networks }: FileModel, ...kinds: (Shape | Operation)[]): NodeInNetwork[] {
  const found = [];
  for (const network of networks) {
    for (const node of network.nodes) {
      const { traits } = node;
      if (traits && (kinds.includes(traits.shape) || (traits.operation && kinds.includes(traits.operation))))
        found.push({ network, node });
    }
  }
  return found;
}

/** Whether the runtime implements it. Such a component looks for each of its ports when the program is launched. */
export const isLibraryNative = (callee: Component | Interface | undefined): boolean =>
  callee?.kind === 'component' && callee.isNative && callee.file.package.isLibrary;

export const isStructBuilder = ({ instance }: Node): boolean =>
  instance?.callee?.kind === 'component' && instance.callee.hasAutoports;

/** `Struct<struct {}>`. A builder whose argument is no struct has no ports at all. */
export const isEmptyStructBuilder = (node: Node): boolean =>
  isStructBuilder(node) && node.inports.length === 0 && node.outports.length > 0;

/** The compiler turns a struct builder into a node of the bare name `Struct`, so a package's own `Struct` takes its place. */
export function impostorOf(node: Node): Entity | undefined {
  const own = isStructBuilder(node) ? node.instance?.owner.file.package.get('Struct') : undefined;
  return own?.kind === 'component' && own.overloads[0].hasAutoports ? undefined : own;
}

const partsOf = ({ allInstances }: Component): readonly Instance[] => allInstances;

function writerAmong(
  parts: readonly Instance[],
  inside: (component: Component) => string | undefined,
): string | undefined {
  for (const component of parts.map(componentOf)) {
    const found = component?.entity.traits?.writes
      ? component.entity.libraryName
      : component?.network && inside(component);
    if (found) return found;
  }
  return undefined;
}

const writerInside = summarizer<string>(partsOf, (component, known) => writerAmong(partsOf(component), known) ?? '');

/** Names a library component that writes and is the node itself, a dependency of it, or at any depth inside. */
export const writerIn = (node: Instance): string | undefined =>
  writerAmong(node.dependencies.length > 0 ? node.withDependencies() : [node], writerInside);
