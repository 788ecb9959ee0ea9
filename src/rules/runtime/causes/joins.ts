// A node whose inputs do not arrive in step.
import type { Diversion, Feed, Imbalance } from '../../../flow/index.js';
import { originOf } from '../../../semantic/index.js';
import type { Fix } from '../../../syntax/index.js';
import type { Note } from '../../rule.js';
import { chainPlaceOf } from '../../support/chain-places.js';
import { ConstantEdit } from '../../support/constant-edit.js';
import { NetworkEdit } from '../../support/network-edit.js';
import { typeText } from '../../support/show.js';
import { code, codeList, counted } from '../../support/words.js';
import type { Cause, Wordings } from './cause.js';
import {
  unquoted,
  feederOf,
  lastEndOf,
  noteOn,
  placeOf,
  receiverOf,
  senderOf,
  within,
  type Place,
} from '../../support/places.js';

const MERGE_BRANCHES =
  'merge branches that exclude each other with a fan-in, as in `[a, b] -> next`, which needs only one';

/** "`add:right` gets a message for each of 6 items, `add:left` for only 2" */
function counts({ plenty, scarce, round }: Imbalance): string {
  const [many, few] = [receiverOf(plenty.channel).name, receiverOf(scarce.channel).name];
  // A loop stalls on the first lap that lacks a message, so its count says nothing of how many were meant.
  if (round === 'lap')
    return `${many} gets a message on every lap, ${few} ${scarce.count === 1 ? 'only on the first' : scarce.count === 0 ? 'on none' : `on only ${scarce.count}`}`;
  if (round === 'message')
    return `${many} gets ${counted(plenty.count, 'message')}, ${few} ${scarce.count === 0 ? 'none' : `only ${scarce.count}`}`;
  return `${many} gets a message for each of ${counted(plenty.count, 'item')}, ${few} for ${scarce.count === 0 ? 'none' : `only ${scarce.count}`}`;
}

const inSourceOrder = (one: Feed, other: Feed): [Place, Place] =>
  [receiverOf(one.channel), receiverOf(other.channel)].sort((a, b) => a.span.start - b.span.start) as [Place, Place];

function branchNote({ scarce }: Imbalance, { router, missed, taken }: Diversion): Note {
  const [input, branch] = [receiverOf(scarce.channel), senderOf(missed)];
  const elsewhere = taken ? `not when ${senderOf(taken).name} does` : `and ${placeOf(router).name} drops messages`;
  return noteOn(branch, `${input.name} is fed only when ${within(branch, input)} sends, ${elsewhere}`);
}

function keepInStep({ plenty }: Imbalance, { missed }: Diversion): string {
  const [waiting, branch] = [receiverOf(plenty.channel), senderOf(missed)];
  const end = lastEndOf(plenty.channel);
  const sender = end && originOf(end).sender;
  if (sender?.node.form.kind === 'constant')
    return `send ${waiting.name} a ${code(waiting.scope.network.textOf(sender.span))} that is triggered from ${within(branch, waiting)}, so that it comes only on that branch`;
  return `route the message for ${waiting.name} by the same decision, with a \`Cond\` or \`Race\` of its own, and send the other branch to a \`Del\``;
}

function skippedRounds(fault: Imbalance & { readonly diversion: Diversion }): Cause {
  const { join, plenty, diversion } = fault;
  const place = receiverOf(plenty.channel);
  if (diversion.router === join) {
    const message = `after a \`false\`, the message at ${place.name} stays and waits for a \`true\``;
    return {
      rule: 'slipping-pair',
      place,
      message,
      hint: 'to drop it instead, use a `Cond` and send its `else` to a `Del`',
    };
  }
  return {
    rule: 'slipping-pair',
    place,
    message: counts(fault),
    hint: keepInStep(fault, diversion),
    notes: [branchNote(fault, diversion)],
  };
}

/** How to have a value that is sent once at hand in every round. */
function carry({ scarce, round }: Imbalance): string {
  const to = lastEndOf(scarce.channel);
  const receiver = receiverOf(scarce.channel);
  const end = round === 'item' ? "at the stream's end" : round === 'lap' ? 'when the loop ends' : 'after the last';
  const control = `a \`true\` for each ${round} that needs the value and a \`false\` ${end}`;
  // An operand or a trigger has no address that could be written into a connection.
  if (!to?.address)
    return `carry it round: pass the value through a \`Cond\` whose \`then\` also leads back to its own \`data\`, and send its \`if\` ${control}`;
  const type = to.port.type.kind === 'unknown' ? 'any' : typeText(to.port.type);
  const edit = new NetworkEdit(receiver.scope.network);
  const keep = edit.addNode('keep', `Cond<${type}>`);
  const again = edit.addNode('again', `Pass<${type}>`);
  const wiring = [
    `[${unquoted(feederOf(scarce.channel))}, ${again}] -> ${keep}:data`,
    `${keep}:then -> [${unquoted(receiver.name)}, ${again}]`,
    `${keep}:else -> ${edit.addNode('del', 'Del')}`,
  ];
  return `carry it round: declare ${codeList(edit.addedNodes)}, write ${codeList(wiring)}, and send ${code(`${keep}:if`)} ${control}`;
}

/** Moves a constant from the fan-out that triggers it once to the connection that feeds the other input. */
function retrigger({ join, plenty, scarce }: Imbalance): Fix | undefined {
  const { network } = join.scope;
  const [often, once] = [plenty, scarce].map(({ channel }) => lastEndOf(channel));
  if (often?.node !== join.node || once?.node !== join.node || often.isLink) return undefined;
  const [target, written] = [often, once].map(({ span }) => chainPlaceOf(network, span));
  const edit = new ConstantEdit(network);
  if (!target || !written || once.edge.from.node.form.kind !== 'constant' || !edit.dropConstant(once)) return undefined;
  const branches = `${network.textOf(often.span)}, ${network.textOf(written.holder)}`;
  edit.replace(often.span, target.kind === 'fan' ? branches : `[${branches}]`);
  return edit.fix(`Trigger ${code(network.textOf(once.edge.from.span))} in every round`);
}

export const JOINS: Wordings<
  | 'one-shot'
  | 'skipped-rounds'
  | 'doubled-rounds'
  | 'stale-message'
  | 'joined-branches'
  | 'exclusive-branches'
  | 'back-pressure'
  | 'full-loop'
  | 'receive-order'
> = {
  'one-shot': (fault) => {
    const { join, plenty, scarce, isConstant } = fault;
    const place = receiverOf(scarce.channel);
    const turn = `send to ${place.name} after every message that ${placeOf(join).name} lets through`;
    const trigger = `send it again each time: trigger ${senderOf(scarce.channel).name} from ${feederOf(plenty.channel)}`;
    return {
      rule: 'one-shot-input',
      place,
      message: counts(fault),
      hint: join.traits.shape === 'turn' ? turn : isConstant ? trigger : carry(fault),
      fix: isConstant ? retrigger(fault) : undefined,
      notes: [
        noteOn(receiverOf(plenty.channel), `${placeOf(join).name} uses up a message of each input in every round`),
      ],
    };
  },

  'skipped-rounds': skippedRounds,

  'stale-message': (fault) => ({
    ...skippedRounds(fault),
    message: `${placeOf(fault.join).name} pairs messages of different rounds, because ${receiverOf(fault.plenty.channel).name} is fed in every round and ${receiverOf(fault.scarce.channel).name} only in some`,
  }),

  'doubled-rounds': ({ plenty, scarce, fanIn }) => {
    const [place, merge] = [receiverOf(plenty.channel), placeOf(fanIn)];
    return {
      rule: 'slipping-pair',
      place,
      message: `${place.name} gets ${counted(plenty.count, 'message')} and ${receiverOf(scarce.channel).name} only ${scarce.count}, because ${within(merge, place)} merges senders that both send in every round`,
      hint: `let one sender of ${merge.name} send in each round; a seed must come only once, from what starts the loop and not from each item`,
      notes: [noteOn(merge, 'a fan-in passes on every message of every sender')],
    };
  },

  'joined-branches': ({ join, plenty, scarce, router }) => {
    const [other, place] = inSourceOrder(plenty, scarce);
    const [divider, many, few] = [placeOf(router), receiverOf(plenty.channel), receiverOf(scarce.channel)];
    return {
      rule: 'joined-branches',
      place,
      message: `${placeOf(join).name} needs ${other.name} and ${place.name}, but each message of ${within(divider, place)} feeds only one of them`,
      hint: MERGE_BRANCHES,
      notes: [
        noteOn(
          many,
          `${many.name} gets ${counted(plenty.count, 'message')}, and ${few.name} ${scarce.count || 'none'}`,
        ),
      ],
    };
  },

  'exclusive-branches': ({ join, plenty, scarce, router }, context) => {
    const [first, place] = inSourceOrder(plenty, scarce);
    const divider = placeOf(router);
    return {
      rule: context.deadlockOr('joined-branches'),
      place,
      message: `${placeOf(join).name} needs ${first.name} and ${place.name}, but ${within(divider, place)} feeds only one of them`,
      hint: MERGE_BRANCHES,
      notes: [noteOn(divider, `${divider.name} sends each message one way only`)],
    };
  },

  'back-pressure': ({ join, blocked, awaited, isStream }) => {
    const [place, other, node] = [receiverOf(blocked), receiverOf(awaited), placeOf(join).name];
    return {
      rule: 'back-pressure',
      place,
      message: isStream
        ? `the stream backs up at ${place.name}, because ${node} waits for the end of that same stream`
        : `messages back up at ${place.name}, and hold up the one that ${node} needs on ${other.name}`,
      hint: isStream
        ? 'collect the items into a list first, and make a new stream of it once the other message is there'
        : `feed ${place.name} and ${other.name} in step, or let ${other.name} come first`,
      notes: [
        noteOn(other, `${other.name} waits${isStream ? ' for the end of the stream' : ''}, and wires hold no messages`),
      ],
    };
  },

  'full-loop': ({ fanIn, entry }) => {
    const place = placeOf(fanIn);
    const source = entry ? feederOf(entry) : 'what comes from outside';
    return {
      rule: 'back-pressure',
      place,
      message: `the loop through ${place.name} fills up, until each of its nodes holds a message that the next cannot take`,
      hint: `keep one message in the loop at a time: let ${source} in only when the one before has left, and send only one on for each that comes round`,
      notes: [{ message: 'wires hold no messages, so a loop has room for no more than it has nodes' }],
    };
  },

  'receive-order': ({ join, blocked, awaited }) => {
    const [place, first] = [receiverOf(blocked), receiverOf(awaited)];
    return {
      rule: 'receive-order',
      place,
      message: `${placeOf(join).name} reads ${first.name} first, but that is not fed until ${place.name} has taken its message`,
      hint: `feed ${first.name} no later than ${place.name}, or put a node that can hold the early message, such as a \`Lock\`, in front of ${place.name}`,
      notes: [noteOn(senderOf(blocked), `${senderOf(blocked).name} does nothing else until this message is taken`)],
    };
  },
};
