import { testRule } from '../support/rule-tester.js';

testRule('missing-doc-comment', {
  valid: {
    documented: '// Names a user.\npub type Id int\n',
    private: 'type Id int\n',
    'above a directive': '// Reads it.\n#extern(read)\npub def Read(path string) (res string)\n',
    'on one overload':
      '#extern(a)\npub def Size(id int) (res int)\n// Measures it.\n#extern(b)\npub def Size(text string) (res int)\n',
  },
  invalid: {
    none: { code: 'pub const «limit» int = 1\n', message: '`limit` is exported without a doc comment' },
    'apart from it': '// A heading.\n\npub type «Id» int\n',
    'at the end of the line above': 'type Key int // private\npub type «Id» Key\n',
    empty: '//\npub interface «IStep»(int) (int)\n',
    'only a suppression': '// neva-lint-disable-next-line shadowed-builtin\npub type «error» string\n',
  },
});
