import { testRule } from '../support/rule-tester.js';

const main = (nodes: string, ...connections: string[]) => ({
  code: `import {\n\tfmt\n\tsync\n}
#extern(toss)
def Toss(sig any) (res bool)
def Say(data any) (res any) {\n\tprintln fmt.Println<any>\n\t---\n\t:data -> println -> :res\n}
def Main(start any) (stop any) {\n\t${nodes.replaceAll('; ', '\n\t')}\n\t---\n\t${connections.join('\n\t')}\n}\n`,
  release: '0.31',
});
const TWO = 'a fmt.Println<any>; b Say';
const TOSS = ':start -> [cond:data, toss -> cond:if]';

testRule('unawaited-effect', {
  valid: {
    'one after the other': main(TWO, ':start -> a -> b -> :stop'),
    'joined by a lock': main(`${TWO}; lock Lock<any>`, ':start -> [a -> lock:sig, b -> lock:data]', 'lock -> :stop'),
    'joined by a wait group': main(
      `${TWO}; group sync.WaitGroup`,
      ':start -> [a, b, 2 -> group:count]',
      '[a, b] -> group:sig',
      'group -> :stop',
    ),
    'branches that exclude each other': main(
      `${TWO}; toss Toss; cond Cond<any>`,
      TOSS,
      'cond:then -> a',
      'cond:else -> b',
      '[a, b] -> :stop',
    ),
    'branches on a message whose count is unknown': main(
      `${TWO}; toss Toss`,
      ':start -> toss -> switch {\n\t\ttrue -> a\n\t\t_ -> b\n\t}',
      '[a, b] -> :stop',
    ),
    'a branch without an effect': main('a Say; toss Toss; del Del', ':start -> [a -> :stop, toss -> del]'),
    'an error is printed': main(
      `${TWO}; f fmt.Printf`,
      ":start -> [f:args[0], '$0' -> f:tpl]",
      'f:sig -> a',
      'f:err -> b',
      '[a, b] -> :stop',
    ),
  },
  invalid: {
    'a branch that ends in Del': {
      ...main('b Say; del Del', ':start -> [«:stop», b -> del]'),
      message: 'the program can stop before `b` has finished, so output may be lost',
    },
    'inside the last node': {
      code: `${main('both Both', ':start -> both -> «:stop»').code}def Both(data any) (res any) {\n\tone Say\n\ttwo Say\n\t---\n\t:data -> [one, two]\n\t[one, two] -> :res\n}\n`,
      release: '0.31',
      message: /before `one` and `two` in `Both` have finished/,
    },
    'the last item overtakes the others': main(
      'a Say; pass Pass<stream<int>>; cond Cond<stream<int>>; del Del',
      ':start -> 1..4 -> pass -> [cond:data, .last -> cond:if]',
      'cond:else -> a -> del',
      'cond:then -> «:stop»',
    ),
    'a fan-in': { ...main(TWO, ':start -> [a, b]', '[a, b] -> «:stop»'), message: /`a` and `b` have finished/ },
    'a fan-in further back': main(`${TWO}; c Say`, ':start -> [a, b]', "[a, b] -> 'done' -> c -> «:stop»"),
    'within one branch': {
      ...main(
        `${TWO}; toss Toss; cond Cond<any>; del Del`,
        TOSS,
        'cond:then -> [a, b -> del]',
        '[a, cond:else] -> «:stop»',
      ),
      message: /before `b` has/,
    },
    'a handler beside the end of its stream': {
      ...main('each For<int>{Say}; wait Wait; del Del', ':start -> 1..4 -> [each -> del, wait -> «:stop»]'),
      hint: 'send the stream that leaves `each` to a `Wait` node, and let `:stop` wait for that',
    },
  },
});
