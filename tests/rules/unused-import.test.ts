import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const WAIT = 'pub type Wait time.Duration\n';
const relay = (node: string) => neva`
  pub def Relay(text string) (res any) {
    n ${node}
    ---
    :text -> n -> :res
  }
`;
const UNITS = neva`
  //- units/units.neva
  pub type Meters int
  pub const unit Meters = 1
`;

testRule('unused-import', {
  valid: {
    'in a type': neva`
      import { time }

      ${WAIT}
    `,
    'under an alias': neva`
      import { t time }

      pub type Wait t.Duration
    `,
    'in a list constant': neva`
      import { time }

      pub const waits list<int> = [time.second]
    `,
    'as a sender': neva`
      import { time }

      pub def Tick(sig any) (res int) {
        :sig -> $time.second -> :res
      }
    `,
    'a misspelt qualifier': {
      code: neva`
        import { strings }

        ${relay('strngs.ToUper')}
      `,
      also: ['unresolved-name'],
    },
    'a forgotten qualifier': {
      code: neva`
        import { strings }

        ${relay('ToUpper')}
      `,
      also: ['unresolved-name'],
    },
    'a forgotten alias': {
      code: neva`
        import { s strings }

        ${relay('strings.ToUpper')}
      `,
      also: ['unresolved-name'],
    },
    'in text that does not parse': {
      code: neva`
        import { time }
        pub type Wait list<time.Duration
      `,
      also: ['syntax'],
    },
    'in the loser of a repeated name': neva`
      import { time }

      ${WAIT}

      pub type Wait int
    `,
    'a node that is not declared': {
      code: neva`
        import { strings }

        pub def Shout(text string) (res string) {
          :text -> upper -> :res
        }
      `,
      also: ['unresolved-name'],
    },
    'a missing package': 'import { nowhere }\n',
    'needed by a constraint that the compiler reads here': neva`
      ${UNITS}

      //- lib/lib.neva
      import { @:units }

      pub type Box<T units.Meters> list<T>

      //- main/main.neva
      import {
        @:lib
        @:units
      }

      pub const sizes lib.Box<int> = [1]
    `,
  },
  invalid: {
    'the whole block': {
      code: neva`
        import {
          «fmt»
          «io»
        }

        pub type Id int
      `,
      message: ['the import `fmt` is never used', 'the import `io` is never used'],
      output: 'pub type Id int\n',
      safe: true,
    },
    'one of several lines': {
      code: neva`
        import {
          «f fmt»
          time
        }

        ${WAIT}
      `,
      output: neva`
        import {
          time
        }

        ${WAIT}
      `,
    },
    'on one line': {
      code: neva`
        import { «fmt», time, «io», «strings» }

        ${WAIT}
      `,
      release: '0.31',
      output: neva`
        import { time }

        ${WAIT}
      `,
    },
    'with a comment': {
      code: neva`
        import {
          // for later
          «fmt»
        }
      `,
      output: neva`
        import {
          // for later
        }
      `,
    },
    'only a node and a comment have its name': neva`
      import { «time» }

      // time.Delay
      ${relay('Pass<string>').replaceAll(/\bn\b/g, 'time')}
    `,
    'used by another file only': neva`
      //- main/a.neva
      import { «time» }

      //- main/b.neva
      import { time }

      ${WAIT}
    `,
    'beside a syntax error': {
      code: neva`
        import { «time» }
        pub type Wait list<int
      `,
      also: ['syntax'],
    },
    'a local package': neva`
      ${UNITS}

      //- main/main.neva
      import { «@:units» }
    `,
  },
});
