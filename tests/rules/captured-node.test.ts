import { programWith, RUN } from '../support/injection.js';
import { ECHO, neva, USER } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

/** `Outer` has the interface node `step`, and holds an `Inner` with an ordinary node. */
const nested = (node: string, name = 'step', inner = 'Inner') => neva`
  ${programWith(node)}

  def Outer(data int) (res int) {
    step IStep
    inner ${inner}
    ---
    :data -> step -> inner -> :res
  }

  def Inner(data int) (res int) {
    ${name} Same
    ---
    :data -> ${name} -> :res
  }

  def Same(data int) (res int) {
    :data -> :res
  }

  ${RUN}
`;

const aroundMap = (name: string, written = name) => neva`
  import { streams }

  pub def Start(data stream<int>, first int) (res stream<int>, next int) {
    work Work{${written} Echo}
    ---
    :data -> work:data
    :first -> work:first
    work:res -> :res
    work:next -> :next
  }

  def Work(data stream<int>, first int) (res stream<int>, next int) {
    ${name} IStep
    map streams.Map<int, int>{Echo}
    ---
    :data -> map -> :res
    :first -> ${name} -> :next
  }

  ${RUN}
`;

testRule('captured-node', {
  valid: {
    'another name': nested('Outer{step Echo}', 'same'),
    'a release that hands nothing down': { code: nested('Outer{step Echo}'), release: '0.28' },
    'the node is that component anyway': nested('Outer{step Same}'),
    'a node in between has its own dependency of that name': nested('Outer{step Echo}', 'step', 'Run{Same}'),
    'the node is inside a dependency': nested('Outer{step Inner}', 'step', 'Same'),
    'a node that is replaced on purpose': nested('Inner{same Echo}', 'same'),
    'a name that the library has in other releases': { code: aroundMap('output'), release: '0.39' },
  },
  invalid: {
    'a node further down': {
      code: nested('Outer{«step» Echo}'),
      release: ['0.29', '0.41'],
      message: '`Echo` also replaces the ordinary node `step` inside `Inner`',
      hint: 'rename the node `step` in `Inner`',
      severity: 'warning',
      output: nested('Outer{step Echo}', 'step2'),
      safe: false,
    },
    'an unnamed dependency has the name of its interface node': nested('Outer{«Echo»}'),
    'a node of the library': {
      code: aroundMap('output', '«output»'),
      message: '`Echo` also replaces the ordinary node `output` inside `streams.Map`',
      hint: 'rename the interface node `output`, and the dependencies that fill it',
      output: null,
    },
    'a surplus dependency': {
      code: neva`
        import { streams }

        pub def Copy(data stream<int>) (res stream<int>) {
          map streams.Map<int, int>{
            handler Echo
            «turn» Echo
          }
          ---
          :data -> map -> :res
        }

        ${ECHO}
      `,
      hint: 'remove `Echo`',
    },
    'a struct builder beside an own `Struct`': {
      code: neva`
        import { builtin }

        pub def NewUser(name string, age int) (res User) {
          user «builtin.Struct»<User>
          ---
          :name -> user:name
          :age -> user:age
          user:res -> :res
        }

        ${ECHO.replace('Echo', 'Struct')}

        ${USER}
      `,
      hint: 'rename your own `Struct`',
    },
  },
});
