import { OPERATORS, type Operator } from '../forms.js';
import type { ReleaseRange } from '../range.js';
import { INNER_NODES } from './inner-nodes.js';
import type { PortName, Shape, Traits } from './traits.js';

/** Library names with blanks between them, what holds for them, and in which releases. A later row adds to an earlier. */
type Row = readonly [names: string, traits: Partial<Traits>, releases?: ReleaseRange];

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

const OPERATIONS: readonly Row[] = [
  ...Object.entries(OPERATORS).map(([operator, { component }]): Row => [
    component,
    { operation: operator as Operator },
  ]),
  ['Inc', { operation: 'increment' }],
  ['Dec', { operation: 'decrement' }],
  ['Neg', { operation: 'negate' }],
  ['Not', { operation: 'not' }],
  ['Ternary', { operation: 'ternary' }],
  ['Match', { operation: 'match' }],
  ['Lock', { operation: 'lock' }],
  ['Struct', { operation: 'struct' }],
  ['Field', { operation: 'field' }],
  ['Union', { operation: 'union' }],
  ['Len', { operation: 'length' }],
  ['lists.At', { operation: 'item-at' }],
  ['strings.Split', { operation: 'split-text' }],
  ['fmt.Printf', { operation: 'printf' }],
  ['Range streams.Range', { operation: 'range' }],
  ['streams.Just', { operation: 'stream-of-one' }],
  ['ListToStream streams.FromList', { operation: 'stream-of-items' }],
  ['streams.FromString', { operation: 'stream-of-characters' }],
];

const inport = (name: string): PortName => ({ direction: 'in', name });

const PORTS: readonly Row[] = [
  ['Cond Ternary Gate', { condition: 'if' }],
  ['If', { condition: 'data' }],
  ['Switch Race', { pairedPorts: [inport('case'), { direction: 'out', name: 'case' }] }],
  ['Select Match', { pairedPorts: [inport('if'), inport('then')] }],
  ['strings.Join', { alsoCollects: true }],
];

const EFFECTS: readonly Row[] = [
  ['fmt.Print fmt.Println fmt.Printf', { prints: true, writes: true }],
  ['io.WriteAll io.WriteAllFile io.Create os.RemoveAll', { writes: true, waits: true }],
  ['os.Mkdir os.MkdirAll os.Remove os.Rename os.Truncate', { writes: true }],
  ['time.After time.Delay fmt.Scanln http.Get io.ReadAll io.ReadAllFile io.Open os.ReadDir', { waits: true }],
];

const lacks = (workaround: string, types?: string[]): Partial<Traits> => ({ unimplemented: { types, workaround } });

const IMPLEMENTATIONS: readonly Row[] = [
  ['Filter streams.Filter', { handsDown: true }],
  ['streams.Split', { handsDown: true }, '0.40..'],
  ...INNER_NODES.map(([names, nodes, releases]): Row => [names, { innerNodes: nodes.split(' ') }, releases]),
  ['Add Sub Mul Div Gt Lt Ge Le Inc Dec Neg Len Slice strconv.ParseNum', { isPerType: true }],
  ['Inc', lacks('add `1.0` with `Add`', ['float'])],
  ['Dec', lacks('subtract `1.0` with `Sub`', ['float'])],
  ['Ge', lacks('compare with `Lt`, and send its result through `Not`', ['float', 'string'])],
  ['Le', lacks('compare with `Gt`, and send its result through `Not`', ['float', 'string'])],
  [
    'Len',
    lacks(
      "take the `Len` of a list: split a string at `''` with `strings.Split`, or collect the entries that `streams.FromDict` sends",
      ['dict', 'string'],
    ),
  ],
  ['Neg', lacks('subtract the number from zero with `Sub`'), '..0.35'],
  ['Slice', lacks('pick the items of a list with `lists.At`, or cut text with `strings.Split`'), '..0.35'],
  ['strconv.ParseNum', lacks('parse whole numbers with `strconv.ParseNum<int>`', ['float']), '..0.31'],
];

const KEYED_GET = {
  name: 'GetByKey',
  ports: '(dict dict<T>, key string) (res T, err error)',
  fault: 'gives its key the type of the values',
};
const LIST_SLICE = {
  name: 'SliceList',
  ports: '(data list<T>, from int, to int) (res list<T>)',
  fault: 'has an overload for lists that no wiring can select',
};

const RUNTIME_FUNCTIONS: readonly Row[] = [
  ['Lock', { runtimeFunction: 'lock' }],
  ['Cond', { runtimeFunction: 'cond' }],
  ['FanIn', { runtimeFunction: 'fan_in' }],
  ['FanOut', { runtimeFunction: 'fan_out' }],
  ['Ternary', { runtimeFunction: 'ternary' }],
  ['Select', { runtimeFunction: 'select' }],
  ['Race', { runtimeFunction: 'race' }, '0.34..'],
  ['time.Delay', { runtimeFunction: 'time_delay' }],
  ['Get', { runtimeFunction: 'get_dict_value', workingSignature: KEYED_GET }],
  ['Get', { runtimeFunction: 'get_dict_value_by_key' }, '0.40..'],
  ['Slice', { runtimeFunction: 'list_slice', workingSignature: LIST_SLICE }, '0.36..'],
];

export const ROWS: readonly Row[] = [
  SHAPES,
  ORDERS,
  LIFETIMES,
  OPERATIONS,
  PORTS,
  EFFECTS,
  IMPLEMENTATIONS,
  RUNTIME_FUNCTIONS,
].flat();

/** The traits that all components of some shapes have. */
// prettier-ignore
export const SHAPE_ROWS: readonly (readonly [readonly Shape[], Partial<Traits>])[] = [
  [['all', 'constant', 'fan-out'], { isOneForOne: true }],
  [['all', 'constant', 'fan-out', 'either'], { answersAtOnce: true }],
  [['all', 'constant', 'fan-out', 'either', 'condition', 'switch'], { keepsRate: true, neverRunsDry: true, isStateless: true }],
  [['some', 'race', 'gate', 'turn', 'transformer', 'tap', 'wrapper', 'map', 'for-each'], { keepsRate: true }],
  [['all', 'either', 'some', 'condition', 'switch', 'gate'], { isJoin: true }],
  [['either', 'condition', 'switch', 'race'], { isRouter: true }],
  [['fan-in'], { isStateless: true, takesAnyOf: 'data' }],
  [['race'], { isStateless: true, takesAnyOf: 'case' }],
  [['select'], { isStateless: true, takesAnyOf: 'if' }],
  [['source'], { neverRunsDry: true }],
  [['source', 'array-stream', 'combiner', 'split', 'filter'], { startsStreams: true }],
  [['collector', 'reduce'], { awaitsStreamEnd: true }],
  [['tap', 'wrapper', 'map', 'for-each', 'split', 'filter', 'reduce'], { hasHandler: true }],
  [['reduce'], { feedsBackTo: 'left' }],
];
