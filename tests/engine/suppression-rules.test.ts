import { testRule } from '../support/rule-tester.js';

const CONSTANT = 'pub const limit int = 3\n';

testRule('invalid-suppression', {
  valid: {
    'a group with a reason': `// neva-lint-disable-next-line style -- not our name\n${CONSTANT}`,
    'prose about the linter': `// neva-lint checks this file\n// neva-lint-fix is a hook\n${CONSTANT}`,
    'the marker in a string': "pub const note string = '// neva-lint-disabel'\n",
    'suppressed by its own name': `// neva-lint-disable invalid-suppression\n// neva-lint-disable later-rule\n${CONSTANT}`,
  },
  invalid: {
    'a misspelt keyword': {
      code: `// «neva-lint-disable-nextline» style\n${CONSTANT}`,
      message: '`neva-lint-disable-nextline` is not a suppression, so it has no effect',
      hint: 'did you mean `neva-lint-disable-next-line`?',
      severity: 'warning',
      output: null,
    },
    "other linters' keywords": {
      code: `// «neva-lint: disable» style\n// «neva-lint-ignore»\n${CONSTANT}`,
      hint: ['did you mean `neva-lint-disable`?', /^write one of/],
    },
    'a misspelt rule': {
      code: `// neva-lint-disable style, «unused-supression»\n${CONSTANT}`,
      hint: 'did you mean `unused-suppression`?',
    },
    'a reason without dashes is one mistake': {
      code: `// neva-lint-disable style «because» we may\n${CONSTANT}`,
      hint: /` -- ` before a reason/,
    },
  },
});

testRule('unused-suppression', {
  valid: {
    'of a rule that is off': `// neva-lint-disable-next-line style\n${CONSTANT}`,
    'suppressed by its own name': `// neva-lint-disable compile, unused-suppression\n${CONSTANT}`,
  },
  invalid: {
    'without a name': { code: `«// neva-lint-disable»\n${CONSTANT}`, hint: 'remove the comment' },
    'one of several names': {
      code: `// neva-lint-disable-next-line style, «compile» -- for now\n${CONSTANT}`,
      message: 'the suppression of `compile` hides no finding',
      hint: 'remove `compile` from the comment',
    },
    'an enable alone': {
      code: `${CONSTANT}// neva-lint-enable «compile»\n`,
      message: 'there is no suppression of `compile` to end here',
    },
  },
});
