import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const aliases = (count: number) => neva`
  ${Array.from({ length: count }, (_, index) => `pub type T${index} T${index + 1}\n`).join('')}

  pub type T${count} int
`;

testRule('too-complex', {
  valid: { 'a hundred aliases': aliases(100) },
  invalid: { 'a thousand aliases': { code: aliases(1000).replace('T0', '«T0»'), severity: 'warning' } },
});
