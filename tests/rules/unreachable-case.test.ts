import { def, main } from '../flow/support.js';
import { testRule } from '../support/rule-tester.js';

/** A `switch` block with these cases, which all lead to `:res`. */
function cases(sender: string, ...patterns: string[]) {
  const names = [...patterns.keys(), patterns.length].map((index) => `way${index}`);
  const arms = [...patterns, '_'].map((pattern, index) => `\t${pattern} -> ${names[index]}`).join('\n');
  const nodes = names.map((name) => `${name} Pass<any>`).join(';');
  const connections = `${sender} -> switch {\n${arms}\n}; [${names.join(', ')}] -> :res`;
  return { code: def('pub def Test(data int) (res any)', nodes, connections), release: '0.31' };
}
const SHAPE = 'pub type Shape union {\n\tDot\n\tSide int\n}\n';
const shapes = (first: string, second: string) =>
  SHAPE +
  def(
    'pub def Test(data Shape) (res any)',
    'kind Switch<Shape>',
    `:data -> [kind:data, ${first}, ${second}]; [kind:case[0], kind:case[1], kind:else] -> :res`,
  );

// prettier-ignore
testRule('unreachable-case', {
  valid: {
    'any int': cases(':data', '1', '2'),
    'every remainder, and the `_` that has to be there': cases('(:data % 2)', '0', '1', '-1'),
    'a repeated case': cases(':data', '1', '1'),
    'the narrower pattern first': shapes('Shape::Side(1) -> kind:case[0]', 'Shape::Side -> kind:case[1]'),
    'a switch that never fires': main('kind Switch<int>; del Del', ':start -> [:stop, 1 -> kind:case[0]]; kind:case[0] -> kind:data; kind:else -> del'),
  },
  invalid: {
    'a remainder that cannot occur': {
      ...cases('(:data % 3)', '0', '«3»'),
      message: 'the case `3` is never taken: no message that can get so far matches it',
      notes: [/is between -2 and 2/],
    },
    'one finding for several': { ...cases('(:data & 1)', '«2»', '1', '4'), message: /^the cases `2` and `4` are/ },
    'the wider pattern first': shapes('Shape::Side -> kind:case[0]', 'Shape::Side(1) -> «kind:case[1]»'),
  },
});
