import { def, file, main } from '../flow/support.js';
import { testRule } from '../support/rule-tester.js';

const routed = (nodes: string, ways: string) =>
  def(
    'pub def Pair(data int, if bool) (res any)',
    `cond Cond<int>${nodes}`,
    `:data -> cond:data; :if -> cond:if; ${ways} -> :res`,
  );

// prettier-ignore
testRule('joined-branches', {
  valid: {
    'a fan-in': routed('', '[cond:then, cond:else]'),
    'one branch twice': routed('; add Add', 'cond:then -> [add:left, add:right]; add'),
    'the cases of a race': routed('; race Race<int>; del Del', 'cond:then -> [race:data, race:case[0]]; cond:else -> race:case[1]; race:case[1] -> del; race:case[0]'),
    'the two markers of a stream': file(def('pub def Ended(data stream<int>) (res any)', 'kind Switch<stream<int>>; lock Lock<any>', ':data -> [kind:data, stream<int>::Open -> kind:case[0], stream<int>::Close -> kind:case[1]]; kind:case[0] -> lock:data; kind:case[1] -> lock:sig; lock -> :res')),
    'what `receive-order` reports': { code: routed('; mod Mod', 'cond:then -> mod:left; cond:else -> mod:right; mod'), release: '0.35' },
    'what `deadlock` reports': { code: main('atoi strconv.Atoi; lock Lock<int>', ":start -> 'x' -> atoi; atoi:res -> lock:data; atoi:err -> lock:sig; lock -> :stop"), also: ['deadlock'] },
  },
  invalid: {
    '`then` and `else`': {
      code: routed('; add Add; inc Inc', 'cond:then -> inc -> add:left; cond:else -> «add:right»; add'),
      message: '`add` needs `add:left` and `add:right`, but each message of `cond` feeds only one of them',
    },
    'the items of a stream': {
      code: main('items Pass<stream<int>>; add Add<int>', ':start -> 1..4 -> items -> .data -> switch {\n3 -> add:left\n_ -> «add:right»\n}; add -> :stop'),
      release: '0.31',
    },
  },
});
