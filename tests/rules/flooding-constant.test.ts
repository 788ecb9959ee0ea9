import { testRule } from '../support/rule-tester.js';

const def = (head: string, nodes: string, ...connections: string[]) => ({
  code: `import { fmt }\n${head} {\n\t${nodes.replaceAll('; ', '\n\t')}\n\t---\n\t${connections.join('\n\t')}\n}\n`,
  release: '0.31',
});
const [MAIN, STEP] = ['def Main(start any) (stop any)', 'pub def Step(data int) (res any)'];
const PRINT = 'println fmt.Println<any>';

testRule('flooding-constant', {
  valid: {
    'an operand': def(STEP, PRINT, '(:data + 1) -> println -> :res'),
    'behind a deferred connection': def(MAIN, PRINT, ':start -> { (1 + 2) -> println -> :stop }'),
    'with a trigger': def(MAIN, PRINT, ':start -> 1 -> println -> :stop'),
    'a component that is a source': def(STEP, 'del Del', ':data -> del', '1 -> :res'),
    'several constants in a case': def(STEP, 'del Del', ':data -> switch {\n\t\t[1, 2] -> :res\n\t\t_ -> del\n\t}'),
  },
  invalid: {
    'opens a deferred connection': {
      ...def(STEP, PRINT, '«true» -> { :data -> println -> :res }'),
      message: '`true` has no trigger and sends for ever, so it keeps the deferred connection open',
      hint: 'send it once for each message that calls for it, as in `:data -> true -> …`',
    },
    'opens a lock': def(STEP, 'lock Lock<int>', '«1» -> lock:sig', ':data -> lock:data', 'lock -> :res'),
    'floods a fan-in': { ...def(STEP, PRINT, '[:data, «0», 1] -> println -> :res'), message: /floods the fan-in$/ },
    'drives a printer through an expression': {
      ...def(MAIN, `${PRINT}; del Del`, ':start -> del', '(1 + «2») -> println -> :stop'),
      message: /drives `println` without end$/,
    },
    'reaches stop, before constants could be chained': {
      ...def(MAIN, 'del Del', ':start -> del', '«0» -> :stop'),
      release: '0.26',
      hint: /`:start -> \{ 0 -> … \}`$/,
    },
  },
});
