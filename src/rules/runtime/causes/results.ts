// What spoils the result of a program that ends.
import type { Channel, Fault, Placement, Unit } from '../../../flow/index.js';
import { releasesWith, type Release } from '../../../releases/index.js';
import { nameIn } from '../../support/library.js';
import { code, listOf } from '../../support/words.js';
import type { Wordings } from './cause.js';
import { handlerOf, noteOn, placeOf, receiverOf, senderOf, within, type Place } from '../../support/places.js';

/** A writer, or the node that holds it, in the innermost component on the way to `:stop`. */
function holderOf(writer: Unit, stop: Channel): Place {
  const scopes = new Set(stop.wires.map(({ scope }) => scope));
  let at: Placement = writer;
  while (!scopes.has(at.scope) && at.scope.placement) at = at.scope.placement;
  return placeOf({ ...at, instance: undefined });
}

function awaitHint(
  { writers, stop, host, isAwaitedByHost, isRepeated }: Fault<'pending-output'>,
  release: Release,
): string {
  const [end, writer] = [receiverOf(stop), writers[0] as Unit];
  if (!host && isRepeated)
    return `${end.name} follows the first result of ${within(placeOf(writer), end)}, which is sent more than one message: send it only one, or count its results with a \`sync.WaitGroup\``;
  if (!host)
    return `chain the work so that ${end.name} comes after ${within(holderOf(writer, stop), end)}, or join the branches before it with a \`Lock\` or a \`sync.WaitGroup\``;
  const node = within(placeOf(host), end);
  if (host.traits.shape === 'reduce' && !release.has('reduceAwaitsLastAnswer'))
    return `print in a \`streams.ForEach\` node before ${node}, and only compute in the reducer`;
  if (!isAwaitedByHost)
    return `let ${handlerOf(host).name} answer only after ${placeOf(writer).name} has: chain the two, or join them with a \`Lock\``;
  return `send the stream that leaves ${node} to a ${code(nameIn(release, 'streams.Wait'))} node, and let ${end.name} wait for that`;
}

const MAX_NOTES = 8;

const excerpt = (text: string): string => code(JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text));

export const RESULTS: Wordings<
  'pending-output' | 'cut-stream' | 'overtaken-items' | 'race' | 'wrapped-operand' | 'spinning-reducer' | 'slow-reducer'
> = {
  'pending-output': (fault, { release }) => {
    const { writers, stop } = fault;
    const place = receiverOf(stop);
    const names = [...new Set(writers.map((writer) => within(holderOf(writer, stop), place)))].sort();
    const late = new Map(writers.map(placeOf).map((writer) => [writer.span, writer]));
    return {
      rule: 'unawaited-effect',
      place,
      message: `the program can stop before ${listOf(names)} ${names.length > 1 ? 'have' : 'has'} finished, so output may be lost`,
      hint: awaitHint(fault, release),
      notes: [...late.values()].slice(0, MAX_NOTES).map((writer) => noteOn(writer, `${writer.name} is not waited for`)),
    };
  },

  'cut-stream': ({ stream, stop }, { release }) => {
    const place = receiverOf(stop);
    const wait = `put a ${code(nameIn(release, 'streams.Wait'))} node before ${place.name}`;
    return {
      rule: 'unawaited-stream',
      place,
      message: `the stream from ${within(senderOf(stream), place)} ends the program before its last item, so output is lost`,
      hint: `handle the items in a ${code(nameIn(release, 'streams.ForEach'))} node, and ${wait}`,
    };
  },

  'overtaken-items': ({ fanIn, consumer }, { release }) => {
    const [place, waiter] = [placeOf(fanIn), receiverOf(consumer)];
    return {
      rule: 'lost-stream-end',
      place,
      message: `the end of the stream can overtake items at ${place.name}, so ${within(waiter, place)} may miss them`,
      hint: release.has('unionStreams')
        ? 'use `streams.Map`, or let one message in at a time: put a `sync.Turn` before the ways divide, and send what the fan-in sends to its `done` too'
        : `use ${code(nameIn(release, 'streams.Map'))}, so that all items take the same way`,
      notes: [noteOn(waiter, `${waiter.name} takes the stream for finished at its end`)],
    };
  },

  race: ({ fanIn, early, late, printed }) => {
    const place = placeOf(fanIn);
    const [first, second] = [senderOf(late), senderOf(early)];
    return {
      rule: 'message-race',
      place,
      message: `${within(first, place)} and ${within(second, place)} race to ${place.name}, and what the program prints depends on which is first`,
      hint: `make one wait for the other: send the later one through a \`Lock\` that the earlier one opens, or trigger it from there`,
      notes: [
        noteOn(first, `if ${first.name} is first, it prints ${excerpt(printed[0])}`),
        noteOn(second, `if ${second.name} is first, it prints ${excerpt(printed[1])}`),
      ],
    };
  },

  'wrapped-operand': ({ unit, channel, fanIn }, { release }) => {
    const place = receiverOf(channel);
    const isOperand = unit.traits.operation === '==' || unit.traits.operation === '!=';
    return {
      rule: 'wrapped-operand',
      place,
      message: `what ${place.name} gets matches nothing in Neva ${release.name}, because it has passed ${within(placeOf(fanIn), place)}`,
      hint: isOperand
        ? 'swap the operands, as the left one may have passed a fan-in; or compute the value anew first, for instance by adding `0`'
        : `give each sender a node of its own and merge what those send, or compute the value anew before ${place.name}`,
      notes: [noteOn(placeOf(fanIn), `a fan-in of Neva ${releasesWith('fanInWraps')} sends each message in a wrapper`)],
    };
  },

  'spinning-reducer': ({ host }) => ({
    rule: 'spinning-reducer',
    place: handlerOf(host),
    message: `${handlerOf(host).name} answers without waiting for \`:right\`, so ${placeOf(host).name} spins and its result is chance`,
    hint: 'let each answer wait for an item: send `:left` to the `data` of a `Lock`, and `:right` to its `sig`',
    notes: [{ message: '`Reduce` sends each answer straight back to `:left`' }],
  }),

  'slow-reducer': ({ host, culprit }) => {
    const [place, slow] = [handlerOf(host), placeOf(culprit)];
    const { waits } = culprit.traits;
    return {
      rule: 'slow-reducer',
      place,
      message: `${place.name} ${waits ? 'waits for' : 'answers through'} ${slow.name}, so the result of ${placeOf(host).name} may miss the last items`,
      hint: waits
        ? `do the slow work in a \`streams.Map\` node before ${placeOf(host).name}, and only compute in the reducer`
        : `pick the answer with a \`Ternary\` or a \`Match\`, which poll nothing, or branch in a \`streams.Map\` node before ${placeOf(host).name}`,
      notes: [
        noteOn(slow, waits ? `${slow.name} can take long` : `${slow.name} polls its senders, which can take longer`),
        { message: 'once its stream has closed, `Reduce` waits only about a millisecond for an answer' },
      ],
    };
  },
};
