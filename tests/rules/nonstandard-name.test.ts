import { testRule } from '../support/rule-tester.js';

const def = (header: string, ...lines: string[]) => [`${header} {`, ...lines].join('\n\t') + '\n}\n';
const relay = (node: string, name = node.split(' ')[0]) =>
  def('pub def Relay(data int) (res int)', node, '---', `:data -> ${name} -> :res`);
const user = (ports: string, inner: string, ...outer: string[]) =>
  def(`def Inner${ports}`, inner) + def('pub def Outer(data int) (res int)', 'inner Inner', '---', ...outer);

testRule('nonstandard-name', {
  valid: {
    'every kind': `pub const max_2d int = 1\npub type HTTPKind union { Get }\npub interface IStep(old_path int) (int)\n${relay('first_pass Pass<int>')}`,
    'a node in an old release': { code: relay('firstPass Pass<int>'), release: '0.30' },
    'a node without a name': {
      code: def('def PassOn(data int) (res int)', ':data -> :res') + relay('PassOn', 'passOn'),
      release: '0.34',
    },
    'a tag before the guide covered them': { code: 'pub type Kind union { get }\n', release: '0.34' },
    'long names in later releases': 'pub interface IReadAllTheLines(filename string) (int)\n',
    'raised limits': {
      code: 'pub interface IReadAllTheLines(filename string) (int)\n',
      release: '0.30',
      options: { maxWords: 4, maxPortLength: 8 },
    },
    'the builtin types': '//- builtin/types.neva\npub type any\npub type int\n',
  },
  invalid: {
    'exports have no fix': {
      code: 'pub const «MAX_SIZE» int = 1\npub type «user_id» int\npub interface «Iterator»(«oldPath» int) (int)\npub type Kind union { «get» }\n',
      hint: ['max_size', 'UserId', 'IIterator', 'old_path', 'Get'].map((name) => `rename it to \`${name}\``),
      output: null,
    },
    'a package and a file': {
      code: '//- myLib/ReadAll.neva\n«»«»pub type Id int\n//- myLib/write.neva\npub type Key int\n',
      message: [
        'the file name `ReadAll` is not in `lower_snake_case`',
        'the package name `myLib` is not in `lower_snake_case`',
      ],
    },
    'a node': {
      code: relay('«parseHTTPUrl» Pass<int>', 'parseHTTPUrl'),
      output: relay('parse_http_url Pass<int>'),
      safe: true,
    },
    'a node in an old release': {
      code: relay('«first_pass» Pass<int>', 'first_pass'),
      release: '0.26',
      output: relay('firstPass Pass<int>'),
    },
    'a node whose new name is a keyword': { code: relay('«Type» Pass<int>', 'Type'), output: null },
    'two nodes that want one name': {
      code: def(
        'pub def Relay(data int) (res int)',
        '«myPass» Pass<int>',
        '«MyPass» Pass<int>',
        '---',
        ':data -> myPass -> MyPass -> :res',
      ),
      output: def(
        'pub def Relay(data int) (res int)',
        'my_pass Pass<int>',
        'MyPass Pass<int>',
        '---',
        ':data -> my_pass -> MyPass -> :res',
      ),
    },
    'a slot': { code: `interface IStep(int) (int)\n${relay('«myStep» IStep', 'myStep')}`, output: null },
    'private entities': {
      code: 'type «id» int\nconst «firstId» id = 1\npub const ids list<id> = [firstId]\n',
      output: 'type Id int\nconst first_id Id = 1\npub const ids list<Id> = [first_id]\n',
      safe: true,
    },
    'used by another file': {
      code: '//- lib/a.neva\ntype «id» int\n//- lib/b.neva\npub type Ids list<id>\n',
      output: null,
    },
    'two files that want one name': {
      code: '//- lib/a.neva\nconst «maxSize» int = 1\n//- lib/b.neva\nconst «MaxSize» int = 1\n',
      output: null,
    },
    'a new name that a builtin has': { code: 'type «pass» int\n', output: null },
    'a new name that a parameter captures': {
      code: 'type «item» int\npub type Pair<Item> struct {\n\ta Item\n\tb item\n}\n',
      output: null,
    },
    'a component that names a node': {
      code: def('def «echo»(data int) (res int)', ':data -> :res') + relay('echo'),
      release: '0.31',
      output: null,
    },
    'ports of a private component': {
      code: user('(«oldId» int) («newId» int)', ':oldId -> :newId', ':data -> inner:oldId', 'inner:newId -> :res'),
      output: user('(old_id int) (new_id int)', ':old_id -> :new_id', ':data -> inner:old_id', 'inner:new_id -> :res'),
    },
    'ports that share a link': {
      code: user('(«Id» int) («Id» int)', ':Id -> :Id', ':data -> inner:Id -> :res'),
      output: null,
    },
    'a documented port': {
      code: `// @inport Id In.\n// @outport res Out.\n${user('(«Id» int) (res int)', ':Id -> :res', ':data -> inner -> :res')}`,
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
  },
});
