// Constants that pass the analysis and stop the build: the limits of the compiler, and the mistakes that it finds late.
import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

/** A program that sends the constant `value`. */
const sent = (declarations: string) => neva`
  ${declarations}

  def Main(start any) (stop any) {
    :start -> $value -> :stop
  }
`;

const TREE = neva`
  type Tree struct {
    kids list<Tree>
  }
`;
const PATH = neva`
  type Path union {
    None
    Length int
    Steps list<int>
  }
`;
const LINK = neva`
  type Link struct {
    next maybe<Link>
  }
`;

/** Sixty constants that each name the one before twice. */
const doubling = Array.from(
  { length: 60 },
  (_, level) => neva`
    type Pair${level + 1} struct {
      left Pair${level}
      right Pair${level}
    }
    const pair${level + 1} Pair${level + 1} = { left: pair${level}, right: pair${level} }
  `,
).join('');

testRule('compiler-limit', {
  valid: {
    'scalars and an empty struct for `any`': sent("const value list<any> = [1, 'two', {}]"),
    'a surplus scalar field': sent('const value struct { a int } = { a: 1, b: 2 }'),
    'a constant that nothing sends': 'const value list<any> = [1, [2]]\n',
    'two levels of a tree': sent(`${TREE}const value Tree = { kids: [{ kids: [] }] }`),
    'three levels with the first written out': sent(
      `${TREE}const value struct { kids list<Tree> } = { kids: [{ kids: [{ kids: [] }] }] }`,
    ),
    'three levels through different fields': sent(neva`
      type Fork struct {
        left list<Fork>
        right list<Fork>
      }

      const value Fork = { left: [{ left: [], right: [{ left: [], right: [] }] }], right: [] }
    `),
    'one generic inside itself is no recursion': sent(neva`
      type Box<T> struct {
        items list<T>
      }
      type Small Box<int>

      const value Box<Box2> = { items: [{ small: { items: [1] } }] }

      type Box2 struct {
        small Small
      }
    `),
    'a list as a payload': sent(`${PATH}const value Path = Path::Steps([1, 2])`),
    'a scalar as a payload': { code: sent(`${PATH}const value Path = Path::Length(2)`), release: '0.34' },
    'a tag with a payload for `any`': {
      code: sent(`${PATH}const value list<any> = [Path::Length(2)]`),
      release: '0.40',
    },
    'an empty list inside': { code: sent('const value struct { items list<int> } = { items: [] }'), release: '0.32' },
    'constants that share their parts': `type Pair0 int\nconst pair0 Pair0 = 0\n${doubling}`,
  },
  invalid: {
    'a list for `any`': {
      code: sent('const value list<any> = [1, «[2]»]'),
      release: ['0.31', '0.41'],
      message: /cannot build a list where a constant's type is `any`$/,
      severity: 'error',
    },
    'a struct for `any`, behind a generic': sent(neva`
      type Box<T> struct {
        item T
      }

      const value Box<any> = { item: «{ a: 1 }» }
    `),
    'a named list for `any`': {
      code: sent('const digits list<int> = [1]\nconst value list<any> = [«digits»]'),
      notes: 'it is written here',
    },
    'a struct for an untagged union': {
      code: sent('const value list<int | struct { a int }> = [1, «{ a: 1 }»]'),
      release: '0.31',
    },
    'a tag with a payload for `any`': {
      code: sent(`${PATH}const value list<any> = [«Path::Length(2)»]`),
      message: /a tag with a payload/,
    },
    'sent under another name': {
      code: sent('const mixed list<any> = [«[2]»]\nconst value list<any> = mixed'),
      severity: 'error',
    },
    'public, but in no program': { code: 'pub const value list<any> = [«[2]»]\n', severity: 'warning' },
    'sent by a component that is in no program': {
      code: sent('const value list<any> = [«[2]»]').replace('def Main', 'pub def Send'),
      severity: 'warning',
    },
    'a list in a surplus field': {
      code: sent('const value struct { a int } = { a: 1, b: «[2]» }'),
      hint: 'remove the field, or add it to the type',
    },
    'three levels of a tree': {
      code: sent(`${TREE}const value Tree = { kids: [{ kids: [«{ kids: [] }»] }] }`),
      message: 'Neva 0.41 cannot build a constant that goes this deep into a recursive type',
    },
    'three levels in three constants': sent(neva`
      ${TREE}

      const leaf Tree = { kids: [] }
      const branch Tree = { kids: [leaf] }
      const value Tree = { kids: [«branch»] }
    `),
    'three links': sent(
      `${LINK}const value Link = { next: maybe<Link>::Some({ next: «maybe<Link>::Some({ next: maybe<Link>::None })» }) }`,
    ),
    'a list as a payload': {
      code: sent(`${PATH}const value Path = Path::Steps(«[1, 2]»)`),
      release: ['0.34', '0.40'],
      notes: 'it can in Neva 0.41 and later',
    },
    'an empty list inside': {
      code: sent('const value struct { items list<int> } = { items: «[]» }'),
      release: '0.31',
      message: 'Neva 0.31 cannot build an empty list inside a constant',
    },
  },
});

testRule('type-mismatch', {
  invalid: {
    'a list for an int stops the build': {
      code: sent('const value struct { a int } = { a: «[1]» }'),
      severity: 'error',
    },
    'so it does inside a constant that is named': {
      code: sent('const part struct { a int } = { a: «[1]» }\nconst value list<struct { a int }> = [part]'),
      severity: 'error',
    },
    'but not if nothing sends it': { code: 'const value struct { a int } = { a: «[1]» }\n', severity: 'warning' },
    'a string for an int is built': { code: sent("const value list<int> = [«'one'»]"), severity: 'warning' },
    'a payload on a bare tag stops the build': {
      code: sent(`${PATH}const value Path = Path::None(«1»)`),
      severity: 'error',
    },
  },
});

testRule('unresolved-name', {
  invalid: {
    'an unknown item stops the build': { code: sent('const value list<int> = [«nothing»]'), severity: 'error' },
    'so does an unknown tag with a payload': {
      code: sent(`${PATH}const value Path = Path::«Width»(1)`),
      severity: 'error',
    },
    'and an unknown name in `#bind`': {
      code: neva`
        def Main(start any) (stop any) {
          #bind(«nothing»)
          new New<int>
          ---
          :start -> new -> :stop
        }
      `,
      severity: 'error',
    },
  },
});
