import type { ReleaseRange } from '../range.js';
import type { Firing } from './firing.js';

/** Library names with blanks between them, what holds for them, and in which releases. A later row adds to an earlier. */
type Row = readonly [names: string, facts: Partial<Firing>, releases?: ReleaseRange];

const SHAPES: readonly Row[] = [
  ['Add Sub Mul Div Mod Pow Inc Dec Neg Not And Or Eq Ne Gt Ge Lt Le', { shape: 'all' }],
  ['BitAnd BitOr BitXor BitLsh BitRsh Ternary Match', { shape: 'all' }],
  ['Struct Field Union UnionWrapV1 UnionWrapV2 Int Float String Len Push Slice errors.New', { shape: 'all' }],
  ['lists.Push lists.Append lists.Prepend lists.Concat lists.FromArray bytes.FromString', { shape: 'all' }],
  ['strings.Split strings.Join strings.ToLower strings.ToUpper strings.FromBytes', { shape: 'all' }],
  ['strconv.Itoa strconv.FormatBool strconv.FormatInt strconv.FormatFloat', { shape: 'all' }],
  ['time.After io.Stdin io.Stdout io.Stderr os.Args os.Environ os.Getenv os.LookupEnv', { shape: 'all' }],
  ['os.ExpandEnv os.Clearenv os.Getpid os.Getppid os.TempDir', { shape: 'all' }],
  ['Lock time.Delay', { shape: 'all', forwards: true }],
  ['Pass', { shape: 'all', forwards: true, isWire: true }],
  ['New NewV2', { shape: 'constant' }],

  ['fmt.Println fmt.Print fmt.Printf fmt.Scanln Get Unwrap lists.At regexp.Submatch http.Get', { shape: 'either' }],
  ['strconv.ParseNum strconv.Atoi strconv.ParseBool strconv.ParseInt strconv.ParseFloat', { shape: 'either' }],
  ['io.ReadAll io.WriteAll io.Open io.Create io.Close os.LoadEnv', { shape: 'either' }],
  ['os/dotenv.Load os/dotenv.LoadFrom os/dotenv.LoadOverride os/dotenv.LoadFromOverride', { shape: 'either' }],
  ['os.Chdir os.Getwd os.Hostname os.Executable os.Setenv os.Unsetenv os.Mkdir os.MkdirAll', { shape: 'either' }],
  ['os.MkdirTemp os.CreateTemp os.ReadDir os.Remove os.RemoveAll os.Rename', { shape: 'either' }],
  ['os.Stat os.Lstat os.Truncate', { shape: 'either' }],
  ['Slice', { shape: 'either' }, '..0.31'],
  ['fmt.Println', { shape: 'all' }, '..0.31'],
  ['fmt.Print fmt.Scanln', { shape: 'all' }, '..0.33'],
  ['image.Encode io.ReadAllFile io.WriteAllFile', { shape: 'some' }],
  ['regexp.Submatch', { shape: 'some', needs: { err: ['regexp'] } }, '..0.36'],

  ['FanOut', { shape: 'fan-out', forwards: true }],
  ['FanIn', { shape: 'fan-in' }],
  ['Cond', { shape: 'condition', forwards: true }],
  ['If', { shape: 'condition' }],
  ['Switch', { shape: 'switch' }],
  ['Race', { shape: 'race', forwards: true }],
  ['Select', { shape: 'select' }],
  ['Gate', { shape: 'gate', forwards: true }],
  ['sync.Turn', { shape: 'turn', forwards: true, needs: { res: ['data'] } }],
  ['sync.WaitGroup', { shape: 'wait-group', needs: { sig: ['count'] } }],
  ['Accumulator', { shape: 'accumulator', needs: { cur: ['init'] } }],

  ['ListToStream streams.FromList streams.FromDict streams.FromString streams.Just', { shape: 'source' }],
  ['Range streams.Range', { shape: 'source' }],
  ['Range streams.Range', { overshoots: true }, '..0.36'],
  ['ArrPortToStream streams.FromArray', { shape: 'array-stream' }],
  ['streams.FromArray', { needs: { res: [] } }, '0.40..'],
  ['streams.Enumerate', { shape: 'transformer' }],
  ['streams.Zip streams.ZipMany streams.Product', { shape: 'combiner' }],
  ['List StreamToList lists.FromStream dicts.FromStream Wait streams.Wait image.New', { shape: 'collector' }],
  ['Del', { shape: 'sink' }],
  ['Panic runtime.Panic', { shape: 'panic' }],
  ['os.Exit', { shape: 'exit' }],

  ['Tap sync.Sync', { shape: 'tap', forwards: true }],
  ['errors.Must errors.Lift', { shape: 'wrapper' }],
  ['Map streams.Map', { shape: 'map' }],
  ['For streams.ForEach', { shape: 'for-each', forwards: true }],
  ['Split streams.Split', { shape: 'split' }],
  ['Filter streams.Filter', { shape: 'filter' }],
  ['Reduce streams.Reduce', { shape: 'reduce' }],
  ['Tap', { survivesErrors: true }, '0.32..0.33'],
  ['sync.Sync streams.ForEach', { survivesErrors: true }, '0.40..'],

  // `While` loops as long as its handler likes, and the others are private to the library.
  ['While Enrich First streams.IsFirst streams.Accumulate streams.Classify streams.Emit', { shape: 'unknown' }],
];

const ORDERS: readonly Row[] = [
  ['fmt.Printf', { order: ['tpl', 'args'] }],
  ['sync.WaitGroup', { order: ['count', 'sig'] }],
  ['Accumulator', { order: ['init', 'upd'] }],
  ['Reduce streams.Reduce', { order: ['init', 'data'] }],
  ['lists.FromArray', { order: ['port'] }],
  ['ArrPortToStream streams.FromArray', { order: ['port'] }, '..0.39'],
  ['Match', { order: ['data', 'if', 'then', 'else'] }, '..0.40'],
  ['Select', { order: ['if', 'then'] }, '..0.40'],
  ['Range', { order: ['sig', 'from', 'to'] }],
  ['streams.Range', { order: ['from', 'to'] }, '..0.36'],
  ['Push lists.Push', { order: ['data', 'lst'] }, '..0.36'],
  ['Ternary', { order: ['if', 'then', 'else'] }, '..0.36'],
  ['Union', { order: ['data', 'tag'] }, '..0.36'],
  ['lists.At', { order: ['data', 'idx'] }, '..0.36'],
  ['time.Delay', { order: ['dur', 'data'] }, '..0.36'],
  ['io.WriteAll', { order: ['filename', 'data'] }, '..0.36'],
  ['regexp.Submatch', { order: ['regexp', 'data'] }, '..0.36'],
  ['streams.Zip', { order: ['first', 'second'], drains: 'first' }, '..0.32'],
  ['streams.Zip', { order: ['left', 'right'] }, '0.33..0.36'],
  ['strings.Join', { order: ['data', 'sep'] }, '0.33..0.36'],
  ['strings.Split', { order: ['data', 'delim'] }, '..0.36'],
  ['strconv.FormatFloat', { order: ['data', 'fmt', 'prec', 'bits'] }, '..0.36'],
  ['strconv.FormatInt', { order: ['data', 'base'] }, '..0.36'],
  ['strconv.ParseFloat', { order: ['data', 'bits'] }, '..0.36'],
  ['strconv.ParseInt', { order: ['data', 'base', 'bits'] }, '..0.36'],
  ['And Or Gt Lt Mod', { order: ['left', 'right'] }, '..0.35'],
];

const LIFETIMES: readonly Row[] = [
  ['Reduce streams.Reduce', { serves: 1 }],
  ['For streams.ForEach', { serves: 2 }, '..0.39'],
  ['os.Args', { serves: 1 }, '..0.38'],
  ['streams.Zip streams.ZipMany', { serves: 1 }, '0.33..0.39'],
];

export const FIRING_ROWS: readonly Row[] = [...SHAPES, ...ORDERS, ...LIFETIMES];
