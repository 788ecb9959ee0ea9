import { def, file } from '../flow/support.js';
import { testRule } from '../support/rule-tester.js';

const routed = (node: string, ways: string) =>
  file(
    def(
      'pub def Pair(data int, if bool) (res any)',
      `cond Cond<int>; ${node}`,
      `:data -> cond:data; :if -> cond:if; ${ways}; node -> :res`,
    ),
  );
const BOTH = 'cond:then -> node:left; cond:else -> node:right';

// prettier-ignore
testRule('receive-order', {
  valid: {
    'a node that takes any order': { code: routed('node Mod', BOTH), release: ['0.36', '0.41'] },
    'a node in between holds the early message': { code: routed('node Mod; inc Inc', 'cond:then -> node:left; cond:else -> inc -> node:right'), release: '0.35' },
    'a fan-out offers both at once': { code: def('pub def Same(data int) (res int)', 'mod Mod', ':data -> [mod:right, mod:left]; mod -> :res'), release: '0.35' },
    'the count comes with `Open`': file(def('pub def Three(data stream<int>) (res any)', 'kind Switch<stream<int>>; group sync.WaitGroup', ':data -> [kind:data, stream<int>::Open -> kind:case[0], stream<int>::Data -> kind:case[1]]; kind:case[0] -> 3 -> group:count; kind:case[1] -> group:sig; group -> :res')),
  },
  invalid: {
    'an old operator': {
      code: routed('node Mod', BOTH.replace('node:right', '«node:right»')),
      release: '0.35',
      message: '`node` reads `node:left` first, so `cond` blocks for good if it sends to `node:right` before that',
    },
    '`Pass` holds nothing': routed('node sync.WaitGroup; pass Pass<int>', 'cond:then -> node:count; cond:else -> pass -> «node:sig»'),
    'slots in order': routed('node lists.FromArray<int>', 'cond:then -> node:port[0]; cond:else -> «node:port[1]»'),
  },
});
