// `Run{Echo}` is short for `Run{step Echo}`. The compiler fills in that name late, and not always rightly.
import type { Instance } from '../index.js';
import { componentOf } from './summaries.js';

/** Why a node cannot take its dependency without a name. */
export type NameRequirement =
  /** The node is itself a dependency, and the name is filled in only for the nodes of a body. */
  | { readonly reason: 'nested' }
  /** Filling in the name makes the compiler forget which overload the node is. */
  | { readonly reason: 'overloaded' }
  /**
   * To find the interface node, the compiler looks up the component's nodes in the user's file, in random order. It
   * crashes on `lost` unless it meets an interface first.
   */
  | { readonly reason: 'unknown-here'; readonly lost: Instance; readonly isCertain: boolean };

export function nameRequirementOf(node: Instance): NameRequirement | undefined {
  const { file } = node.owner;
  if (node.parent) return { reason: 'nested' };
  if (node.isOverloaded && !file.release.has('unnamedDependencyKeepsOverload')) return { reason: 'overloaded' };
  if (file.release.has('findsInterfaceNodesAtHome')) return undefined;
  const inner = componentOf(node)?.instances ?? [];
  const lost = inner.find(({ entity, decl }) => {
    const here = file.lookUp(decl.ref);
    return entity && here.kind === 'unresolved' && here.reason !== 'in-doubt';
  });
  const isCertain = !inner.some(({ decl }) => file.lookUp(decl.ref).kind === 'interface');
  return lost && { reason: 'unknown-here', lost, isCertain };
}

/** The dependency that stands alone and without a name in a node's braces. */
export function unnamedDependencyOf({ dependencies }: Instance): Instance | undefined {
  return dependencies.length === 1 && dependencies[0]?.name === '' ? dependencies[0] : undefined;
}

/** Whether an unnamed dependency would make the compiler forget the node's `?`, and so count `err` as an outport. */
export const wouldLoseGuard = ({ isGuarded, owner }: Instance): boolean =>
  isGuarded && !owner.file.release.has('unnamedDependencyKeepsGuard');
