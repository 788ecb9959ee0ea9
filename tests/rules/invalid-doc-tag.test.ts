import { step } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const documented = (...tags: string[]) => tags.map((tag) => `// ${tag}\n`).join('') + step(':data -> :res');

testRule('invalid-doc-tag', {
  valid: {
    'every port': documented(
      'Keeps a number.',
      '@INPORT data The number.',
      '@outport res The same.',
      '@example 1 -> step',
    ),
    'before tags were checked': { code: documented('@inport nothing'), release: '0.36' },
    'a detached comment': `// @inport nothing\n\n${step(':data -> :res')}`,
    'unnamed ports': '// @inport _ In.\n// @outport _ Out.\npub interface IStep(int) (int)\n',
  },
  invalid: {
    'an unknown port': { code: documented('«@inport dta» In.', '@outport res Out.'), hint: 'did you mean `data`?' },
    'a port left out': { code: documented('«@inport data» In.'), hint: 'add `@outport res`' },
    'on a type': '// «@inport data» In.\npub type Id int\n',
    'unnamed ports in an earlier release': {
      code: '// «@inport _» In.\n// @outport res Out.\npub interface IStep(int) (res int)\n',
      release: '0.40',
    },
    'the last overload against the first': `pub def Step(text string) (res string) {\n\t:text -> :res\n}\n${documented('«@inport data» In.', '@outport res Out.')}`,
  },
});
