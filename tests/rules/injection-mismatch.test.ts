import { programWith, RUN } from '../support/injection.js';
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
const reduced = (types: string, dependency: string, reducer = '') => neva`
  import { streams }

  def Main(start any) (stop any) {
    just streams.Just<int>
    reduce streams.Reduce<${types}>{${dependency}}
    ---
    :start -> [1 -> just -> reduce:data, false -> reduce:init]
    reduce -> :stop
  }

  ${reducer}
`;
const anyZero = (sofar: string, item: string) => neva`
  def AnyZero(${item} int, ${sofar} bool) (res bool) {
    eq Eq<int>
    or Or
    ---
    :${item} -> [eq:left, 0 -> eq:right]
    :${sofar} -> or:left
    eq -> or:right
    or -> :res
  }
`;
const twoSums = (first: string, second: string) => neva`
  import { streams }

  pub def Sums(ints stream<int>, floats stream<float>) (count int, weight float) {
    count streams.Reduce<int, int>{${first}}
    weight streams.Reduce<float, float>{${second}}
    ---
    :ints -> [count:data, 0 -> count:init]
    :floats -> [weight:data, 0.0 -> weight:init]
    count -> :count
    weight -> :weight
  }
`;
const visited = (ports: string) => neva`
  import { streams }

  pub def Visit(data stream<int>) (res stream<int>, err error) {
    each streams.ForEach<int>{Handler}?
    ---
    :data -> each -> :res
  }

  ${handler(ports)}
`;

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
    'no outport that the host leaves unconnected':
      programWith('Run{Echo}') +
      RUN.replace('(res int)', '(res int, log string)').replace('step -> :res', 'step\n\tstep:res -> :res'),
    'no `err`': visited('(data int) (res any)'),
    'a reducer whose `left` has the type of the result': reduced('int, bool', 'AnyZero', anyZero('left', 'right')),
    'overloads that are told apart by a name': twoSums('reducer Add', 'Add'),
  },
  invalid: {
    'a reducer whose `left` has the type of the items': {
      code: reduced('int, bool', '«Handler»', handler('(left int, right int) (res bool)')),
      message:
        'the inport `left` of `Handler` has the type `int`, but `streams.Reduce` sends it the result so far, of type `bool`',
      hint: 'declare it as `left bool`; the items go to the other inport',
    },
    'a reducer without `left`, which the program waits for': {
      code: reduced('int, bool', '«AnyZero»', anyZero('seen', 'item')),
      hint: 'rename the inport `seen` of `AnyZero` to `left`',
      severity: 'error',
      output: reduced('int, bool', 'AnyZero', anyZero('left', 'right')),
      uncovers: ['injection-mismatch'],
      safe: false,
    },
    'a reducer without `right`, which a run shows to be needed': {
      code: reduced('int, bool', '«AnyZero»', anyZero('left', 'item')),
      severity: 'error',
    },
    'a handler that has another use keeps its port names': {
      code: neva`
        ${reduced('int, bool', '«AnyZero»', anyZero('seen', 'right'))}

        def Check(flag bool) (res bool) {
          check AnyZero
          ---
          :flag -> [check:seen, 0 -> check:right]
          check -> :res
        }
      `,
      output: null,
    },
    'an `err` of another name': {
      code: visited('(data int) (res any, failure error)').replace('{Handler}', '{«Handler»}'),
      hint: 'rename the outport `failure` of `Handler` to `err`',
    },
    'a further outport that sends': {
      code: neva`
        ${programWith('Run{«Logged»}')}

        def Logged(data int) (res int, log int) {
          :data -> [:res, :log]
        }

        ${RUN}
      `,
      message: 'a message to the outport `log` of `Logged` blocks for ever, because `IStep` does not have it',
      severity: 'warning',
    },
    'a mere connection between two unwired ports': {
      code: neva`
        ${programWith('Run{«Same»}')}

        def Same(item int) (next int) {
          :item -> :next
        }

        ${RUN}
      `,
      severity: 'error',
      uncovers: ['injection-mismatch'],
      output: neva`
        ${programWith('Run{Same}')}

        def Same(data int) (res int) {
          :data -> :res
        }

        ${RUN}
      `,
    },
    '`Pass` between two unwired ports': {
      code: programWith('Run{«Pass»<int>}') + RUN.replace('IStep(data int) (res int)', 'IStep(item int) (next int)'),
      severity: 'error',
    },
    'a native predicate with a port left over': {
      code: neva`
        import {
          strconv
          streams
        }

        def Main(start any) (stop any) {
          just streams.Just<string>
          filter streams.Filter<string>{predicate «strconv.ParseBool»}
          wait streams.Wait
          ---
          :start -> 'true' -> just -> filter -> wait -> :stop
        }
      `,
      hint: /^inject `errors.Must<string, bool>\{handler strconv.ParseBool\}`, which panics on an error/,
      severity: 'error',
    },
    'two unnamed overloaded dependencies, of which only the first is named': {
      code: twoSums('«Add»', '«Add»'),
      message: [
        'on some builds the compiler chooses the overload of `Add` by the types of `weight`, and takes `Add(left float, right float) (res float)`',
        /by the types of `count`, and takes `Add\(left int, right int\) \(res int\)`$/,
      ],
      severity: 'warning',
      output: twoSums('reducer Add', 'Add'),
    },
    'two of one name, of which only the first loses it': {
      code: twoSums('reducer «Add»', 'reducer «Add»'),
      output: twoSums('Add', 'reducer Add'),
    },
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
      hint: /^inject `errors.Must<int, int>\{handler fmt.Println<int>\}`/,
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
