// Which behaviour each library component has in which releases.
import type { ReleaseRange } from '../range.js';
import type { Release } from '../release.js';
import { listsName, type Shape, type Traits } from '../traits/index.js';
import { asking, computing, formatting, paddedArguments, printing, waiting } from './effects.js';
import { FUNCTIONS } from './functions.js';
import * as handlers from './handlers.js';
import { list, OPAQUE } from './message.js';
import { constant, copy, drop, ender, fanIn, lock, turn, waitGroup } from './plumbing.js';
import type { Behaviour, ProcessDefinition } from './process.js';
import { branch, firstSlot, matcher, race, router, selector, unwrap } from './routers.js';
import * as streams from './streams.js';

const single = (process: ProcessDefinition, holds?: Behaviour['holds']): Behaviour => ({ processes: [process], holds });

/**
 * A component that takes any one of n slots picks up messages in batches: up to n from each slot, and only one if no
 * other is ready in time.
 */
const batches =
  (port: string): Behaviour['mayHold'] =>
  (slots) => ({ [port]: slots });

const FAN_IN: Behaviour = { processes: [fanIn], mayHold: (slots) => ({ '>res': slots * slots - 1 }) };

/** Library names with blanks between them, or one shape in angle brackets. The last row that applies counts. */
type Row = readonly [names: string | `<${Shape}>`, behaviour: Behaviour, releases?: ReleaseRange];

const ROWS: readonly Row[] = [
  // What has no function and no row below asks the world outside.
  ['<all> <either>', single(asking())],
  // Only a picture without pixels fails to encode, which is taken not to happen.
  ['image.Encode', single(computing('image.Encode', () => OPAQUE))],
  ['io.ReadAllFile', single(asking(['res', 'handle'], [['err'], ['handle', 'err']]))],
  ['io.WriteAllFile', single(asking(['res'], [['err'], ['res', 'err']]))],
  ['os.Args', single(paddedArguments), '..0.38'],
  ['fmt.Print', single(printing(''))],
  ['fmt.Println', single(printing('\n'))],
  ['fmt.Printf', single(formatting)],
  ['time.After time.Delay', single(waiting)],

  ['Pass', { processes: [], wires: { data: 'res' } }],
  ['<constant>', { processes: constant }],
  ['<fan-out>', single(copy('data', 'data'))],
  ['<fan-in>', FAN_IN],
  ['<sink>', single(drop('data'))],
  ['<panic>', single(ender('panic'))],
  ['<exit>', single(ender('exit'))],
  ['<turn>', single(turn('done', 'res'))],
  ['<wait-group>', single(waitGroup)],
  ['<accumulator>', single(handlers.accumulator('upd last', 'cur'))],

  ['Cond', single(branch('data if', 'then else'))],
  ['If', single(branch('data', 'then else')), '..0.26'],
  ['If', single(branch('data', 'then else'), { data: 1 }), '0.34..'],
  ['<gate>', { processes: [branch('if', '#open'), lock('data', '#open', 'res')], holds: { if: 1 } }],
  ['<switch>', single(router)],
  ['<race>', { processes: [firstSlot('case'), race('data', 'case')], mayHold: batches('case') }],
  ['<select>', { processes: [firstSlot('if'), selector], mayHold: batches('if') }],
  ['Match', single(matcher)],
  ['Unwrap', single(unwrap)],

  ['ListToStream streams.FromList', single(streams.fromList('*'))],
  ['streams.FromString', single(streams.fromString)],
  ['streams.FromDict', single(streams.fromDict)],
  ['streams.Just', single(streams.just)],
  ['Range streams.Range', single(streams.range)],
  ['<array-stream>', single(streams.fromArray)],
  ['streams.Enumerate', single(streams.enumerate)],
  ['streams.Zip', single(streams.zipInTurn), '..0.32'],
  ['streams.Zip', single(streams.zipInStep), '0.33..'],
  ['streams.ZipMany', { processes: streams.zipMany }],
  ['streams.Product', { processes: streams.product }],
  ['List StreamToList lists.FromStream', single(streams.collector(list))],
  ['dicts.FromStream', single(streams.collector(streams.dictOf))],
  ['strings.Join', single(streams.joining)],
  ['image.New', single(streams.painting)],
  ['Wait streams.Wait', single(streams.streamEnd, { data: 1 })],
  ['streams.Wait', single(streams.streamEnd, { data: 2 }), '0.34..0.39'],

  ['errors.Must', handlers.MUST],
  ['errors.Lift', handlers.LIFT],
  ['Tap', handlers.PLAIN_TAP, '..0.31'],
  ['Tap', handlers.FORGIVING_TAP, '0.32..0.33'],
  ['Tap', handlers.TAP, '0.34..'],
  ['sync.Sync', handlers.SYNC],
  ['While', handlers.WHILE],
  ['<map>', handlers.FLAGGED_MAP, '..0.39'],
  ['<map>', handlers.MAP, '0.40..'],
  ['<for-each>', handlers.FLAGGED_FOR_EACH, '..0.39'],
  ['<for-each>', handlers.FOR_EACH, '0.40..'],
  ['<split>', handlers.FLAGGED_SPLIT, '..0.39'],
  ['<filter>', handlers.FLAGGED_FILTER, '..0.39'],
  ['<split> <filter>', handlers.SPLIT, '0.40..'],
  ['<reduce>', handlers.FLAGGED_REDUCE, '..0.39'],
  ['<reduce>', handlers.REDUCE, '0.40..'],
];

/** Traits are made once for each name and release, and once more for an overload that has another shape. */
const known = new Map<Traits, Behaviour | undefined>();

/** Undefined for a component that is private to the library. */
export function behaviourOf(release: Release, libraryName: string, traits: Traits): Behaviour | undefined {
  if (!known.has(traits)) known.set(traits, find(release, libraryName, traits));
  return known.get(traits);
}

function find(release: Release, libraryName: string, { shape }: Traits): Behaviour | undefined {
  const compute = FUNCTIONS[libraryName];
  if (compute && shape !== 'collector') return single(computing(libraryName, compute));
  const shapeName = `<${shape}>`;
  const isMeant = (names: string): boolean => names.includes(shapeName) || listsName(names, libraryName);
  return ROWS.findLast((row) => isMeant(row[0]) && release.isIn(row[2] ?? '..'))?.[1];
}
