import { testRule } from '../support/rule-tester.js';

const divide = (head: string, node: string, left: string, right: string) => {
  const [from, to] = head.includes('Main') ? ['start', 'stop'] : ['sig', 'res'];
  return `const none int = 0\n${head} {\n\tn ${node}\n\t---\n\t:${from} -> [${left} -> n:left, ${right} -> n:right]\n\tn -> :${to}\n}\n`;
};
const [MAIN, STEP] = ['def Main(start any) (stop any)', 'pub def Step(sig any) (res any)'];

testRule('division-by-zero', {
  valid: {
    'another divisor': divide(MAIN, 'Div', '0', '2'),
    floats: divide(MAIN, 'Div', '1.0', '0.0'),
    'another operation': divide(MAIN, 'Mul', '1', '0'),
    'a node that never fires': {
      code: `${STEP} {\n\tcond Cond<int>\n\t---\n\t:sig -> [1 -> cond:data, true -> cond:if]\n\t[cond:then, (cond:else / 0)] -> :res\n}\n`,
      release: '0.31',
    },
  },
  invalid: {
    'the program needs the result': {
      code: divide(MAIN, 'Div', '1', '«0»'),
      message: '`n` divides by zero, which crashes the program',
      severity: 'error',
    },
    'a named constant, outside Main': { code: divide(STEP, 'Mod', '1', '«$none»'), severity: 'warning' },
    'an operator': {
      code: 'pub def Rest(data int) (res int) {\n\t(:data % «0») -> :res\n}\n',
      release: '0.31',
      message: '`(:data % 0)` divides by zero, which crashes the program',
    },
    'the program may stop first': {
      code: `${MAIN} {\n\tdel Del\n\t---\n\t:start -> [:stop, { (1 / «0») -> del }]\n}\n`,
      release: '0.31',
      severity: 'warning',
    },
  },
});
