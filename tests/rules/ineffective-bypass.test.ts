import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const merge = (bypass: string) => neva`
  def Merge([parts] any) (res any) {
    all FanIn<any>
    ---
    ${bypass}
    all -> :res
  }
`;
const MAIN = neva`
  def Main(start any) (stop any) {
    merge Merge
    ---
    :start -> merge[0]
    merge -> :stop
  }
`;
const between = (bypass: string) => neva`
  def Main(start any) (stop any) {
    copy FanOut<any>
    all FanIn<any>
    ---
    :start -> copy
    ${bypass}
    all -> :stop
  }
`;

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
      code: neva`
        pub def Lanes([parts] any) ([res] any) {
          :parts[*] -> «:res[*]»
        }
      `,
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
