import { freeSlotOf, hasWrongSlot, isMain, type Endpoint, type Network } from '../../semantic/index.js';
import { insert, remove, unsafeFix } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { errorIf } from '../support/severity.js';
import { addressOf, sideOf } from '../support/show.js';
import { code } from '../support/words.js';

function describe(network: Network, { address, port, slot, span, isLink }: Endpoint): Report {
  const name = code(addressOf(port));
  const side = sideOf(port);
  const free = port.isArray ? freeSlotOf(port) : undefined;
  const message = port.isArray
    ? `${name} is an array ${side}, so it needs a slot`
    : `${name} is not an array ${side}, so it ${slot === '*' ? 'cannot be bypassed' : 'has no slots'}`;
  const wanted = addressOf(port, free);
  if (isLink && port.direction === 'in') {
    return {
      span,
      message,
      notes: [{ message: 'the compiler overlooks this in the middle of a chain, and the node then cannot start' }],
      hint: `split the chain: end one connection with ${code(`-> ${wanted}`)} and start another`,
      severity: errorIf(isMain(network.component) && port.node.builtin !== undefined),
    };
  }
  if (slot === '*') return { span, message, hint: 'connect a plain port with `->`, and without `[*]`' };
  const brackets = { start: (address?.port ?? address?.node ?? span).end, end: span.end };
  const edit = port.isArray ? insert(span.end, `[${free}]`) : remove(brackets);
  return {
    span,
    message,
    hint: `write ${code(wanted)}`,
    fix: unsafeFix(port.isArray ? 'Add a slot' : 'Remove the slot', [edit]),
  };
}

export default defineRule({
  id: 'invalid-slot',
  group: 'compile',
  severity: 'error',
  summary: 'An array port is written without a slot, or a plain port with one.',
  fix: 'unsafe',
  *check(file) {
    for (const network of file.networks) {
      for (const { from, to } of network.edges) {
        if (hasWrongSlot(from)) yield describe(network, from);
        // Where both sides of a link are at fault, its outport has the finding.
        const isRepeat = (): boolean =>
          to.isLink &&
          to.node.outports.some(({ uses }) => uses.some((use) => use.address === to.address && hasWrongSlot(use)));
        if (hasWrongSlot(to) && !isRepeat()) yield describe(network, to);
      }
    }
  },
});
