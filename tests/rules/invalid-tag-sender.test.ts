import { neva, SHAPE } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const build = (tag: string) => neva`
  ${SHAPE}

  pub def Step(data string) (res Shape) {
    n Union<Shape>
    ---
    :data -> [n:data, ${tag} -> n:tag]
    n -> :res
  }
`;

testRule('invalid-tag-sender', {
  valid: {
    'a literal': { code: build('Shape::Named'), release: ['0.34', '0.41'] },
    'a constant': neva`
      const named Shape = Shape::Named('')

      ${build('$named')}
    `,
    'a misspelt tag': { code: build('Shape::Nmaed'), release: ['0.34', '0.41'], also: ['unresolved-name'] },
  },
  invalid: {
    'a tag without a payload': build('«Shape::Dot»'),
    'a tag of another union': {
      code: neva`
        type Other union { Text string }

        ${build('«Other::Text»')}
      `,
      hint: 'write `Shape::Circle` or `Shape::Named`',
    },
    'a port as a case': neva`
      ${SHAPE}

      pub def Test(data Shape, tag Shape) (x any, y any) {
        n Switch<Shape>
        ---
        :data -> n:data
        «:tag» -> n:case[0] -> :x
        n:else -> :y
      }
    `,
  },
});
