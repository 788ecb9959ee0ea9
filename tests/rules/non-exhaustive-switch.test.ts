import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const SIZE = neva`
  pub type Size union {
    Small
    Medium int
    Large
  }

  const large Size = Size::Large
`;

testRule('non-exhaustive-switch', {
  valid: {
    'every tag': neva`
      ${SIZE}

      pub def Route(data Size) (res any) {
        s Switch<Size>
        ---
        :data -> [s:data, Size::Small -> s:case[0], $large -> s:case[1], Size::Medium -> s:case[2]]
        [s:case[0], s:case[1], s:case[2]] -> :res
      }
    `,
    'with else': neva`
      ${SIZE}

      pub def Route(data Size) (res any) {
        s Switch<Size>
        ---
        :data -> [s:data, Size::Small -> s:case[0], $large -> s:case[1]]
        [s:case[0], s:case[1], s:else] -> :res
      }
    `,
    'only a covered tag arrives': neva`
      ${SIZE}

      pub def Route(data Size) (res any) {
        s Switch<Size>
        ---
        :data -> [Size::Small -> s:data, Size::Small -> s:case[0], $large -> s:case[1]]
        [s:case[0], s:case[1]] -> :res
      }
    `,
    'events of a stream': neva`
      ${SIZE}

      pub def Route(data stream<int>) (res any) {
        s Switch<stream<int>>
        ---
        :data -> [s:data, stream<int>::Data -> s:case[0], stream<int>::Close -> s:case[1]]
        [s:case[0], s:case[1]] -> :res
      }
    `,
    'a deadlock says it already': {
      code: neva`
        ${SIZE}

        pub def Route(data Size) (res any) {
          s Switch<Size>
          ---
          :data -> [Size::Medium(1) -> s:data, Size::Small -> s:case[0], $large -> s:case[1]]
          [s:case[0], s:case[1]] -> :res
        }
      `,
      also: ['deadlock'],
    },
    numbers: neva`
      ${SIZE}

      pub def Route(data int) (res any) {
        s Switch<int>
        ---
        :data -> [s:data, 1 -> s:case[0], 2 -> s:case[1]]
        [s:case[0], s:case[1]] -> :res
      }
    `,
  },
  invalid: {
    'a tag is missing': {
      code: neva`
        ${SIZE}

        pub def Route(data Size) (res any) {
          «s» Switch<Size>
          ---
          :data -> [s:data, Size::Small -> s:case[0], $large -> s:case[1]]
          [s:case[0], s:case[1]] -> :res
        }
      `,
      release: ['0.34', '0.41'],
      message: '`s` has no case for `Medium` of `Size`, so such a message is lost',
      hint: 'add a case for `Medium`, or connect `s:else`, if only to a `Del` node',
    },
    'members of an enum': {
      code: neva`
        pub type Size enum { S, M, L }

        pub def Route(data Size) (res any) {
          «s» Switch<Size>
          ---
          :data -> s:data
          Size::S -> s:case[0]
          s:case[0] -> :res
        }
      `,
      release: '0.31',
      message: /no case for `M` and `L`/,
    },
  },
});
