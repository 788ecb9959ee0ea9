// Helps the compiler to choose overloads. It reads a node's types off the text around it, and often misreads them.
import type { Direction, Network } from '../semantic/index.js';
import { flatten, interpose, type Address, type Draft, type DraftNode } from './draft.js';
import type { Scope } from './scope.js';

/** Declares a `Pass` node with the type of the overloaded node's inport or outport. */
type DeclarePass = (direction: Direction) => DraftNode | undefined;

/** `network` is the draft as the target reads it. False if every node has its overload, or cannot be helped. */
export function helpOverloads(draft: Draft, network: Network, scope: Scope): boolean {
  const helped = draft.nodes.map(({ node }) => {
    const failure = network.declared.get(node.name)?.instance?.overloadFailure;
    if (!failure) return false;
    const pass: DeclarePass = (direction) =>
      node.types && draft.declare('pass', scope.libraryNode('Pass', node.types[direction]));
    return failure.remaining.length > 1 ? showInputType(draft, node, pass) : endChains(draft, node, pass);
  });
  return helped.includes(true);
}

/** An overloaded neighbour gives no type, and a selector gives one only to a node that ends the chain. */
function showInputType(draft: Draft, node: DraftNode, declarePass: DeclarePass): boolean {
  const input = draft.contents().ports.find(({ address }) => address.node === node);
  if (input?.next && !input.endsChain) {
    input.endsChain = true;
    return true;
  }
  const pass = input && declarePass('in');
  if (pass) interpose(pass, input);
  return pass !== undefined;
}

/** The compiler compares an outport with the ends of its whole chain, so each chain must end at the next link. */
function endChains(draft: Draft, node: DraftNode, declarePass: DeclarePass): boolean {
  const isNode = (sender: Address | string): boolean => typeof sender !== 'string' && sender.node === node;
  const results = draft.contents().connections.filter(({ senders }) => senders.some(isNode));
  for (const { receivers } of results) {
    // A constant or selector cannot end a chain.
    const [first, ...others] = receivers;
    const pass = flatten(receivers).some((receiver) => 'text' in receiver) ? declarePass('out') : undefined;
    if (pass && first) interpose(pass, first, ...others);
  }
  const ends = results.flatMap(({ receivers }) => flatten(receivers));
  const chained = ends.flatMap((end) => ('address' in end && end.next && !end.endsChain ? end : []));
  for (const end of chained) end.endsChain = true;
  return chained.length > 0;
}
