import { ECHO, step } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const unnamed = (node: string) => ECHO + step(`${node}; ---; :data -> echo -> :res`);

testRule('invalid-node', {
  valid: { 'unnamed in an old release': { code: unnamed('Echo'), release: '0.34' } },
  invalid: {
    unnamed: { code: unnamed('«Echo»'), release: '0.35', output: unnamed('echo Echo'), safe: true },
    'named like the own ports': ECHO + step('«in» Echo; ---; :data -> :res'),
    'an injection into an interface': `${ECHO}pub interface IStep(int) (int)\n${step('n IStep{«Echo»}; ---; :data -> n -> :res')}`,
    'a Union of no union': step('n Union<«int»>; ---; :data -> [n:data, n:tag]; n -> :res'),
  },
});
