import { def, ECHO, SHAPE, step, USER } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const untriggered = (sender: string, type: string) =>
  step(`drop Del; ---; :data -> drop; ${sender} -> :res`, 'any', type);

testRule('invalid-connection', {
  valid: {
    'a list of one as a link': { code: ECHO + step('a Echo; ---; :data -> [a] -> [7] -> :res'), release: '0.38' },
    'a bare constant in an old release': { code: untriggered('7', 'int'), release: '0.33' },
    'the operand of an expression that the release lacks': { code: step('(:data + 1) -> :res'), also: ['syntax'] },
  },
  invalid: {
    'a bare constant': {
      code: untriggered('«7»', 'int'),
      release: '0.34',
      hint: 'send it a signal: `:data -> 7 -> …`',
    },
    'a constant as a link': { code: step(':data -> «7» -> :res'), release: '0.26', hint: 'defer it: `-> { 7 -> … }`' },
    'a bare selector': USER + untriggered('«.age»', 'int'),
    'a bare range': { code: untriggered('«1..5»', 'stream<int>'), release: '0.31' },
    'a list as a link': ECHO + step('a Echo; b Echo; ---; :data -> «[a, b]» -> :res'),
    'an expression as a link': { code: step(':data -> «(1 + 2)» -> :res'), release: '0.31' },
    'an own port as a link': def('pub def Copy(data int) (x int, y int)', ':data -> «:x» -> :y'),
    'a union sender as a link': { code: SHAPE + step(':data -> «Shape::Dot» -> :res', 'Shape'), release: '0.33' },
    'a switch without a default': { code: step(':data -> «switch» {; 1 -> :res; }'), release: '0.31' },
    'half a bypass': def('pub def Join([data] int) (res int)', 'n FanIn<int>; ---; «:data[*]» -> n:data[0]; n -> :res'),
  },
});
