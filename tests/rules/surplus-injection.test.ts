import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const PARTS = neva`
  interface IStep(data any) (res any)

  def Run(data any) (res any) {
    step IStep
    ---
    :data -> step -> :res
  }

  def Outer(data any) (res any) {
    run Run
    ---
    :data -> run -> :res
  }

  def Fixed(data any) (res any) {
    pass Pass<any>
    ---
    :data -> pass -> :res
  }

  def Echo(data any) (res any) {
    :data -> :res
  }
`;

const withNode = (node: string) => neva`
  ${PARTS}

  def Main(start any) (stop any) {
    n ${node}
    outer Outer{step Echo}
    ---
    :start -> n -> outer -> :stop
  }
`;

testRule('surplus-injection', {
  valid: {
    needed: withNode('Run{step Echo}'),
    'needed further down': withNode('Outer{step Echo}'),
    'replaces a node': withNode('Fixed{pass Echo}'),
    'the body cannot be read': {
      code: neva`
        interface IStep(data any) (res any)

        def Run(data any) (res any) {
          step IStep
          ---
          :data -> step -> :res
        }

        def Outer(data any) (res any) {
          run Run
          ---
          :data -> run -> :res
        }

        def Fixed(data any) (res any) {
          pass Pass<any>
          other IStep<<
          ---
          :data -> pass -> :res
        }

        def Echo(data any) (res any) {
          :data -> :res
        }

        def Main(start any) (stop any) {
          n Fixed{other Echo}
          outer Outer{step Echo}
          ---
          :start -> n -> outer -> :stop
        }
      `,
      also: ['syntax'],
    },
    'the misspelt name of a missing one': {
      code: withNode('Run{stpe Echo}'),
      also: ['missing-injection'],
    },
  },
  invalid: {
    'one too many': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          n Run{
            step Echo
            «log» Echo
          }
          outer Outer{step Echo}
          ---
          :start -> n -> outer -> :stop
        }
      `,
      message: '`Echo` is never used: `Run` takes only `step`',
      hint: 'remove it from `Run`',
    },
    'takes none': {
      code: withNode('Echo{«Fixed»}'),
      message: '`Fixed` is never used: `Echo` takes no dependency',
    },
    'of the library': withNode('Pass<any>{«Echo»}'),
  },
});
