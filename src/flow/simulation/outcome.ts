// How a run ends.
import { isKind, OPAQUE, type Ending, type Message } from '../../releases/behaviour/index.js';
import { itemsOf, type Event } from './history.js';
import type { Run } from './search.js';
import type { State } from './state.js';

/** The events that can end a run. Several can race, and then each may be the first. */
export function endingsOf({ events, endedAt = Infinity }: State): Event[] {
  const endings: Event[] = [];
  for (let link = events; link && link.item.step.serial >= endedAt; link = link.previous) {
    if (link.item.crash || link.item.step.action.kind === 'end') endings.push(link.item);
  }
  if (endings.length < 2) return endings;
  return endings.reverse().filter(({ step }) => step.time === endings[0]?.step.time);
}

export const endingOf = ({ step, crash }: Event): Ending | 'crash' =>
  crash ? 'crash' : (step.action.messages[0] as Ending);

/** Whether the program ends as it is meant to, at `:stop` or by `os.Exit`. */
export const isOrderly = (event: Event): boolean => endingOf(event) === 'stop' || endingOf(event) === 'exit';

export const hangs = ({ close, state }: Run): boolean => close === 'settled' && state.endedAt === undefined;

export const fails = (run: Run): boolean => hangs(run) || endingsOf(run.state).some(({ crash }) => crash);

/**
 * Whether no input may lead to this run. Each question about an unknown is answered without regard to the others, so a
 * run that asks two things of one unknown may assume both `x > 5` and `x < 3`.
 */
export function isDoubtful({ decisions }: State): boolean {
  if (!decisions) return false;
  const questions = new Map<Message | string, string>();
  for (const { condition, key, holds } of itemsOf(decisions)) {
    if (condition === OPAQUE || !isKind(condition, 'unknown')) return true;
    const [operation] = condition.names;
    const [subject, other] = condition.items;
    // Whether an input fails is independent of what it gives.
    if (operation === 'fails' && isSource(subject as Message)) continue;
    // An unknown differs from any number of constants at once, but it has only so many tags.
    const isPlain = operation === 'Eq' && typeof other !== 'object' && isSource(subject as Message);
    if (isPlain && !holds) continue;
    for (const source of sourcesOf(condition)) {
      const question = `${key}`;
      if ((questions.get(source) ?? question) !== question) return true;
      questions.set(source, question);
    }
  }
  return false;
}

/** An input, or a part of one. */
const isSource = (message: Message): boolean =>
  isKind(message, 'unknown') &&
  (message.names[0] === 'input' ||
    (message.names[0]?.startsWith('.') === true && isSource(message.items[0] as Message)));

const spell = (source: Message): string =>
  typeof source === 'object' ? `${source.names[0]}(${source.items.map(spell).join()})` : String(source);

/** What parsing makes of a text is as free as the text, once it has succeeded. */
function sourcesOf(message: Message): string[] {
  if (typeof message !== 'object') return [];
  if (isSource(message)) return [spell(message)];
  const sources = message.items.flatMap(sourcesOf);
  return message.names[0] === 'fails' ? sources.map((source) => `fails ${source}`) : sources;
}
