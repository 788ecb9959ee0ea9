import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const relay = (node: string, name = node.split(' ')[0]) => neva`
  pub def Relay(data int) (res int) {
    ${node}
    ---
    :data -> ${name} -> :res
  }
`;

testRule('nonstandard-name', {
  valid: {
    'every kind': neva`
      pub const max_2d int = 1
      pub type HTTPKind union { Get }
      pub interface IStep(old_path int) (int)

      ${relay('first_pass Pass<int>')}
    `,
    'a node in an old release': { code: relay('firstPass Pass<int>'), release: '0.30' },
    'a node without a name': {
      code: neva`
        def PassOn(data int) (res int) {
          :data -> :res
        }

        ${relay('PassOn', 'passOn')}
      `,
      release: '0.34',
    },
    'a tag before the guide covered them': { code: 'pub type Kind union { get }\n', release: '0.34' },
    'long names in later releases': 'pub interface IReadAllTheLines(filename string) (int)\n',
    'raised limits': {
      code: 'pub interface IReadAllTheLines(filename string) (int)\n',
      release: '0.30',
      options: { maxWords: 4, maxPortLength: 8 },
    },
    'the builtin types': neva`
      //- builtin/types.neva
      pub type any
      pub type int
    `,
  },
  invalid: {
    'exports have no fix': {
      code: neva`
        pub const «MAX_SIZE» int = 1
        pub type «user_id» int
        pub interface «Iterator»(«oldPath» int) (int)
        pub type Kind union { «get» }
      `,
      hint: ['max_size', 'UserId', 'IIterator', 'old_path', 'Get'].map((name) => `rename it to \`${name}\``),
      output: null,
    },
    'a package and a file': {
      code: neva`
        //- myLib/ReadAll.neva
        «»«»pub type Id int

        //- myLib/write.neva
        pub type Key int
      `,
      message: [
        'the file name `ReadAll` is not in `lower_snake_case`',
        'the package name `myLib` is not in `lower_snake_case`',
      ],
    },
    'a node': {
      code: relay('«parseHTTPUrl» Pass<int>', 'parseHTTPUrl'),
      output: relay('parse_http_url Pass<int>'),
      safe: false,
    },
    'a node in an old release': {
      code: relay('«first_pass» Pass<int>', 'first_pass'),
      release: '0.26',
      output: relay('firstPass Pass<int>'),
    },
    'a node whose new name is a keyword': { code: relay('«Type» Pass<int>', 'Type'), output: null },
    'two nodes that want one name': {
      code: neva`
        pub def Relay(data int) (res int) {
          «myPass» Pass<int>
          «MyPass» Pass<int>
          ---
          :data -> myPass -> MyPass -> :res
        }
      `,
      output: neva`
        pub def Relay(data int) (res int) {
          my_pass Pass<int>
          MyPass Pass<int>
          ---
          :data -> my_pass -> MyPass -> :res
        }
      `,
    },
    'a slot': {
      code: neva`
        interface IStep(int) (int)

        ${relay('«myStep» IStep', 'myStep')}
      `,
      output: null,
    },
    'private entities': {
      code: neva`
        type «id» int
        const «firstId» id = 1
        pub const ids list<id> = [firstId]
      `,
      output: neva`
        type Id int
        const first_id Id = 1
        pub const ids list<Id> = [first_id]
      `,
      safe: true,
    },
    'used by another file': {
      code: neva`
        //- lib/a.neva
        type «id» int

        //- lib/b.neva
        pub type Ids list<id>
      `,
      output: null,
    },
    'two files that want one name': {
      code: neva`
        //- lib/a.neva
        const «maxSize» int = 1

        //- lib/b.neva
        const «MaxSize» int = 1
      `,
      output: null,
    },
    'a new name that a builtin has': { code: 'type «pass» int\n', output: null },
    'a new name that a parameter captures': {
      code: neva`
        type «item» int

        pub type Pair<Item> struct {
          a Item
          b item
        }
      `,
      output: null,
    },
    'a component that names a node': {
      code: neva`
        def «echo»(data int) (res int) {
          :data -> :res
        }

        ${relay('echo')}
      `,
      release: '0.31',
      output: null,
    },
    'ports of a private component': {
      code: neva`
        def Inner(«oldId» int) («newId» int) {
          :oldId -> :newId
        }

        pub def Outer(data int) (res int) {
          inner Inner
          ---
          :data -> inner:oldId
          inner:newId -> :res
        }
      `,
      output: neva`
        def Inner(old_id int) (new_id int) {
          :old_id -> :new_id
        }

        pub def Outer(data int) (res int) {
          inner Inner
          ---
          :data -> inner:old_id
          inner:new_id -> :res
        }
      `,
    },
    'ports that share a link': {
      code: neva`
        def Inner(«Id» int) («Id» int) {
          :Id -> :Id
        }

        pub def Outer(data int) (res int) {
          inner Inner
          ---
          :data -> inner:Id -> :res
        }
      `,
      output: null,
    },
    'a documented port': {
      code: neva`
        // @inport Id In.
        // @outport res Out.
        def Inner(«Id» int) (res int) {
          :Id -> :res
        }

        pub def Outer(data int) (res int) {
          inner Inner
          ---
          :data -> inner -> :res
        }
      `,
      output: null,
    },
    'long names in an old release': {
      code: 'pub interface «IReadAllTheLines»(«source» string, «to_do» int) (res int)\n',
      release: '0.30',
      message: [
        /has 4 words, and the limit is 3$/,
        /has 6 characters, and the limit is 5$/,
        /is not in one lower-case word$/,
      ],
    },
    'a node that a user replaces by its name': {
      code: neva`
        pub def Outer(data int) (res int) {
          run Run{myStep Less}
          ---
          :data -> run -> :res
        }

        def Run(data int) (res int) {
          «myStep» Inc
          ---
          :data -> myStep -> :res
        }

        def Less(data int) (res int) {
          dec Dec
          ---
          :data -> dec -> :res
        }
      `,
      output: null,
    },
  },
});
