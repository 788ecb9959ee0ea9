import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('missing-doc-comment', {
  valid: {
    documented: neva`
      // Names a user.
      pub type Id int
    `,
    private: 'type Id int\n',
    'above a directive': neva`
      // Reads it.
      #extern(read)
      pub def Read(path string) (res string)
    `,
    'on one overload': neva`
      #extern(a)
      pub def Size(id int) (res int)

      // Measures it.
      #extern(b)
      pub def Size(text string) (res int)
    `,
  },
  invalid: {
    none: { code: 'pub const «limit» int = 1\n', message: '`limit` is exported without a doc comment' },
    'apart from it': neva`
      // A heading.

      pub type «Id» int
    `,
    'at the end of the line above': neva`
      type Key int // private
      pub type «Id» Key
    `,
    empty: neva`
      //
      pub interface «IStep»(int) (int)
    `,
    'only a suppression': neva`
      // neva-lint-disable-next-line shadowed-builtin
      pub type «error» string
    `,
  },
});
