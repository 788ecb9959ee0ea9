import { testRule } from '../support/rule-tester.js';

const twoGates = (head: string, feed: string, extra = '', name = 'one') =>
  `${head} {\n\t${name} Cond<any>\n\ttwo Cond<any>${extra && '\n\tdel Del'}\n\t---\n\t${feed}\n\tone:then -> two:data\n\ttwo:then -> :${head.includes('Main') ? 'stop' : 'res'}\n${extra}}\n`;
const KEEP = 'pub def Keep(data any, if bool) (res any)';
const FEED = ':data -> one:data\n\t:if -> [one:if, two:if]';

testRule('undrained-outports', {
  valid: {
    'only one is unconnected': twoGates(KEEP, FEED, '\tone:else -> del\n'),
    'neither can send': twoGates('pub def Keep(data any) (res any)', ':data -> [one:data, true -> [one:if, two:if]]'),
    'each node has a single message': `#extern(toss)\ndef Toss(sig any) (res bool)\n${twoGates('def Main(start any) (stop any)', ':start -> [one:data, toss -> [one:if, two:if]]').replace('\t---', '\ttoss Toss\n\t---')}`,
  },
  invalid: {
    'two branches': {
      code: twoGates(KEEP, FEED, '', '«one»'),
      release: ['0.26', '0.41'],
      message: '`one:else` and `two:else` are unconnected, but only one is drained, so `one` may block for good',
      hint: 'declare a node `del Del`, and write `[one:else, two:else] -> del`',
    },
    'two outports of one node':
      '#extern(parts)\ndef Parts(data any) (a any, b any, c any)\npub def First(data any) (res any) {\n\t«parts» Parts\n\t---\n\t:data -> parts\n\tparts:a -> :res\n}\n',
  },
});
