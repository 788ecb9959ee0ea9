// How the standard library changed between releases, for findings that a change of release would mend.
import { LIBRARY, libraryOf, type LibraryEntity } from './library.js';
import { describeRange, type ReleaseRange } from './range.js';
import { RELEASES, type Release } from './release.js';

/** Each row lists the names that one job has had. */
const SUCCESSIONS = [
  ['Range', 'streams.Range'],
  ['Map', 'streams.Map'],
  ['Filter', 'streams.Filter'],
  ['Split', 'streams.Split'],
  ['Reduce', 'streams.Reduce'],
  ['Wait', 'streams.Wait'],
  ['For', 'streams.ForEach'],
  ['ListToStream', 'streams.FromList'],
  ['List', 'StreamToList', 'lists.FromStream'],
  ['ArrPortToStream', 'streams.FromArray'],
  ['Push', 'lists.Push', 'lists.Append'],
  ['Panic', 'runtime.Panic'],
  ['NewV2', 'New'],
  ['If', 'Cond'],
  ['Unwrap', 'Switch'],
  ['UnionWrapV1', 'UnionWrapV2', 'Union'],
  ['strconv.ParseNum', 'strconv.Atoi'],
  ['strconv.ParseNum', 'strconv.ParseInt'],
  ['strconv.ParseNum', 'strconv.ParseFloat'],
  ['os.LoadEnv', 'os/dotenv.LoadFrom'],
  ['IMapHandler', 'streams.IMapHandler'],
  ['IPredicate', 'streams.IPredicate'],
  ['IReduceHandler', 'IReducer', 'streams.IReducer'],
  ['IForEachHandler', 'ISideEffector', 'streams.ISideEffector', 'streams.IForEachHandler'],
];

/** `Eq`, `fmt.Println`, `os/dotenv.Load` */
export const libraryNameOf = (row: LibraryEntity): string =>
  row.package === 'builtin' ? row.name : `${row.package}.${row.name}`;

export function libraryEntity(release: Release, libraryName: string): LibraryEntity | undefined {
  const dot = libraryName.lastIndexOf('.');
  return libraryOf(release)
    .get(dot < 0 ? 'builtin' : libraryName.slice(0, dot))
    ?.get(libraryName.slice(dot + 1));
}

/** The entity that does the job of `libraryName` in a release: itself, or one that it was renamed to or from. */
export function counterpartIn(release: Release, libraryName: string): LibraryEntity | undefined {
  const names = [libraryName, ...SUCCESSIONS.filter((row) => row.includes(libraryName)).flat()];
  return names.map((name) => libraryEntity(release, name)).find((entity) => entity?.public);
}

/** The releases whose library has such an entity, in words that follow "Neva"; undefined if none has. */
export function releasesWithEntity(matches: (row: LibraryEntity) => boolean): string | undefined {
  const rows = LIBRARY.filter(matches);
  const runs: Release[][] = [];
  RELEASES.forEach((release, index) => {
    if (!rows.some((row) => release.isIn(row.releases))) return;
    const run = runs.at(-1);
    if (run && run.at(-1) === RELEASES[index - 1]) run.push(release);
    else runs.push([release]);
  });
  const described = runs.map((run) => {
    const last = run.at(-1) === RELEASES.at(-1) ? '' : run.at(-1)?.name;
    return describeRange(`${run[0]?.name}..${last}` as ReleaseRange);
  });
  return described.join(', and ') || undefined;
}

/** The component that converts one kind of type to another, by `from to`. `counterpartIn` gives its older names. */
export const CONVERTERS: Readonly<Record<string, string>> = {
  'int float': 'Float',
  'float int': 'Int',
  'int string': 'strconv.Itoa',
  'float string': 'strconv.FormatFloat',
  'bool string': 'strconv.FormatBool',
  'string int': 'strconv.Atoi',
  'string float': 'strconv.ParseFloat',
  'string bool': 'strconv.ParseBool',
  'string bytes': 'bytes.FromString',
  'bytes string': 'strings.FromBytes',
  'string error': 'errors.New',
  'list stream': 'streams.FromList',
  'dict stream': 'streams.FromDict',
  'stream list': 'lists.FromStream',
};

/** What to write in place of a component that went without a successor. */
export const SUBSTITUTES: Readonly<Partial<Record<string, string>>> = {
  Accumulator: 'fold a stream with `streams.Reduce`, or carry the value round a loop, as in `[first, next] -> current`',
  While: 'wire a loop: `[first, cond:then] -> step`, with a `Cond` node that decides after each step whether to go on',
};
