// A message that never comes: a loop without a seed, a branch that is not taken, a stream without an end.
import type { Channel, Diversion, Run, Unit } from '../../../flow/index.js';
import { isUnknown } from '../../../releases/behaviour/index.js';
import type { Note } from '../../rule.js';
import { nameIn } from '../../support/library.js';
import { code, counted } from '../../support/words.js';
import type { Cause, Context, Wordings } from './cause.js';
import { describeLoop } from './dead-loop.js';
import { handlerOf, noteOn, placeOf, receiverOf, senderOf, showMessage, within } from '../../support/places.js';

const MAX_INPUTS = 4;

const NEWER_STREAMS = 'or move to a release whose streams end with `Close`';

/** Whether what goes this way is thrown away. */
function isDropped(channel: Channel | undefined, depth = 0): boolean {
  const unit = channel?.receiver?.unit;
  if (!unit || unit.traits.shape === 'sink' || channel.wires.at(-1)?.unconnected) return true;
  const next = unit.traits.shape === 'fan-in' && depth < 8 ? unit.sockets.out[0]?.wires[0]?.channel : undefined;
  return next !== undefined && isDropped(next, depth + 1);
}

/** What a router was last sent, where that is known and not written right there. */
function lastInputsOf(router: Unit, { state }: Run): Note[] {
  const deciding = router.sockets.in.filter(({ name }) => name === (router.traits.condition ?? name));
  return deciding
    .flatMap(({ wires }) => wires.slice(0, MAX_INPUTS))
    .flatMap(({ channel }) => {
      const packet = channel && state.taken[channel.id];
      const form = packet?.sender.process.unit.node.form;
      if (!packet || isUnknown(packet.message) || (form?.kind === 'constant' && form.syntax.kind !== 'const-name'))
        return [];
      const place = receiverOf(packet.channel);
      return noteOn(
        place,
        `the ${packet.number > 1 ? 'last' : 'only'} message at ${place.name} is ${code(showMessage(packet.message))}`,
      );
    });
}

function untakenBranch({ router, missed, taken }: Diversion, { effect, release, run, deadlockOr }: Context): Cause {
  const [wanted, node] = [senderOf(missed), placeOf(router).name];
  const other = taken && senderOf(taken);
  if (router.traits.shape === 'wrapper') {
    const message = `${wanted.name} never sends, for its handler cannot fail`;
    return { rule: deadlockOr('possible-deadlock'), place: wanted, message, hint: 'wait for `res` instead' };
  }
  if (effect === 'always' || !other || !isDropped(taken)) {
    const count = run.state.count(missed);
    const instead = other
      ? `every ${count > 0 ? 'other ' : ''}message of ${node} leaves by ${other.name}`
      : `${node} lets no ${count > 0 ? 'further ' : ''}message through`;
    return {
      rule: deadlockOr('dropped-outcome'),
      place: wanted,
      message: `${wanted.name} ${count > 0 ? `sends only ${counted(count, 'message')}` : 'never sends'}, because ${instead}`,
      hint: `correct what ${node} ${router.traits.shape === 'either' ? 'is sent' : 'decides on'}, or let the way that it does take lead on as well`,
      notes: lastInputsOf(router, run),
    };
  }
  return {
    rule: 'dropped-outcome',
    place: other,
    message: `${other.name} is thrown away, and only ${wanted.name} leads on`,
    hint: `send ${other.name} to a ${code(nameIn(release, 'runtime.Panic'))} node, or merge it with ${wanted.name} in a fan-in`,
  };
}

export const SILENCES: Wordings<
  | 'unseeded-loop'
  | 'untaken-branch'
  | 'unanswered'
  | 'overanswered'
  | 'short-group'
  | 'silence'
  | 'diverted-end'
  | 'empty-stream'
  | 'endless-stream'
  | 'missing-first-item'
  | 'second-job'
> = {
  'unseeded-loop': ({ loop, seed }, { deadlockOr }) => {
    const steps = loop.flatMap(({ wires }) =>
      wires.reverse().flatMap(({ scope, edge }) => (edge ? { scope, network: scope.network, to: edge.to } : [])),
    );
    const { entry, notes, ...words } = describeLoop(steps);
    if (seed)
      notes.push(noteOn(senderOf(seed), `only ${senderOf(seed).name} could start the loop, and it has not sent yet`));
    const place = { scope: entry.scope, file: entry.network.file, span: entry.to.span, name: '' };
    return { rule: deadlockOr('possible-deadlock'), place, notes, ...words };
  },

  'untaken-branch': untakenBranch,

  unanswered: ({ host, asked, answered, diversion }) => {
    const [node, handler] = [placeOf(host), handlerOf(host)];
    const tally =
      answered === 0
        ? `${handler.name} does not answer its first call`
        : `${handler.name} answers only ${answered} of ${counted(asked, 'call')}`;
    const notes = [noteOn(node, `${node.name} waits for exactly one answer to each call`)];
    const lost = diversion?.taken && senderOf(diversion.taken);
    if (!diversion || !lost)
      return {
        rule: 'dropped-outcome',
        place: handler,
        message: tally,
        hint: `let ${handler.name} send one message for each that it gets`,
        notes,
      };
    const filter = host.traits.shape === 'map' ? '; to leave items out, filter the stream first' : '';
    return {
      rule: 'dropped-outcome',
      place: lost,
      message: `${tally} by ${within(node, lost)}, because a message on ${lost.name} leads to no answer`,
      hint: `answer on that branch too, and merge it with ${senderOf(diversion.missed).name} in a fan-in${filter}`,
      notes,
    };
  },

  overanswered: ({ host, asked, answered }) => ({
    rule: 'slipping-pair',
    place: handlerOf(host),
    message: `${handlerOf(host).name} sends ${counted(answered, 'answer')} for ${counted(asked, 'call')} by ${placeOf(host).name}`,
    hint: `let ${handlerOf(host).name} send exactly one message for each that it gets: a fan-in passes on those of all its senders`,
  }),

  'short-group': ({ group, wanted, signals }, { deadlockOr }) => ({
    rule: deadlockOr('possible-deadlock'),
    place: receiverOf(group.sockets.in[0]?.wires[0]?.channel as Channel),
    message: `${placeOf(group).name} waits for ${counted(wanted, 'signal')}, but ${signals.count === 0 ? 'none comes' : `only ${signals.count} ${signals.count === 1 ? 'comes' : 'come'}`}`,
    hint: `lower the count, or connect the missing senders to ${receiverOf(signals.channel).name}`,
  }),

  silence: ({ channel, isEndless }, { deadlockOr }) => ({
    rule: deadlockOr('possible-deadlock'),
    place: senderOf(channel),
    message: `${senderOf(channel).name} never sends${isEndless ? ', although the work goes on without end' : ''}`,
    hint: isEndless ? 'check the condition that should end the loop' : `check what ${senderOf(channel).name} waits for`,
  }),

  'diverted-end': ({ router, missed, taken }) => {
    const [place, node, { shape }] = [senderOf(missed), placeOf(router).name, router.traits];
    const message =
      shape === 'filter'
        ? `${node} rejects the last item, and in this release it then sends nothing`
        : `the end of the stream ${taken ? `leaves by ${senderOf(taken).name}` : 'is dropped'} and never by ${place.name}, where it is awaited`;
    const hint =
      shape === 'filter' || shape === 'split'
        ? `make the choice inside the handler of one loop over the whole stream, ${NEWER_STREAMS}`
        : `let the end of the stream through to ${place.name} whatever the items are, or wait for it before ${node}`;
    return { rule: 'lost-stream-end', place, message, hint };
  },

  'empty-stream': ({ source }) => ({
    rule: 'lost-stream-end',
    place: placeOf(source),
    message: `${placeOf(source).name} has no items, and in this release an empty stream sends nothing`,
    hint: 'route empty input past the stream, straight to what comes after its end',
  }),

  'endless-stream': ({ source }) => ({
    rule: 'lost-stream-end',
    place: placeOf(source),
    message: `the bounds of ${placeOf(source).name} are equal, and in this release it then counts down without end`,
    hint: 'give it different bounds; the upper one is left out',
  }),

  'missing-first-item': ({ unit }) => ({
    rule: 'lost-stream-end',
    place: placeOf(unit),
    message: `${placeOf(unit).name} starts only at the item with index 0, and that one went another way`,
    hint: `make the choice inside the handler of one loop over the whole stream, ${NEWER_STREAMS}`,
  }),

  'second-job': ({ unit }) => {
    const { serves = 1, shape } = unit.traits;
    const job = shape === 'all' ? 'request' : 'stream';
    return {
      rule: 'single-use-node',
      place: placeOf(unit),
      message: `${placeOf(unit).name} serves only ${serves === 1 ? `one ${job}` : `a few ${job}s`} and then stalls, but it is given more`,
      hint:
        shape === 'reduce'
          ? 'give each stream a node of its own; or, where that is not possible, keep the total in a loop of your own, seeded anew for each stream'
          : `give each ${job} a node of its own, or do this work once and pass its result on`,
    };
  },
};
