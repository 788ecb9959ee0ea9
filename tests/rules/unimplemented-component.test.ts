import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const unary = (node: string, type: string, result = type) => neva`
  def Work(data ${type}) (res ${result}) {
    n ${node}
    ---
    :data -> n -> :res
  }
`;
const binary = (type: string, operator: string) => neva`
  def Work(a ${type}, b ${type}) (res any) {
    (:a ${operator} :b) -> :res
  }
`;
const main = (node: string) => neva`
  def Main(start any) (stop any) {
    n ${node}
    ---
    :start -> 1.5 -> n -> :stop
  }
`;

testRule('unimplemented-component', {
  valid: {
    'a type that is implemented': unary('Inc', 'int'),
    'the length of a list': unary('Len', 'list<int>', 'int'),
    'a release that has it': { code: unary('Neg', 'int'), release: '0.36' },
    'an operator that is implemented': { code: binary('string', '>'), release: ['0.31', '0.33'] },
    'equality on a union': { code: binary('int | float', '=='), release: '0.31' },
    'an own component of that name': neva`
      def Inc(data float) (res float) {
        :data -> :res
      }

      ${unary('Inc', 'float')}
    `,
  },
  invalid: {
    'a node on a union that the program waits for': {
      code: main('«Inc»<int | float>'),
      release: '0.31',
      severity: 'error',
    },
    'a struct builder without fields': {
      code: neva`
        def Main(start any) (stop any) {
          empty «Struct»<struct {}>
          ---
          :start -> { empty:msg -> :stop }
        }
      `,
      release: '0.28',
      severity: 'error',
    },
    'an overload': {
      code: unary('«Inc»', 'float') + main('Work'),
      message: 'Neva 0.41 has no implementation of `Inc` for `float`',
      hint: 'add `1.0` with `Add`',
      severity: 'error',
    },
    'no Main uses it': { code: unary('«Dec»', 'float') + main('Pass<float>'), severity: 'warning' },
    'Main uses another overload of its component': {
      code: unary('Pass<float>', 'float') + unary('«Len»', 'string', 'int') + main('Work'),
      severity: 'warning',
    },
    'a dependency that goes nowhere': {
      code: unary('«Inc»', 'float') + main('Pass<float>{Work}'),
      severity: 'warning',
    },
    'a type argument behind an alias': {
      code: neva`
        type Scores dict<int>

        ${unary('«Len»<Scores>', 'Scores', 'int')}
      `,
      release: '0.31',
    },
    'every type': { code: unary('«Neg»', 'int'), release: '0.35', message: 'Neva 0.35 has no implementation of `Neg`' },
    'a dependency': neva`
      import { streams }

      ${unary('streams.Map<float, float>{«Inc»}', 'stream<float>')}
    `,
    'an operator': { code: binary('float', '«>=»'), release: ['0.26', '0.33'], hint: /^compare with `<`/ },
    'an operator on a union': { code: binary('int | float', '«+»'), release: '0.31', severity: 'warning' },
    'a node on a constrained parameter': {
      code: unary('«Inc»<T>', 'T').replace('Work', 'Work<T int | float>'),
      release: '0.31',
      message: /^`Inc` has no implementation for the union/,
    },
  },
});
