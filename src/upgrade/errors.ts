// Handles the `err` outports that library components have gained.
import { connect, flatten, into, port, type Connection, type Draft, type Receiver } from './draft.js';
import type { Scope } from './scope.js';

const PANIC = 'runtime.Panic';

/** Passes the errors on with `?` if the component has an `err` outport, and otherwise ends the program on them. */
export function handleNewErrors(draft: Draft, scope: Scope, hasErrorPort: boolean): void {
  const nodes = draft.nodes.map(({ node }) => node).filter(({ hasNewError }) => hasNewError);
  if (nodes.length === 0) return;
  const connections = draft.statements.flatMap((statement) => statement.connections);
  const soleReceivers = new Map(connections.flatMap((connection) => soleReceiverOf(connection)));

  // The compiler merges guards only with a connection that goes straight to `:err`. Beside any other, one is never read.
  const ownErrors = draft.contents().ports.filter(({ address }) => !address.node && address.port === 'err');
  if (hasErrorPort && ownErrors.every((receiver) => soleReceivers.has(receiver))) {
    for (const node of nodes) node.isGuarded = true;
    return;
  }

  const panic = scope.libraryNode(PANIC);
  const isPanic = (receiver: Receiver): boolean =>
    'address' in receiver && receiver.address.node?.component === panic.component;
  const known = [...soleReceivers].find(([receiver]) => isPanic(receiver))?.[1];
  const senders = nodes.map((node) => port(node, 'err'));
  if (known) known.senders.push(...senders);
  else draft.append({ ...connect('', into(port(draft.declare('panic', panic), 'data'))), senders });
}

function soleReceiverOf(connection: Connection): [Receiver, Connection][] {
  const [only, other] = flatten(connection.receivers);
  return only && !other ? [[only, connection]] : [];
}
