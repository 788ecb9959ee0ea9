import {
  clashesOn,
  concatMap,
  demandedSlotsOf,
  doubtsOf,
  groupBy,
  type Endpoint,
  type Network,
  type Port,
} from '../../semantic/index.js';
import { insert, replace, safeFix, unsafeFix } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { addressOf, sideOf } from '../support/show.js';
import { code, listOf } from '../support/words.js';
import { isCountedApart, sharedPortsOf } from './usage/repeated.js';

type Slotted = Endpoint & { readonly slot: number };

const bySlot = (uses: readonly Endpoint[]): Slotted[] =>
  uses.filter((use): use is Slotted => typeof use.slot === 'number').sort((a, b) => a.slot - b.slot);

/** The first use, of those sorted by slot, that comes after a hole. */
const afterHole = (uses: readonly Slotted[]): Slotted | undefined => uses.find(({ slot }, index) => slot !== index);

/** "slot 1", "slots 0 and 2 to 4" */
function describeMissing(uses: readonly Slotted[]): string {
  const gaps = uses.flatMap(({ slot }, index) => {
    const first = (uses[index - 1]?.slot ?? -1) + 1;
    if (slot - first > 2) return `${first} to ${slot - 1}`;
    return Array.from({ length: slot - first }, (_, offset) => String(first + offset));
  });
  const count = (uses.at(-1)?.slot ?? 0) + 1 - uses.length;
  return `${count > 1 ? 'slots' : 'slot'} ${listOf(gaps)}`;
}

/** Which use gets which slot. */
function movesFor(port: Port, uses: readonly Slotted[]): { use: Slotted; index: number }[] {
  const taken = new Set(uses.map(({ slot }) => slot));
  // Slots that ascend as they are written, such as 1, 2 and 3, were miscounted, so all of them move down.
  const isAscending = port.uses.every((use, index) => use === uses[index]);
  if (isAscending) return uses.flatMap((use, index) => (use.slot === index ? [] : { use, index }));
  // Otherwise some are mistyped. The others stay, for they may be paired with the slots of another port.
  const holes = [...uses.keys()].filter((slot) => !taken.has(slot));
  return uses.filter(({ slot }) => slot >= uses.length).map((use, stray) => ({ use, index: holes[stray] as number }));
}

function hole(port: Port, uses: readonly Slotted[], first: Slotted): Report {
  const moves = movesFor(port, uses);
  // With fewer slots than the component needs, a connection is missing.
  const isShort = uses.length < (demandedSlotsOf(port) ?? 0);
  const missing = describeMissing(uses);
  const renumbering = listOf(moves.map(({ use, index }) => `${code(`[${use.slot}]`)} to ${code(`[${index}]`)}`));
  const edits = moves.flatMap(({ use, index }) => (use.address?.slot ? replace(use.address.slot, String(index)) : []));
  return {
    span: first.span,
    message: `array ${sideOf(port)} ${code(addressOf(port))} skips ${missing}`,
    labels: moves.slice(1, 4).map(({ use, index }) => ({ span: use.span, message: `would be slot ${index}` })),
    hint: `slots count from 0 without gaps: ${isShort ? '' : `renumber ${renumbering}, or `}connect ${missing}`,
    // A slot's number is its meaning to the other side, so the renumbering needs a look.
    fix: isShort ? undefined : unsafeFix('Renumber the slots', edits),
  };
}

/** The slots are complete, but the compiler counts those of links without a port name by themselves. */
function miscounted(port: Port, uses: readonly Slotted[]): Report | undefined {
  const apart = uses.filter(isCountedApart);
  const [first] = apart;
  if (!first || !(afterHole(apart) ?? afterHole(uses.filter((use) => !isCountedApart(use))))) return undefined;
  const hasSameOutport = port.node.outports.length === 1 && port.node.port('out', port.name);
  const edits = apart.flatMap(({ address }) => (address?.node ? insert(address.node.end, `:${port.name}`) : []));
  return {
    span: first.span,
    message: `the compiler sees a hole in ${code(addressOf(port))}, because it counts the slots of a link without a port name apart`,
    hint: `write the port name: ${code(addressOf(port, first.slot))}${hasSameOutport ? '' : ', which ends the chain there'}`,
    fix: hasSameOutport ? safeFix('Write the port name', edits) : undefined,
  };
}

function holesIn(network: Network): Report[] {
  const reports = concatMap(sharedPortsOf(network), (port): Report[] => {
    const isInOrder = port.uses.every((use, index) => use.slot === index && !isCountedApart(use));
    if (!port.isArray || isInOrder || doubtsOf(network).has(port.node.isOwn ? port : port.node)) return [];
    const uses = bySlot(port.uses);
    // A slot that is repeated or left out has its own finding, and may be the missing one.
    if (uses.length < port.uses.length || clashesOn(port).length > 0) return [];
    const first = afterHole(uses);
    const report = first ? hole(port, uses, first) : miscounted(port, uses);
    return report ? [report] : [];
  });
  // In `a -> n[1] -> b` one number serves an inport and an outport, so both holes have one span.
  return reports.length < 2 ? reports : [...groupBy(reports, ({ span }) => span).values()].map(([report]) => report);
}

export default defineRule({
  id: 'array-port-hole',
  group: 'compile',
  severity: 'error',
  summary: 'The slots that a network uses on an array port are not 0 to n-1.',
  fix: 'safe',
  check: (file) => concatMap(file.networks, holesIn),
});
