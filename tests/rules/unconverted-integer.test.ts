import { neva, SHAPE } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const item = (price: string) => neva`
  type Euros float

  type Item struct {
    count int
    price Euros
  }

  const items list<Item> = [{ count: 2, price: ${price} }]
`;

testRule('unconverted-integer', {
  valid: {
    'a float': item('3.0'),
    'the whole value of a constant': 'const half float = 1\n',
    'the name of such a constant': `${item('three')}const three float = 3\n`,
    'an item of any type': 'const mixed list<any> = [1, 2.5]\n',
    'a type that also takes an int': { code: 'const mixed list<int | float> = [1, 2.5]\n', release: '0.31' },
    'an own type called `float`': 'type float int\nconst sizes list<float> = [1]\n',
  },
  invalid: {
    'a field behind an alias': {
      code: item('«3»'),
      release: ['0.26', '0.41'],
      message: '`3` stays an `int` inside `items`, so the first `float` operation on it crashes',
      hint: 'write `3.0`',
      severity: 'warning',
      output: item('3.0'),
      safe: false,
    },
    'items of a list': {
      code: 'const sizes list<float> = [«1», 2.5, «-3»]\n',
      output: 'const sizes list<float> = [1.0, 2.5, -3.0]\n',
    },
    'a value of a dict': 'const rates dict<float> = { low: «1» }\n',
    'a payload': { code: `${SHAPE}const unit Shape = Shape::Circle(«1»)\n`, release: ['0.34', '0.41'] },
    'a field of a generic': neva`
      type Range<T> struct {
        from T
        to T
      }

      const unit Range<float> = { from: «0», to: 1.0 }
    `,
    'once, where it is written': neva`
      const sizes list<float> = [«1»]
      const shelf struct { sizes list<float> } = { sizes: sizes }
    `,
  },
});
