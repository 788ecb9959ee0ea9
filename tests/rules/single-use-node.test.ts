import { def, file, main } from '../flow/support.js';
import { testRule } from '../support/rule-tester.js';

const SUM = def(
  'def Sum(to int) (res int)',
  'range streams.Range; reduce streams.Reduce<int, int>{Add}',
  ':to -> [range:to, 0 -> range:from, 0 -> reduce:init]; range -> reduce:data; reduce -> :res',
);
const TWICE = ':start -> [2 -> a, 3 -> b]; [a, b]';
const PASSES = 'a Pass<int>; b Pass<int>';

// prettier-ignore
testRule('single-use-node', {
  valid: {
    'one stream': main('sum Sum', ':start -> 5 -> sum -> :stop', SUM),
    'a component that may be asked once': file(`pub ${SUM}`),
    'a stream that is handed to a component': file(def('pub def Total(data stream<int>, init int) (res int)', 'inner Inner', ':data -> inner:data; :init -> inner:init; inner -> :res'), def('def Inner(data stream<int>, init int) (res int)', 'reduce streams.Reduce<int, int>{Add}', ':data -> reduce:data; :init -> reduce:init; reduce -> :res')),
    'one of two branches': main('atoi strconv.Atoi; sum Sum', ":start -> 'x' -> atoi; [atoi:res, atoi:err] -> 3 -> sum -> :stop", SUM),
    'a release whose `Args` answers again': main(`${PASSES}; args os.Args`, `${TWICE} -> args -> :stop`),
  },
  invalid: {
    'two streams in a component': {
      code: main(`${PASSES}; «sum» Sum`, `${TWICE} -> sum -> :stop`, SUM),
      message: '`reduce` in `Sum` serves only 1 stream and then stalls, but it is given more',
    },
    'two streams directly': main(`${PASSES}; range streams.Range; «reduce» streams.Reduce<int, int>{Add}`, `${TWICE} -> [range:to, 0 -> range:from, 0 -> reduce:init]; range -> reduce:data; reduce -> :stop`),
    'a handler that runs for each item': file(def('pub def Sums(data stream<int>) (res stream<int>)', '«map» streams.Map<int, int>{Sum}', ':data -> map -> :res'), SUM),
    'the arguments twice': { code: main(`${PASSES}; «args» os.Args`, `${TWICE} -> args -> :stop`), release: '0.38', message: /only 1 request/ },
  },
});
