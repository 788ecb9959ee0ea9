import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const node = (type: string, first: string, second: string) => neva`
  pub def Route(data ${type}) (a any, b any, c any) {
    route Switch<${type}>
    ---
    :data -> [
      route:data,
      ${second} -> route:case[1] -> :b,
      ${first} -> route:case[0] -> :a
    ]
    route:else -> :c
  }
`;
const block = (type: string, first: string, second: string) => ({
  release: '0.31',
  code: neva`
    pub type Mode enum { Fast, Slow }

    pub def Route(data ${type}) (a any, b any, c any) {
      :data -> switch {
        ${first} -> :a
        ${second} -> :b
        _ -> :c
      }
    }
  `,
});
const SHAPE = neva`
  pub type Shape union {
    Dot
    Side int
  }
`;

testRule('duplicate-case', {
  valid: {
    'different values': node('int', '1', '2'),
    'values of different kinds that read alike': node('any', '1', "'1'"),
    'an int and a float': node('any', '1', '1.0'),
    'different tags': SHAPE + node('Shape', 'Shape::Dot', 'Shape::Side'),
    'different payloads': SHAPE + node('Shape', 'Shape::Side(1)', 'Shape::Side(2)'),
    'fields of the message': node('struct { a int }', '.a', '.a').replace('Switch<struct { a int }>', 'Switch<any>'),
    'unknown constants': { code: node('int', '$nope', '$nope'), also: ['unresolved-name'] },
    'different members': block('Mode', 'Mode::Fast', 'Mode::Slow'),
  },
  invalid: {
    'by slot, not by line': {
      code: node('string', "'go'", "«'go'»"),
      message: "`route:case[1]` never matches, because `route:case[0]` takes `'go'` first",
    },
    'through a constant': {
      code: neva`
        const limit int = 3

        ${node('int', '3', '«$limit»')}
      `,
      message: /takes `\$limit` first, as `3`$/,
    },
    'a tag': SHAPE + node('Shape', 'Shape::Side', '«Shape::Side»'),
    'in a block': {
      ...block('Mode', 'Mode::Fast', '«Mode::Fast»'),
      message: 'this case never matches, because an earlier case takes `Mode::Fast` first',
    },
  },
});
