import { ECHO, neva, SHAPE, USER } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const untriggered = (sender: string, type: string) => neva`
  pub def Step(data any) (res ${type}) {
    drop Del
    ---
    :data -> drop
    ${sender} -> :res
  }
`;

testRule('invalid-connection', {
  valid: {
    'a list of one as a link': {
      code: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          a Echo
          ---
          :data -> [a] -> [7] -> :res
        }
      `,
      release: '0.38',
    },
    'a bare constant in an old release': { code: untriggered('7', 'int'), release: '0.33' },
    'the operand of an expression that the release lacks': {
      code: neva`
        pub def Step(data int) (res int) {
          (:data + 1) -> :res
        }
      `,
      also: ['syntax'],
    },
  },
  invalid: {
    'a bare constant': {
      code: untriggered('«7»', 'int'),
      release: '0.34',
      hint: 'send it a signal: `:data -> [drop, 7 -> :res]`',
    },
    'a constant as a link': {
      code: neva`
        pub def Step(data int) (res int) {
          :data -> «7» -> :res
        }
      `,
      release: '0.26',
      hint: 'defer it: `-> { 7 -> … }`',
    },
    'a bare selector': USER + untriggered('«.age»', 'int'),
    'a bare range': { code: untriggered('«1..5»', 'stream<int>'), release: '0.31' },
    'a list as a link': neva`
      ${ECHO}

      pub def Step(data int) (res int) {
        a Echo
        b Echo
        ---
        :data -> «[a, b]» -> :res
      }
    `,
    'an expression as a link': {
      code: neva`
        pub def Step(data int) (res int) {
          :data -> «(1 + 2)» -> :res
        }
      `,
      release: '0.31',
    },
    'an own port as a link': neva`
      pub def Copy(data int) (x int, y int) {
        :data -> «:x» -> :y
      }
    `,
    'a union sender as a link': {
      code: neva`
        ${SHAPE}

        pub def Step(data Shape) (res Shape) {
          :data -> «Shape::Dot» -> :res
        }
      `,
      release: '0.33',
    },
    'a switch without a default': {
      code: neva`
        pub def Step(data int) (res int) {
          :data -> «switch» {
          1 -> :res
          }
        }
      `,
      release: '0.31',
    },
    'half a bypass': {
      code: neva`
        pub def Join([data] int) (res int) {
          n FanIn<int>
          ---
          «:data[*]» -> n:data[0]
          n -> :res
        }
      `,
      mended: neva`
        pub def Join([data] int) (res int) {
          n FanIn<int>
          ---
          :data[*] -> n:data[*]
          n -> :res
        }
      `,
    },
    'a selector as an operand': {
      code: neva`
        pub def IsDone(state struct { left int }) (res bool) {
          :state -> «(.left == 0)» -> :res
        }
      `,
      release: '0.31',
      hint: /^an operand cannot be a selector/,
      output: null,
      mended: neva`
        pub def IsDone(state struct { left int }) (res bool) {
          left Pass<int>
          ---
          :state -> .left -> left
          (left == 0) -> :res
        }
      `,
    },
  },
});
