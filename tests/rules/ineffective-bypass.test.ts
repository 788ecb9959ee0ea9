import { testRule } from '../support/rule-tester.js';

const merge = (bypass: string) =>
  `def Merge([parts] any) (res any) {\n\tall FanIn<any>\n\t---\n\t${bypass}\n\tall -> :res\n}\n`;
const MAIN = 'def Main(start any) (stop any) {\n\tmerge Merge\n\t---\n\t:start -> merge[0]\n\tmerge -> :stop\n}\n';
const between = (bypass: string) =>
  `def Main(start any) (stop any) {\n\tcopy FanOut<any>\n\tall FanIn<any>\n\t---\n\t:start -> copy\n\t${bypass}\n\tall -> :stop\n}\n`;

testRule('ineffective-bypass', {
  valid: {
    'from an own inport to a node': merge(':parts[*] -> all:data[*]') + MAIN,
    'with an arrow': { code: merge(':parts => all:data') + MAIN, release: '0.31' },
    'slot by slot': between('copy[0] -> all[0]'),
  },
  invalid: {
    'from a node': {
      code: between('«copy:data[*]» -> all:data[*]'),
      message: 'the bypass from `copy:data` to `all:data` delivers nothing',
      hint: 'connect each slot by itself: `copy:data[0] -> all:data[0]`',
      severity: 'error',
    },
    'from a node, with an arrow': { code: between('«copy:data» => all:data'), release: '0.31' },
    'to an own outport': {
      code: 'pub def Lanes([parts] any) ([res] any) {\n\t:parts[*] -> «:res[*]»\n}\n',
      severity: 'warning',
    },
    'without the name of the port': {
      code: merge(':parts[*] -> «all[*]»') + MAIN,
      severity: 'error',
      output: merge(':parts[*] -> all:data[*]') + MAIN,
    },
    'no Main uses it': { code: merge(':parts[*] -> «all[*]»'), severity: 'warning' },
  },
});
