import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const wrapper = (name: string, node: string, ports = '(data any) (res any)', [from, to] = ['data', 'res']) => neva`
  def ${name}${ports} {
    inner ${node}
    ---
    :${from} -> inner -> :${to}
  }
`;
const RUN = neva`
  interface IStep(data any) (res any)

  def Run(data any) (res any) {
    step IStep
    ---
    :data -> step -> :res
  }

  def Echo(data any) (res any) {
    :data -> :res
  }
`;
const TWO = neva`
  ${RUN}

  def Two(data any) (res any) {
    one IStep
    two IStep
    ---
    :data -> one -> two -> :res
  }
`;
const program = (node: string) => wrapper('Main', node, '(start any) (stop any)', ['start', 'stop']);
const levels = Array.from({ length: 3000 }, (_, level) => wrapper(`L${level + 1}`, `L${level}`)).join('');

testRule('missing-injection', {
  valid: {
    named: {
      code: neva`
        ${RUN}

        def Main(start any) (stop any) {
          inner Run{step Echo}
          ---
          :start -> inner -> :stop
        }
      `,
      release: ['0.26', '0.41'],
    },
    unnamed: {
      code: neva`
        ${RUN}

        def Main(start any) (stop any) {
          inner Run{Echo}
          ---
          :start -> inner -> :stop
        }
      `,
      release: ['0.26', '0.41'],
    },
    'two, both named': neva`
      ${TWO}

      def Main(start any) (stop any) {
        inner Two{
          one Echo
          two Echo
        }
        ---
        :start -> inner -> :stop
      }
    `,
    'handed down by name': neva`
      ${RUN}

      ${wrapper('Outer', 'Run{step IStep}')}

      def Main(start any) (stop any) {
        inner Outer{step Echo}
        ---
        :start -> inner -> :stop
      }
    `,
    'handed down unwritten': neva`
      ${RUN}

      ${wrapper('Mid', 'Run')}

      ${wrapper('Outer', 'Mid')}

      def Main(start any) (stop any) {
        inner Outer{step Echo}
        ---
        :start -> inner -> :stop
      }
    `,
    'handed down by a component without users': neva`
      ${RUN}

      pub ${wrapper('Outer', 'Run{step IStep}')}
    `,
    'handed down through many levels': neva`
      ${RUN}

      ${wrapper('L0', 'Run')}

      ${levels}

      def Main(start any) (stop any) {
        inner L3000{step Echo}
        ---
        :start -> inner -> :stop
      }
    `,
    'given by a user in another package': neva`
      //- lib/lib.neva
      ${RUN}

      pub ${wrapper('Outer', 'Run')}

      //- main/main.neva
      import { @:lib }

      def Main(start any) (stop any) {
        inner lib.Outer{step Pass<any>}
        ---
        :start -> inner -> :stop
      }
    `,
    'a named predicate': neva`
      import { streams }

      pub def Keep(data stream<bool>) (res stream<bool>) {
        n streams.Filter<bool>{predicate Not}
        ---
        :data -> n:data
        n:res -> :res
      }
    `,
    'an unnamed predicate where the library has the node itself': {
      code: neva`
        import { streams }

        pub def Keep(data stream<bool>) (res stream<bool>) {
          n streams.Split<bool>{Not}
          ---
          :data -> n:data
          n:then -> :res
        }
      `,
      release: '0.39',
    },
  },
  invalid: {
    'an unnamed dependency of a dependency, where the build goes on': {
      code: RUN + program('Run{Run{«Echo»}}'),
      release: ['0.26', '0.31'],
      message: '`Echo` is not injected, because the dependency of a dependency needs its name',
      severity: 'error',
      output: RUN + program('Run{Run{step Echo}}'),
    },
    'one unnamed dependency for two interface nodes': {
      code: TWO + program('«Two»{Echo}'),
      message: '`Two` needs the dependencies `one` and `two`, and an unnamed one fills only one of them',
      hint: 'name each, on a line of its own: `one Echo` and `two Echo`',
      severity: 'error',
      output: TWO + program('Two{\n\t\tone Echo\n\t\ttwo Echo\n\t}'),
    },
    'the same on a line of its own': {
      code: TWO + program('«Two»{\n\t\tEcho\n\t}'),
      output: TWO + program('Two{\n\t\tone Echo\n\t\ttwo Echo\n\t}'),
    },
    'two empty nodes that are connected stop the build of every release': {
      code: TWO + program('«Two»'),
      release: '0.31',
      hint: /`one SomeComponent` and `two SomeComponent`, each on a line of its own/,
      severity: 'error',
    },
    'none given': {
      code: neva`
        ${RUN}

        def Main(start any) (stop any) {
          inner «Run»
          ---
          :start -> inner -> :stop
        }
      `,
      message: '`Run` is not given its dependency `step`',
      hint: 'inject a component of your choice: `Run{step SomeComponent}`',
      severity: 'error',
    },
    'a release that builds it': {
      code: neva`
        ${RUN}

        def Main(start any) (stop any) {
          inner «Run»
          ---
          :start -> inner -> :stop
        }
      `,
      release: '0.31',
      severity: 'error',
    },
    'no Main uses it': {
      code: neva`
        ${RUN}

        pub ${wrapper('Outer', '«Run»')}
      `,
      severity: 'warning',
    },
    'Main uses it from another package': {
      code: neva`
        //- lib/lib.neva
        ${RUN}

        pub ${wrapper('Outer', '«Run»')}

        //- main/main.neva
        import { @:lib }

        def Main(start any) (stop any) {
          inner lib.Outer
          ---
          :start -> inner -> :stop
        }
      `,
      severity: 'error',
    },
    'one finding below many levels': {
      code: neva`
        ${RUN}

        ${wrapper('L0', '«Run»')}

        ${levels}

        def Main(start any) (stop any) {
          inner L3000
          ---
          :start -> inner -> :stop
        }
      `,
      severity: 'error',
    },
    'one user of two forgets it': {
      code: neva`
        ${RUN}

        ${wrapper('Outer', 'Run')}

        ${wrapper('Other', 'Outer{step Echo}')}

        def Main(start any) (stop any) {
          inner «Outer»
          ---
          :start -> inner -> :stop
        }
      `,
      message: '`Outer` is not given its dependency `step`',
    },
    'a release that hands nothing down': {
      code: neva`
        ${RUN}

        ${wrapper('Outer', '«Run»')}

        def Main(start any) (stop any) {
          inner Outer{step Echo}
          ---
          :start -> inner -> :stop
        }
      `,
      release: '0.28',
    },
    'of a dependency': neva`
      ${RUN}

      def Main(start any) (stop any) {
        inner Run{step «Run»}
        ---
        :start -> inner -> :stop
      }
    `,
    misspelt: {
      code: neva`
        ${RUN}

        def Main(start any) (stop any) {
          inner Run{«stpe» Echo}
          ---
          :start -> inner -> :stop
        }
      `,
      message: '`Run` is given `stpe`, but needs a dependency called `step`',
      output: neva`
        ${RUN}

        def Main(start any) (stop any) {
          inner Run{step Echo}
          ---
          :start -> inner -> :stop
        }
      `,
      safe: false,
    },
    'unnamed beside another': {
      code: neva`
        ${TWO}

        def Main(start any) (stop any) {
          inner Two{
            one Echo
            «Echo»
          }
          ---
          :start -> inner -> :stop
        }
      `,
      output: neva`
        ${TWO}

        def Main(start any) (stop any) {
          inner Two{
            one Echo
            two Echo
          }
          ---
          :start -> inner -> :stop
        }
      `,
    },
    'unnamed, but handed down by the library': {
      code: neva`
        import { streams }

        pub def Keep(data stream<bool>) (res stream<bool>) {
          n streams.Filter<bool>{«Not»}
          ---
          :data -> n:data
          n:res -> :res
        }
      `,
      message: '`streams.Filter` takes `predicate` only by name, so `Not` is not injected',
      output: neva`
        import { streams }

        pub def Keep(data stream<bool>) (res stream<bool>) {
          n streams.Filter<bool>{predicate Not}
          ---
          :data -> n:data
          n:res -> :res
        }
      `,
    },
    'unnamed, but handed down': neva`
      ${RUN}

      ${wrapper('Outer', 'Run{step IStep}')}

      def Main(start any) (stop any) {
        inner Outer{«Echo»}
        ---
        :start -> inner -> :stop
      }
    `,
    'an interface in Main': {
      code: neva`
        ${RUN}

        def Main(start any) (stop any) {
          inner Run{step «IStep»}
          ---
          :start -> inner -> :stop
        }
      `,
      severity: 'error',
    },
    'an interface before dependencies were handed down': {
      code: RUN + wrapper('Outer', 'Run{step «IStep»}'),
      release: '0.28',
      notes: 'only Neva 0.29 and later hand a dependency down',
    },
  },
});
