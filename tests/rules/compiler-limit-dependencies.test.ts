import { programWith, RUN } from '../support/injection.js';
import { ECHO, neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const run = (node: string, declarations = RUN) => neva`
  ${programWith(node)}

  ${declarations}
`;

const OVERLOADED_RUN = neva`
  ${RUN}

  def Run(data string) (res string) {
    :data -> :res
  }
`;

const fromLibrary = (node: string, slot = 'IStep') => neva`
  import { @:lib }

  ${programWith(node)}

  ${ECHO}

  //- lib/lib.neva
  pub interface IStep(data int) (res int)

  pub def Run(data int) (res int) {
    step ${slot}
    echo Echo
    ---
    :data -> step -> echo -> :res
  }

  ${ECHO}
`;

const summed = (handler: string, reducer: string) => neva`
  import { streams }

  pub def Sums(data stream<int>) (first int, second int) {
    map streams.Map<int, int>{${handler}}
    sum streams.Reduce<int, int>{${reducer}}
    again streams.Reduce<int, int>{${reducer}}
    ---
    :data -> [map -> sum:data, again:data, 0 -> sum:init, 0 -> again:init]
    sum -> :first
    again -> :second
  }

  ${ECHO}
`;

const filtered = (predicate: string) => neva`
  import { streams }

  pub def Keep(data stream<bool>) (res stream<bool>) {
    filter streams.Filter<bool>{predicate ${predicate}}
    ---
    :data -> filter -> :res
  }

  def IsSet(data bool) (res bool) {
    :data -> :res
  }

  def IsSet(data int) (res bool) {
    :data -> true -> :res
  }
`;

const UNDERSCORED = RUN.replaceAll('step', 'next_step');

testRule('compiler-limit', {
  valid: {
    'a named dependency of a dependency': { code: run('Run{Run{step Echo}}'), release: ['0.31', '0.41'] },
    'an unnamed one where the build goes on': {
      code: run('Run{Run{Echo}}'),
      release: '0.31',
      also: ['missing-injection'],
    },
    'an unnamed dependency of an overloaded component': { code: run('Run{Echo}', OVERLOADED_RUN), release: '0.35' },
    'an unnamed dependency for another package': { code: fromLibrary('lib.Run{Echo}'), release: '0.31' },
    'an overloaded dependency with a name of its own': summed('Echo', 'reducer Add'),
    'its neighbour is named': summed('handler Echo', 'Add'),
    'the neighbour leads to the same overload': neva`
      import { streams }

      pub def Next(data stream<int>) (res stream<int>) {
        first streams.Map<int, int>{Echo}
        second streams.Map<int, int>{Inc}
        ---
        :data -> first -> second -> :res
      }

      ${ECHO}
    `,
    'an overload of a nested dependency, chosen by the outer one of the same name': run('Run{step Run{step Inc}}'),
  },
  invalid: {
    'an unnamed dependency of a dependency': {
      code: run('Run{Run{«Echo»}}'),
      release: ['0.32', '0.41'],
      message: /crashes on an unnamed dependency of `Run`, which is itself a dependency$/,
      hint: 'name the dependency: `step Echo`',
      severity: 'error',
      output: run('Run{Run{step Echo}}'),
      safe: true,
    },
    'the same where a name would hide its overload': {
      code: run('Run{Run{«Inc»}}'),
      hint: 'inject a component of your own, with plain port types, that holds the `Inc` node, and name it `step`',
      output: null,
    },
    'the same in no program': {
      code: run('Run{step Run{«Echo»}}').replace('def Main', 'pub def Start'),
      severity: 'warning',
    },
    'an unnamed dependency of an overloaded component': {
      code: run('Run{«Echo»}', OVERLOADED_RUN),
      release: ['0.32', '0.34'],
      message: /which is overloaded$/,
      severity: 'error',
      output: run('Run{step Echo}', OVERLOADED_RUN),
    },
    'an unnamed dependency for another package': {
      code: fromLibrary('lib.Run{«Echo»}'),
      release: '0.30',
      message: 'Neva 0.30 crashes on an unnamed dependency of `lib.Run`, because it looks for `IStep` in this file',
      severity: 'error',
      output: fromLibrary('lib.Run{step Echo}'),
    },
    'the same where only another node is unknown': {
      code: fromLibrary('lib.Run{«Pass»<int>}', 'IMapHandler<int, int>').replace('def Echo', 'def Other'),
      release: '0.30',
      message: /^on some builds .* looks for `Echo` in this file$/,
      severity: 'warning',
    },
    'an overloaded dependency beside another unnamed one': {
      code: summed('Echo', '«Add»'),
      release: ['0.35', '0.41'],
      message:
        'on some builds the compiler chooses the overload of `Add` by the types of `map`, and finds none, which stops the build',
      hint: 'name the dependency: `reducer Add`',
      severity: 'warning',
      output: summed('Echo', 'reducer Add'),
      safe: true,
    },
    'its name is taken by a node of other types': {
      code: neva`
        import { streams }

        pub def Work(ints stream<int>, flags stream<bool>) (next stream<int>, same stream<bool>, flipped stream<bool>) {
          next streams.Map<int, int>{«Inc»}
          same streams.Map<bool, bool>{Pass<bool>}
          flip streams.Map<bool, bool>{handler Not}
          ---
          :ints -> next -> :next
          :flags -> [same -> :same, flip -> :flipped]
        }
      `,
      hint: 'inject a component of your own, with plain port types, that holds the `Inc` node',
      output: null,
    },
    'an underscore in the name': {
      code: run('Run{next_step «Inc»}', UNDERSCORED),
      message: /because it does not find an interface node with `_` in its name$/,
      hint: 'leave out the name: `Run{Inc}`',
      severity: 'error',
      output: run('Run{Inc}', UNDERSCORED),
    },
    'an overloaded dependency of a dependency': {
      code: run('Run{Run{step «Inc»}}'),
      message: /because it gives no types to the dependency of a dependency$/,
      output: null,
    },
    'an overloaded dependency that is only handed down': { code: filtered('«IsSet»'), severity: 'error', output: null },
  },
});
