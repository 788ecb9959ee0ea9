// What code must change when a library entity has changed. `history.ts` has the names that an entity has had.
import { counterpartIn, libraryEntity } from './history.js';
import type { LibraryEntity } from './library.js';
import type { Release } from './release.js';

type ByName = Readonly<Record<string, string>>;

/** Each part holds only where the two releases do differ in it. A new `err` outport shows in the signatures alone. */
export interface Migration {
  /** The later names of ports and struct fields, by their earlier names. */
  readonly inports?: ByName;
  readonly outports?: ByName;
  readonly fields?: ByName;
  /** For each inport that came later, the literal that keeps the earlier behaviour. */
  readonly newInports?: ByName;
  /** An inport that only started a round, and went. */
  readonly droppedTrigger?: string;
  /** It was split into one entity for each base type. */
  readonly successorByType?: ByName;
}

const SIDES = { first: 'left', second: 'right' };

/** Earlier library names with blanks between them, and what changed for them. */
const ROWS: readonly (readonly [names: string, migration: Migration])[] = [
  ['Del Panic', { inports: { msg: 'data' } }],
  ['New NewV2 Struct', { outports: { msg: 'res' } }],
  ['Lock ArrPortToStream streams.Product time.Delay os.Args image.Encode', { outports: { data: 'res' } }],
  ['fmt.Print fmt.Println io.WriteAll', { outports: { sig: 'res' } }],
  ['IForEachHandler ISideEffector ITapHandler', { outports: { sig: 'res', '': 'res' } }],
  ['http.Get', { outports: { resp: 'res' } }],
  ['streams.Zip', { inports: SIDES, outports: { data: 'res' } }],
  ['streams.ZipResult', { fields: SIDES }],
  ['Range', { droppedTrigger: 'sig' }],
  ['strings.Join', { newInports: { sep: "''" } }],
  [
    'strconv.ParseNum',
    { successorByType: { int: 'strconv.Atoi', float: 'strconv.ParseFloat' }, newInports: { bits: '64' } },
  ],
];

export const migrationOf = (libraryName: string): Migration =>
  ROWS.find(([names]) => names.split(' ').includes(libraryName))?.[1] ?? {};

/** What takes the place of an entity in a later release. `baseType` is that of its first type argument. */
export function successorOf(release: Release, libraryName: string, baseType?: string): LibraryEntity | undefined {
  const byType = migrationOf(libraryName).successorByType?.[baseType ?? ''];
  const own = libraryEntity(release, libraryName);
  return (!own && byType && libraryEntity(release, byType)) || counterpartIn(release, libraryName);
}
