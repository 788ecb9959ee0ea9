import { testRule } from '../support/rule-tester.js';

const PARTS = `#extern(toss)
def Toss(sig any) (res bool)
#extern(fetch)
def Fetch(sig any) (res any, err error)\n`;
const main = (nodes: string, ...connections: string[]) =>
  `${PARTS}def Main(start any) (stop any) {\n\t${nodes.replaceAll('; ', '\n\t')}\n\t---\n\t${connections.join('\n\t')}\n}\n`;
const TOSS = ':start -> [cond:data, toss -> cond:if]';
const TRY =
  'def Try(sig any) (res any) {\n\tfetch Fetch\n\tdel Del\n\t---\n\t:sig -> fetch\n\tfetch:res -> :res\n\tfetch:err -> del\n}\n';

testRule('dropped-outcome', {
  valid: {
    'both branches lead on': main('toss Toss; cond Cond<any>', TOSS, '[cond:then, cond:else] -> :stop'),
    'the branch is never taken': main('cond Cond<any>', ':start -> [cond:data, true -> cond:if]', 'cond:then -> :stop'),
    'the error panics': `import { runtime }\n${main('fetch Fetch; panic runtime.Panic', ':start -> fetch', 'fetch:res -> :stop', 'fetch:err -> panic')}`,
    'printing does not fail': `import { fmt }\n${main('p fmt.Println<any>; del Del', ':start -> p', 'p:res -> :stop', 'p:err -> del')}`,
    'there is another way to stop': main(
      'fetch Fetch; toss Toss; del Del',
      ':start -> [fetch, toss]',
      '[fetch:res, toss] -> :stop',
      'fetch:err -> del',
    ),
    'a later message takes the other branch': `import { streams }\n${main('just streams.Just<any>; s Switch<stream<any>>', ':start -> just -> [s:data, stream<any>::Close -> s:case[0]]', 's:case[0] -> :stop')}`,
    'every bool has its case': {
      code: main(
        'toss Toss; lock Lock<bool>; all FanIn<any>; del Del',
        ':start -> [lock:sig, toss -> lock:data]',
        'lock -> switch {\n\t\ttrue -> all[0]\n\t\tfalse -> all[1]\n\t\t_ -> del\n\t}',
        'all -> :stop',
      ),
      release: '0.31',
    },
    'a component that filters': `${PARTS}pub ${TRY}`,
  },
  invalid: {
    'an unconnected branch': {
      code: main('toss Toss; «cond» Cond<any>', TOSS, 'cond:then -> :stop'),
      message: '`cond:else` is thrown away, so the program hangs if a message goes that way',
      hint: 'send `cond:else` to a `runtime.Panic` node, or on to `:stop` through a fan-in',
    },
    'a discarded error': {
      code: main('fetch Fetch; del Del', ':start -> fetch', 'fetch:res -> :stop', '«fetch:err» -> del'),
      release: '0.31',
      message: '`fetch:err` is thrown away, so the program hangs if `fetch` fails',
      hint: /to a `Panic` node/,
    },
    'the fallback of a switch block': {
      code: `import { fmt }\n${main('read fmt.Scanln; del Del', ":start -> read -> switch {\n\t\t'yes' -> :stop\n\t\t«_» -> del\n\t}")}`,
      release: '0.31',
    },
    'inside a node': {
      code: TRY + main('try Try', ':start -> «try» -> :stop'),
      message: '`Try` may throw its only message away, and the program then hangs waiting for `try:res`',
      notes: '`fetch:err` goes nowhere',
    },
  },
});
