import { def, ECHO, main, SHAPE, step } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const LIB = '//- lib/geo/geo.neva\npub type Meters int\ntype Hidden int\n//- main/main.neva\n';
const say = (node: string) => step(`say ${node}; drop Del; ---; :data -> say; say:res -> :res; say:err -> drop`);

testRule('unresolved-name', {
  valid: {
    'another package': `${LIB}import { @:lib/geo }\n${step(':data -> :res', 'geo.Meters')}`,
    'an alias': `${LIB}import { g @:lib/geo }\n${step(':data -> :res', 'g.Meters')}`,
    'another file of the package': `//- main/a.neva\ntype Age int\n//- main/main.neva\n${step(':data -> :res', 'Age')}`,
    'the long names of own ports': step('in:data -> out:res'),
    'a declaration with a syntax error': {
      code: `type Age struct { int }\n${step(':data -> :res', 'Age')}`,
      also: ['syntax'],
    },
  },
  invalid: {
    'a misspelt type is one finding': {
      code: step(':data -> :res', '«strnig»', 'strnig'),
      message: 'there is no type `strnig`',
      hint: 'did you mean `string`?',
    },
    'a missing import': {
      code: say('«fmt».Println<int>'),
      hint: 'add `import { fmt }` at the top of this file',
      output: `import {\n\tfmt\n}\n\n${say('fmt.Println<int>')}`,
    },
    'a missing import of an own package': {
      code: `${LIB}import { time }\n${step(':data -> :res', '«geo».Meters', 'time.Duration')}`,
      output: `${LIB}import {\n\t@:lib/geo\n\ttime\n}\n${step(':data -> :res', 'geo.Meters', 'time.Duration')}`,
    },
    'a missing qualifier': { code: say('«Println»<int>'), hint: 'write `fmt.Println` and import `fmt`' },
    'an import under another name': {
      code: `${LIB}import { g @:lib/geo }\n${step(':data -> :res', '«geo».Meters', 'int')}`,
      hint: 'this file imports it as `g`: write `g.Meters`',
    },
    'a private entity': {
      code: `${LIB}import { @:lib/geo }\n${step(':data -> :res', 'geo.«Hidden»', 'int')}`,
      message: '`geo.Hidden` is private to its package',
    },
    'an own package without its prefix': {
      code: `${LIB}import { «lib/geo» }\n${step(':data -> :res', 'geo.Meters')}`,
      output: `${LIB}import { @:lib/geo }\n${step(':data -> :res', 'geo.Meters')}`,
      severity: 'error',
    },
    'an unused import of nothing': { code: `import { «nowhere» }\n${step(':data -> :res')}`, severity: 'warning' },
    'an unknown dependency': {
      code: `import { «kit»:text }\n${step(':data -> :res', 'text.Line')}`,
      message: 'the manifest has no dependency `kit`',
    },
    'a component that moved': {
      code: step('n «ListToStream»<int>; ---; :data -> n -> :res', 'list<int>', 'stream<int>'),
      hint: 'write `streams.FromList` and import `streams`',
      notes: '`ListToStream` exists in Neva 0.26 to 0.34, not in 0.41',
    },
    'a component that has not moved yet': {
      code: `import { streams }\n${step('n streams.«FromList»<int>; ---; :data -> n -> :res', 'list<int>', 'stream<int>')}`,
      release: '0.31',
      hint: 'write `ListToStream`',
    },
    'an unused type': { code: 'pub type Ids list<«Nothing»>\n', severity: 'warning' },
    'a type that only another package uses': {
      code: `//- lib/lib.neva\npub type Ids list<«Nothing»>\n//- main/main.neva\nimport { @:lib }\n${step(':data -> :res', 'lib.Ids')}`,
      severity: 'error',
    },
    'a name inside a literal': { code: 'pub const all list<int> = [«first»]\n', severity: 'warning' },
    'a later type parameter': { code: def('pub type Two<A «B», B> struct', 'a A; b B'), severity: 'error' },
    'a misspelt node': {
      code: ECHO + step('echo Echo; ---; :data -> «ehco» -> :res'),
      output: ECHO + step('echo Echo; ---; :data -> echo -> :res'),
    },
    'an undeclared node': {
      code: step(':data -> «inc» -> :res'),
      hint: 'declare it above `---`, with its component: `inc Inc`',
    },
    'an own port without its colon': { code: step('«data» -> :res'), output: step(':data -> :res') },
    'a constant without its dollar': {
      code: `const one int = 1\n${step(':data -> «one» -> :res')}`,
      hint: '`one` is a constant: write `$one`',
    },
    'a misspelt port': {
      code: ECHO + step('n Echo; ---; :data -> n; n:«ress» -> :res'),
      message: 'node `n` has no outport `ress`',
    },
    'a port of another release': {
      code: step('lock Lock<int>; ---; :data -> [lock:sig, lock:data]; «lock:data» -> :res'),
      message: '`lock:data` is an inport, so it cannot send here',
    },
    'an outport as a receiver': {
      code: ECHO + step('n Echo; ---; :data -> «n:res»; n -> :res'),
      message: '`n:res` is an outport, so it cannot receive here',
    },
    'a reversed connection': { code: main('«:stop -> :start»'), output: main(':start -> :stop') },
    'a named link': {
      code: ECHO + step('n Echo; ---; :data -> «n:data» -> :res'),
      hint: 'leave the port name out: write `n`',
    },
    'a tag': {
      code: SHAPE + step(':data -> Shape::«Dott» -> :res', 'any'),
      hint: 'did you mean `Dot`?',
      severity: 'error',
    },
    'a tag that the release does not look up': {
      code: SHAPE + step(':data -> Shape::«Dott» -> :res', 'any'),
      release: '0.38',
      severity: 'warning',
    },
    'an enum member': {
      code: `type Mode enum { Fast, Slow }\n${def('pub def Pick(sig any) (res Mode)', ':sig -> Mode::«Lazy» -> :res')}`,
      release: '0.31',
      hint: 'write `Fast` or `Slow`',
    },
  },
});
