import {
  doubtsOf,
  hasUnknownPart,
  hasWrongSlot,
  receiversOf,
  sendersOf,
  type Instance,
  type Network,
  type OverloadFailure,
} from '../../../semantic/index.js';

/** Whether the choice of an overload failed because of a fault that has a finding of its own. */
export function isOverloadFaultReportedElsewhere(
  network: Network,
  instance: Instance,
  failure: OverloadFailure,
): boolean {
  const { entity, writtenArgs, decl, parent, name } = instance;
  const mayOmitOne = writtenArgs.length === 0 && network.file.release.has('implicitAnyArgument');
  const isCountRight = (count: number): boolean => count === writtenArgs.length || (mayOmitOne && count === 1);
  if (entity?.overloads.every((overload) => !isCountRight(overload.decl.typeParams.length))) return true;
  if (
    decl.ref.name.text === network.component.name &&
    !decl.ref.qualifier &&
    network.file.release.has('refusesSelfReference')
  )
    return true;
  const hasUnknownType = [...failure.portTypes.map(({ type }) => type), ...writtenArgs].some(hasUnknownPart);
  if (parent) return !parent.callee || (hasUnknownType && failure.fitting.length > 0);

  const node = network.declared.get(name);
  if (!node || doubtsOf(network).has(node)) return true;
  const ports = [...node.inports, ...node.outports];
  if (ports.some(({ uses }) => uses.some(hasWrongSlot))) return true;
  if (failure.fitting.length === 0)
    return hasUnknownType && failure.portTypes.some(({ type }) => type.kind !== 'unknown' && hasUnknownPart(type));
  if (!node.isMentioned) return true;
  const isUnwired =
    node.inports.some(({ uses }) => uses.length === 0) ||
    (node.outports.length > 0 && node.outports.every(({ uses }) => uses.length === 0));
  const hasUnknownNeighbour = ports.some(({ direction, uses }) =>
    uses.some((use) => (direction === 'in' ? sendersOf(use) : receiversOf(use)).some((other) => !other.isResolved)),
  );
  return isUnwired || hasUnknownNeighbour || (hasUnknownType && failure.fitting.length > 1);
}
