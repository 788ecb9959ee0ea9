import { def, file, main } from '../flow/support.js';
import { testRule } from '../support/rule-tester.js';

const SMALL = def('def Small(data int) (res bool)', '', '(:data < 2) -> :res');
const old = (nodes: string, connections: string) => ({
  code: file(def('pub def Run(data stream<int>) (res any)', nodes, connections), SMALL),
  release: '0.31',
});
const ROUTER = 'cond Cond<stream<int>>; small Small; wait Wait';
const ROUTE = ':data -> [cond:data, .data -> small -> cond:if]';
const rebuilt = (nodes: string, entry: string, end: string, exit = '') =>
  file(
    def(
      'pub def Run(data stream<int>) (res list<int>)',
      `kind Switch<stream<int>>; square Square; wrap Union<stream<int>>; list lists.FromStream<int>${nodes}`,
      `${entry} -> [kind:data, stream<int>::Data -> kind:case[0]]; kind:case[0] -> square -> [wrap:data, stream<int>::Data -> wrap:tag]; [wrap, ${end}] -> [list -> :res${exit}]`,
    ),
    def('def Square(data int) (res int)', 'mul Mul', ':data -> [mul:left, mul:right]; mul -> :res'),
  );

// prettier-ignore
testRule('lost-stream-end', {
  valid: {
    'the branches are merged at once': old(ROUTER, `${ROUTE}; [cond:then, cond:else] -> wait -> :res`),
    'the condition looks at `last`': old(`${ROUTER}; or Or`, ':data -> [cond:data, .data -> small -> or:left, .last -> or:right]; or -> cond:if; cond:then -> wait -> :res'),
    'no collector waits': old('cond Cond<stream<int>>; small Small', `${ROUTE}; cond:then -> :res`),
    'a filter of unknown items': old('filter Filter<int>{Small}; wait Wait', ':data -> filter -> wait -> :res'),
    'whichever side of a split ends': old('split Split<int>{Small}; a Wait; b Wait', ':data -> split; split:then -> a; split:else -> b; [a, b] -> :res'),
    'both sides of a new split end': file(def('pub def Run(data stream<bool>) (yes any, no any)', 'split streams.Split<bool>{Not}; a streams.Wait; b streams.Wait', ':data -> split; split:then -> a -> :yes; split:else -> b -> :no')),
    'one message at a time': rebuilt('; turn sync.Turn<stream<int>>', ':data -> turn:data; turn', 'kind:else', ', turn:done'),
  },
  invalid: {
    'items are routed by their data': {
      ...old(ROUTER, `${ROUTE}; «cond:then» -> wait -> :res`),
      message: 'the end of the stream reaches `wait:data` only if `cond` happens to send it this way',
    },
    'both sides of an old split': old('split Split<int>{Small}; a Wait; b Wait; lock Lock<any>', ':data -> split; split:then -> a -> lock:data; «split:else» -> b -> lock:sig; lock -> :res'),
    '`Close` takes the shorter way': { code: rebuilt('', ':data', '«kind:else»'), message: /can overtake items/ },
    'a filter beside the way to `:stop`': {
      code: main('filter Filter<int>{Small}; wait Wait; del Del', ':start -> [:stop, 0..5 -> «filter» -> wait -> del]', SMALL),
      release: '0.31',
      message: /rejects the last item/,
    },
  },
});
