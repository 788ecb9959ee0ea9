import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const MAIN = neva`
  def Main(start any) (stop any) {
    :start -> :stop
  }
`;
const echo = (name: string, type = 'int') => neva`
  def ${name}(data ${type}) (res ${type}) {
    :data -> :res
  }
`;

testRule('unused-entity', {
  valid: {
    'Main and exports': neva`
      ${MAIN}

      //- lib/lib.neva
      pub type Id int
    `,
    'through other private entities': neva`
      type Id int
      const first Id = 1
      const ids list<Id> = [first]

      def Main(start any) (stop any) {
        :start -> $ids -> :stop
      }
    `,
    'from another file': neva`
      //- lib/a.neva
      type Id int

      //- lib/b.neva
      pub type Ids list<Id>
    `,
    'one of its overloads': neva`
      ${echo('Echo')}

      ${echo('Echo', 'string')}

      def Main(start any) (stop any) {
        echo Echo
        ---
        :start -> 1 -> echo -> :stop
      }
    `,
    'bound to a node': neva`
      const one int = 1

      def Main(start any) (stop any) {
        #bind(one)
        new New<int>
        ---
        :start -> new -> :stop
      }
    `,
    'a misspelt use': {
      code: neva`
        const limit int = 1

        def Main(start any) (stop any) {
          :start -> $limt -> :stop
        }
      `,
      also: ['unresolved-name'],
    },
    'a typo that is near two names': {
      code: neva`
        type Limits int
        const limits Limits = 1

        def Main(start any) (stop any) {
          :start -> $limitz -> :stop
        }
      `,
      also: ['unresolved-name'],
    },
    'a typo of a short name': {
      code: neva`
        const n int = 1

        def Main(start any) (stop any) {
          :start -> $nn -> :stop
        }
      `,
      also: ['unresolved-name'],
    },
    'a forgotten dollar': {
      code: neva`
        const limit int = 1

        def Main(start any) (stop any) {
          :start -> limit -> :stop
        }
      `,
      also: ['unresolved-name'],
    },
    'in text that does not parse': {
      code: neva`
        const limit int = 1
        def Main(start any) (stop any) {
          :start -> $limit -> -> :stop
        }
      `,
      also: ['syntax'],
    },
    'declared in two files': neva`
      //- lib/a.neva
      type Id int

      //- lib/b.neva
      type Id int
      pub type Ids list<Id>
    `,
    'the builtin package of the standard library': neva`
      //- builtin/types.neva
      pub type any
      type Hidden any
    `,
    'named by a constraint that the compiler reads here': neva`
      //- lib/lib.neva
      type Num int
      pub type Box<T Num> list<T>

      //- app/app.neva
      import { @:lib }

      type Num int
      pub const sizes lib.Box<int> = [1]
    `,
  },
  invalid: {
    'each kind': {
      code: neva`
        type «Id» int

        const «limit» int = 1

        interface «IStep»(int) (int)

        ${MAIN}

        ${echo('«Echo»')}
      `,
      message: [
        'the type `Id` is never used',
        'the constant `limit` is never used',
        'the interface `IStep` is never used',
        'the component `Echo` is never used',
      ],
      hint: 'use it or remove it',
      output: MAIN,
      safe: false,
    },
    'overloads count once': {
      code: neva`
        ${MAIN}

        ${echo('«Echo»')}

        ${echo('Echo', 'string')}
      `,
      output: MAIN,
    },
    'only by itself': {
      code: 'type «Tree» struct { kids list<Tree> }\n',
      message: 'the type `Tree` is used only by itself',
      hint: /mark it `pub`/,
    },
    'a ring, and what hangs from it': {
      code: neva`
        type Leaf int
        type «Odd» list<Even>

        type Even struct {
          next list<Odd>
          leaf Leaf
        }
      `,
      message: 'the type `Odd` is used only by `Even`, which nothing else uses',
      output: null,
    },
    'only the top of a dead line': {
      code: neva`
        type Id int
        type «Table» dict<Ids>
        type Ids list<Id>
      `,
      output: '',
    },
    'a comment keeps it from being removed': {
      code: neva`
        // For later.
        type «Id» int
      `,
      output: null,
    },
    'in a library': { code: 'type «Id» int\n', message: 'the type `Id` is private, and never used in its package' },
    'a Main in the wrong case': {
      code: MAIN.replace('Main', '«main»'),
      hint: 'call it `Main` if the program is to start there',
    },
    'beside a syntax error': {
      code: neva`
        const «limit» int = 1
        def Main(start any) (stop any) {
          :start -> -> :stop
        }
      `,
      also: ['syntax'],
    },
  },
});
