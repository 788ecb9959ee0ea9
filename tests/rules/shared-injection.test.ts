import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const handlers = (inport: string, outport: string) => neva`
  def Raise(data int) (res int) {
    inc Inc
    ---
    :data -> inc -> :res
  }

  def Lower(${inport} int) (${outport} int) {
    dec Dec
    ---
    :${inport} -> dec -> :${outport}
  }
`;
const twoMaps = (second: string, inport: string, outport: string) => neva`
  import { streams }

  def Main(start any) (stop any) {
    range streams.Range
    raise streams.Map<int, int>{Raise}
    lower streams.Map<int, int>{${second}}
    wait streams.Wait
    ---
    :start -> [0 -> range:from, 3 -> range:to]
    range -> raise -> lower -> wait -> :stop
  }

  ${handlers(inport, outport)}
`;
const twoRuns = (run: string, second: string) => neva`
  interface IStep(data int) (res int)

  def Main(start any) (stop any) {
    first Wrap{step Raise}
    second Wrap{step ${second}}
    ---
    :start -> 1 -> first -> second -> :stop
  }

  def Wrap(data int) (res int) {
    ${run}
    ---
    :data -> run -> :res
  }

  def Run(data int) (res int) {
    step IStep
    ---
    :data -> step -> :res
  }

  ${handlers('data', 'res')}
`;

testRule('shared-injection', {
  valid: {
    'handlers that agree': twoMaps('Lower', 'data', 'res'),
    'a dependency that is handed down without braces': { code: twoRuns('run Run', 'Lower'), release: '0.41' },
    'one handler for both': twoRuns('run Run{step IStep}', 'Raise'),
  },
  invalid: {
    'inports that differ': {
      code: twoMaps('«Lower»', 'number', 'res'),
      release: ['0.34', '0.41'],
      severity: 'error',
      message:
        /^`Lower` calls its inport `number` and `Raise` calls it `data`, but the compiler wires every `streams.Map` by one/,
      hint: /^rename the inport of `Lower` to `data`/,
    },
    'outports that differ': {
      code: twoMaps('«Lower»', 'data', 'less'),
      hint: /^rename the outport of `Lower` to `res`/,
    },
    'a library handler keeps its names': {
      code: twoMaps('Dec', 'data', 'res')
        .replace('{Raise}', '{handler «Raise»}')
        .replace('Raise(data', 'Raise(n')
        .replace(':data -> inc', ':n -> inc'),
      hint: /^rename the inport of `Raise` to `data`/,
      severity: 'error',
    },
    'both nodes run one handler': {
      code: twoRuns('run Run{step IStep}', '«Lower»'),
      release: ['0.33', '0.41'],
      severity: 'warning',
      message: 'all nodes of `Wrap` run the same one of `Raise` and `Lower`',
      hint: /drop the braces/,
    },
  },
});
