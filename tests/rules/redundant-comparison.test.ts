import { testRule } from '../support/rule-tester.js';

const def = (ports: string, ...lines: string[]) =>
  `pub def Ready${ports} {\n${lines.map((line) => `\t${line}\n`).join('')}}\n`;
const ready = (...lines: string[]) => def('(on bool) (res bool)', ...lines);
const old = (code: string) => ({ code, release: ['0.26', '0.31', '0.33'] });
const itself = (type: string, node = `same Eq<${type}>`) =>
  def(`(value ${type}) (res bool)`, node, '---', ':value -> [same:left, same:right]', 'same -> :res');
const SHOW = `def Show(on bool) (res string) {\n\t:on -> 'seen' -> :res\n}\n`;

testRule('redundant-comparison', {
  valid: {
    'two bools': old(def('(a bool, b bool) (res bool)', '(:a != :b) -> :res')),
    'a number and a constant': old(def('(count int) (res bool)', '(:count == 0) -> :res')),
    'a value that need not be a bool': old(def('(value any) (res bool)', '(:value == true) -> :res')),
    'a type parameter': def(
      '<T>(value T) (res bool)',
      'eq Eq<T>',
      '---',
      ':value -> [eq:left, true -> eq:right]',
      'eq -> :res',
    ),
    'a bool among other senders': old(
      def(
        '(on bool, count int) (res bool)',
        'eq Eq<any>',
        '---',
        '[:on, :count] -> eq:left',
        'true -> eq:right',
        'eq -> :res',
      ),
    ),
    'either constant can arrive': old(
      ready('eq Eq<bool>', '---', ':on -> eq:left', '[true, false] -> eq:right', 'eq -> :res'),
    ),
    'a field of a constant': `const limits struct { strict bool } = { strict: true }\n${ready('eq Eq<bool>', '---', ':on -> [eq:left, $limits -> .strict -> eq:right]', 'eq -> :res')}`,
    "the package's own Eq": `#extern(custom_eq)\ndef Eq(left bool, right bool) (res bool)\n${ready('eq Eq', '---', ':on -> [eq:left, true -> eq:right]', 'eq -> :res')}`,
    'a float with itself': itself('float'),
    'any with itself': itself('any'),
    'a list of floats with itself': itself('list<float>'),
    'a float deep in a recursive type': `type Tree struct {\n\tkids list<Tree>\n\tweights dict<float>\n}\n${itself('Tree')}`,
    'any struct with itself': itself('struct {}'),
    'two fields of one struct': def(
      '(pair struct { a int\n b int }) (res bool)',
      'eq Eq<int>',
      '---',
      ':pair -> [.a -> eq:left, .b -> eq:right]',
      'eq -> :res',
    ),
    'a value and what a node makes of it': def(
      '(count int) (res bool)',
      'eq Eq<int>',
      'inc Inc',
      '---',
      ':count -> [eq:left, inc -> eq:right]',
      'eq -> :res',
    ),
    'two slots of one port': def(
      '([counts] int) (res bool)',
      'eq Eq<int>',
      '---',
      ':counts[0] -> eq:left',
      ':counts[1] -> eq:right',
      'eq -> :res',
    ),
  },
  invalid: {
    'equal to true': {
      ...old(ready('«(:on == true)» -> :res')),
      message: 'comparing the bool `:on` with `true` changes nothing',
      hint: 'write `:on` in its place',
      output: ready(':on -> :res'),
      safe: true,
    },
    'mirrored and negated twice': { ...old(ready('«(false != :on)» -> :res')), output: ready(':on -> :res') },
    'equal to false': {
      ...old(ready('«(:on == false)» -> :res')),
      message: 'comparing the bool `:on` with `false` only negates it',
      hint: 'declare the node `not Not`, and write `:on -> not -> :res`',
      output: ready('not Not', '---', ':on -> not -> :res'),
      safe: true,
    },
    'negated operands': {
      ...old(def('(a bool, b bool) (res bool)', '(«(:a != true)» && «(false == :b)») -> :res')),
      hint: [
        'declare the node `not Not`, and write `:a -> not` and `(not && (false == :b)) -> :res`',
        'declare the node `not Not`, and write `:b -> not` and `((:a != true) && not) -> :res`',
      ],
      output: def(
        '(a bool, b bool) (res bool)',
        'not Not',
        'not2 Not',
        '---',
        ':a -> not',
        ':b -> not2',
        '(not && not2) -> :res',
      ),
    },
    'a negation in braces stays before the lock': {
      ...old(def('(on bool, sig any) (res bool)', ':sig -> { «(:on == false)» -> :res }')),
      output: def('(on bool, sig any) (res bool)', 'not Not', '---', ':on -> not', ':sig -> { not -> :res }'),
    },
    'through constants and aliases': {
      ...old(
        `type Flag bool\nconst yes Flag = true\nconst wanted Flag = yes\n${def('(on Flag) (res bool)', '«(:on == $wanted)» -> :res')}`,
      ),
      message: 'comparing the bool `:on` with `$wanted`, which is `true`, changes nothing',
    },
    'a named constant and a literal': {
      ...old(`const debug bool = false\n${ready('(«(true == $debug)» && :on) -> :res')}`),
      output: `const debug bool = false\n${ready('($debug && :on) -> :res')}`,
    },
    nested: { ...old(ready('«(«(:on == true)» != false)» -> :res')), output: ready(':on -> :res') },
    'a branch that would merge with the next': {
      ...old(
        def(
          '(c bool, a bool, b bool) (res bool)',
          'p Pass<bool>, q Pass<bool>',
          '---',
          ':a -> p',
          ':b -> q',
          '(:c ? «(p == true)» : q:res) -> :res',
        ),
      ),
      output: null,
    },
    'beside another connection': {
      ...old(
        def('(a bool, b bool) (x bool, y bool)', 'p Pass<bool>', '---', ':a -> p «(:b == true)» -> :y', 'p -> :x'),
      ),
      output: null,
    },
    'a node, with the last `---`': {
      code: ready('«same Eq<bool>»', '---', ':on -> [same:left, true -> same:right]', 'same -> :res'),
      release: ['0.27', '0.34', '0.41'],
      message: 'comparing the bool `:on` with `true` changes nothing',
      hint: 'remove `same`, and write `:on -> :res`',
      output: ready(':on -> :res'),
      safe: true,
    },
    'a node among others, with comments': {
      code: ready(
        'pass Pass<bool>',
        '«ne Ne<any>» // check',
        '---',
        ':on -> [',
        '\tfalse -> ne:left,',
        '\tne:right,',
        ']',
        '// done',
        'ne:res -> pass -> :res',
      ),
      output: ready('pass Pass<bool>', '// check', '---', ':on -> pass -> :res', '// done'),
    },
    'a node on a shared line, with a bare constant': {
      ...old(ready('Pass<bool>, «Eq<bool>»', '---', ':on -> pass -> eq:left', 'true -> eq:right', 'eq -> :res')),
      output: ready('Pass<bool>', '---', ':on -> pass -> :res'),
      safe: true,
    },
    'a deferred constant': {
      ...old(ready('«Eq<bool>»', '---', ':on -> [eq:left, { true -> eq:right }]', 'eq -> :res')),
      output: ready(':on -> :res'),
      safe: true,
    },
    'a fan-out that keeps other branches': {
      code: def(
        '(on bool) (a bool, b bool, c bool)',
        '«eq Eq<bool>»',
        '---',
        ':on -> [',
        '\t:a,',
        '\teq:left,',
        '\ttrue -> eq:right',
        ']',
        'eq -> [:b, :c]',
      ),
      hint: 'remove `eq`, and write `:on -> [:a, :b, :c]`',
      output: def('(on bool) (a bool, b bool, c bool)', ':on -> [', '\t:a,', '\t:b, :c', ']'),
    },
    'a result that goes into a fan-in': {
      code: def(
        '(a bool, b bool) (res bool)',
        '«eq Eq<bool>»',
        '---',
        ':a -> [eq:left, true -> eq:right]',
        '[eq, :b] -> :res',
      ),
      hint: 'remove `eq`, and send `:a` straight to `:res`',
      output: def('(a bool, b bool) (res bool)', '[:a, :b] -> :res'),
    },
    'a node that negates': {
      code: ready('«ne Ne<bool>»', '---', ':on -> [true -> ne:right, ne:left]', 'ne:res -> :res'),
      hint: 'replace `ne` with the node `not Not`, and write `:on -> not`',
      output: ready('not Not', '---', ':on -> not', 'not:res -> :res'),
      safe: true,
    },
    'a node that negates keeps its own name': {
      code: ready('«is_off Eq<bool>»', '---', ':on -> [is_off:left, false -> is_off:right]', 'is_off -> :res'),
      output: ready('is_off Not', '---', ':on -> is_off', 'is_off -> :res'),
    },
    'Not is hidden': {
      code: `pub type Not int\n${ready('«eq Eq<bool>»', '---', ':on -> [eq:left, false -> eq:right]', 'eq -> :res')}`,
      hint: 'replace `eq` with the node `not builtin.Not`, and send `:on` through it',
      output: null,
    },
    'a field of the message that triggers the constant': {
      code: def(
        '(user struct { admin bool }) (res bool)',
        '«eq Eq<bool>»',
        '---',
        ':user -> [.admin -> eq:left, true -> eq:right]',
        'eq -> :res',
      ),
      output: def('(user struct { admin bool }) (res bool)', ':user -> .admin -> :res'),
      safe: true,
    },
    'a constant that waits for something else': {
      code: def(
        '(on bool, sig any) (res bool, done any)',
        '«eq Eq<bool>»',
        '---',
        ':on -> eq:left',
        ':sig -> [:done, true -> eq:right]',
        'eq -> :res',
      ),
      hint: 'remove `eq`, and write `:on -> :res`; the result then no longer waits for the constant',
      output: def('(on bool, sig any) (res bool, done any)', ':on -> :res', ':sig -> :done'),
      safe: false,
    },
    'a constant that is the only use of its trigger': {
      code: def(
        '(on bool, sig any) (res bool)',
        '«eq Eq<bool>»',
        '---',
        ':on -> eq:left',
        ':sig -> true -> eq:right',
        'eq -> :res',
      ),
      hint: 'remove `eq`, and send `:on` straight to `:res`',
      output: null,
    },
    'a constant behind a Pass': {
      code: ready(
        '«eq Eq<bool>»',
        'pass Pass<bool>',
        '---',
        ':on -> [eq:left, true -> pass -> eq:right]',
        'eq -> :res',
      ),
      output: null,
    },
    'a bound constant': `const yes bool = true\n${ready('«eq Eq<bool>»', '#bind(yes)', 'new New<bool>', '---', ':on -> [eq:left, new -> eq:right]', 'eq -> :res')}`,
    'an overloaded sender': {
      code: def(
        '(a int, b int) (res bool)',
        'gt Gt',
        '«eq Eq<bool>»',
        '---',
        ':a -> gt:left',
        ':b -> gt:right',
        'gt -> [eq:left, true -> eq:right]',
        'eq -> :res',
      ),
      output: def('(a int, b int) (res bool)', 'gt Gt', '---', ':a -> gt:left', ':b -> gt:right', 'gt -> :res'),
      safe: true,
    },
    'an overloaded sender whose chain would end in another type': {
      code:
        SHOW +
        def(
          '(a int, b int) (res string)',
          'gt Gt',
          '«eq Eq<bool>»',
          'show Show',
          '---',
          ':a -> gt:left',
          ':b -> gt:right',
          'gt -> [eq:left, true -> eq:right]',
          'eq -> show -> :res',
        ),
      output: null,
    },
    'a value with itself': {
      code: itself('string', '«same Ne<string>»'),
      message: '`:value` is compared with itself, so the result is always `false`',
      hint: 'compare it with the value that you meant, or write `:value -> false -> …` in place of the comparison',
      output: null,
    },
    'itself, where a constant cannot be a link': {
      code: itself('int', '«same Ge<int>»'),
      release: '0.26',
      hint: /`:value -> \{ true -> … \}`/,
    },
    'itself, by an overload': { code: itself('int', '«same Lt»'), message: /always `false`/ },
    'a recursive type with itself': `type Tree struct { kids list<Tree> }\n${itself('Tree', '«same Eq<Tree>»')}`,
    'a field with itself': {
      code: def(
        '(box struct { size int\n weight float }) (res bool)',
        '«eq Eq<int>»',
        '---',
        ':box -> [.size -> eq:left, .size -> eq:right]',
        'eq -> :res',
      ),
      message: /^`:box -> \.size` is compared with itself/,
    },
    'itself through Pass nodes': old(
      def('(count int) (res bool)', 'a Pass<int>, b Pass<int>', '---', ':count -> [a, b]', '«(a <= b)» -> :res'),
    ),
    'a constant with itself': old(`const limit int = 3\n${ready('(«($limit > $limit)» || :on) -> :res')}`),
  },
});
