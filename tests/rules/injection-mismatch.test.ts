import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const handler = (ports: string) => neva`
  #extern(handle)
  def Handler${ports}
`;
const mapped = (dependency: string, types = 'int, int') => neva`
  import {
    fmt
    streams
  }

  def Main(start any) (stop any) {
    just streams.Just<int>
    map streams.Map<${types}>{${dependency}}
    wait streams.Wait
    ---
    :start -> 1 -> just -> map -> wait -> :stop
  }
`;
const stepped = (ports: string, mark = ['', '']) => neva`
  interface IStep(item int) (next int)

  def Run(data int) (res int) {
    step IStep
    ---
    :data -> step -> :res
  }

  def Outer(data int) (res int) {
    run Run
    ---
    :data -> run -> :res
  }

  pub def Go(data int) (res int) {
    n Outer{step ${mark.join('Handler')}}
    ---
    :data -> n -> :res
  }

  ${handler(ports)}
`;
const misfit = (ports: string) => stepped(ports, ['«', '»']);

testRule('injection-mismatch', {
  valid: {
    'the same ports': stepped('(item int) (next int)'),
    'a further outport': stepped('(item int) (next int, log string)'),
    'unnamed ports take any name': mapped('Handler') + handler('(number int) (double int)'),
    'a narrower type': mapped('Handler', 'any, any') + handler('(data int) (res int)'),
    'a wider type': mapped('Handler') + handler('(data any) (res any)'),
    'the component has a fault of its own': {
      code: neva`
        ${mapped('Handler')}

        def Handler(data int, spare int) (res int) {
          :data -> :res
        }
      `,
      also: ['port-usage'],
    },
    'a generic one': mapped('Pass<int>'),
    'an overloaded one': mapped('Inc'),
  },
  invalid: {
    'an inport of another name': {
      code: misfit('(data int) (next int)'),
      message: '`Handler` has no inport `item`, which `IStep` requires',
      hint: 'rename the inport `data` of `Handler` to `item`',
      notes: 'the interface is `IStep(item int) (next int)`',
      severity: 'warning',
    },
    'no outport': { code: misfit('(item int) ()'), hint: 'give `Handler` an outport `next`' },
    'a further inport': {
      code: misfit('(item int, by int) (next int)'),
      message: 'the inport `by` of `Handler` is left unconnected, because `IStep` does not have it',
    },
    'an array port': { code: misfit('([item] int) (next int)'), hint: 'declare it as `item` in `Handler`' },
    'two outports for an unnamed one': {
      code: mapped('«Handler»') + handler('(data int) (res int, err error)'),
      message: /picked by chance/,
      severity: 'warning',
    },
    'a native one with a port left over': {
      code: mapped('«fmt.Println»<int>'),
      hint: 'wrap `fmt.Println` in a component that has the ports of `IMapHandler`, and inject that',
      severity: 'error',
    },
    'another inport type': {
      code: mapped('«Handler»') + handler('(data string) (res int)'),
      message: 'the inport `data` of `Handler` has the type `string`, but `IMapHandler` has `int` there',
      severity: 'warning',
    },
    'another outport type': {
      code: mapped('«Handler»') + handler('(data int) (res bool)'),
      hint: /^inject a component that sends `int`/,
    },
  },
});
