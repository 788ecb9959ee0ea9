import { testRule } from '../support/rule-tester.js';

const main = (nodes: string, ...connections: string[]) =>
  `import {\n\tfmt\n\tstreams\n}\ndef Main(start any) (stop any) {\n\t${nodes.replaceAll('; ', '\n\t')}\n\t---\n\t${connections.join('\n\t')}\n}\n`;
const TEXT = 'chars streams.FromString';

testRule('unawaited-stream', {
  valid: {
    'with Wait': main(`${TEXT}; wait streams.Wait`, ":start -> 'ab' -> chars -> wait -> :stop"),
    'its end is picked out': main(
      `${TEXT}; s Switch<stream<string>>`,
      ":start -> 'ab' -> chars -> [s:data, stream<string>::Close -> s:case[0]]",
      's:case[0] -> :stop',
    ),
    'a single item': { code: main(TEXT, ":start -> 'a' -> chars -> :stop"), release: '0.39' },
    'an own component waits for its end': {
      code: `${main('last Last', ':start -> 1..4 -> last -> :stop')}def Last(data stream<int>) (res stream<int>) {\n\tcond Cond<stream<int>>\n\t---\n\t:data -> [cond:data, .last -> cond:if]\n\tcond:then -> :res\n}\n`,
      release: '0.31',
    },
    'outside Main': main(TEXT, ":start -> 'ab' -> chars -> :stop").replace('Main', 'Chars'),
  },
  invalid: {
    directly: {
      code: main(TEXT, ":start -> 'ab' -> chars -> «:stop»"),
      message: 'the stream from `chars:res` ends the program as soon as it opens',
      hint: 'put a `streams.Wait` node before `:stop`',
    },
    'out of a component': `${main('letters Letters', ':start -> letters -> «:stop»')}def Letters(sig any) (res stream<string>) {\n\t${TEXT}\n\t---\n\t:sig -> 'ab' -> chars -> :res\n}\n`,
    'inside the last node': {
      code: `${main('count Count', ':start -> count -> «:stop»')}def Count(sig any) (done any) {\n\t:sig -> 1..4 -> :done\n}\n`,
      release: '0.31',
      hint: 'put a `Wait` node before `:done` in `Count`',
    },
    'item by item through a printer': {
      code: main('println fmt.Println<any>', ':start -> 1..4 -> println -> «:stop»'),
      release: '0.31',
      message: 'the stream from `1..4` ends the program at its first item',
      hint: 'handle the items in a `For` node, and put a `Wait` node before `:stop`',
    },
  },
});
