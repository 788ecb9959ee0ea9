import { testRule } from '../support/rule-tester.js';

const WAIT = 'pub type Wait time.Duration\n';
const relay = (node: string) => `pub def Relay(text string) (res any) {\n\tn ${node}\n\t---\n\t:text -> n -> :res\n}\n`;
const UNITS = '//- units/units.neva\npub type Meters int\npub const unit Meters = 1\n';

testRule('unused-import', {
  valid: {
    'in a type': `import { time }\n${WAIT}`,
    'under an alias': 'import { t time }\npub type Wait t.Duration\n',
    'in a list constant': 'import { time }\npub const waits list<int> = [time.second]\n',
    'as a sender': 'import { time }\npub def Tick(sig any) (res int) {\n\t:sig -> $time.second -> :res\n}\n',
    'a misspelt qualifier': { code: `import { strings }\n${relay('strngs.ToUper')}`, also: ['unresolved-name'] },
    'a forgotten qualifier': { code: `import { strings }\n${relay('ToUpper')}`, also: ['unresolved-name'] },
    'a forgotten alias': { code: `import { s strings }\n${relay('strings.ToUpper')}`, also: ['unresolved-name'] },
    'in text that does not parse': { code: 'import { time }\npub type Wait list<time.Duration\n', also: ['syntax'] },
    'in the loser of a repeated name': `import { time }\n${WAIT}pub type Wait int\n`,
    'a node that is not declared': {
      code: 'import { strings }\npub def Shout(text string) (res string) {\n\t:text -> upper -> :res\n}\n',
      also: ['unresolved-name'],
    },
    'a missing package': 'import { nowhere }\n',
    'needed by a constraint that the compiler reads here': `${UNITS}//- lib/lib.neva\nimport { @:units }\npub type Box<T units.Meters> list<T>\n//- main/main.neva\nimport {\n\t@:lib\n\t@:units\n}\npub const sizes lib.Box<int> = [1]\n`,
  },
  invalid: {
    'the whole block': {
      code: 'import {\n\t«fmt»\n\t«io»\n}\n\npub type Id int\n',
      message: ['the import `fmt` is never used', 'the import `io` is never used'],
      output: 'pub type Id int\n',
      safe: true,
    },
    'one of several lines': { code: `import {\n\t«f fmt»\n\ttime\n}\n${WAIT}`, output: `import {\n\ttime\n}\n${WAIT}` },
    'on one line': {
      code: `import { «fmt», time, «io», «strings» }\n${WAIT}`,
      release: '0.31',
      output: `import { time }\n${WAIT}`,
    },
    'with a comment': { code: 'import {\n\t// for later\n\t«fmt»\n}\n', output: 'import {\n\t// for later\n}\n' },
    'only a node and a comment have its name': `import { «time» }\n// time.Delay\n${relay('Pass<string>').replaceAll(/\bn\b/g, 'time')}`,
    'used by another file only': `//- main/a.neva\nimport { «time» }\n//- main/b.neva\nimport { time }\n${WAIT}`,
    'beside a syntax error': { code: 'import { «time» }\npub type Wait list<int\n', also: ['syntax'] },
    'a local package': `${UNITS}//- main/main.neva\nimport { «@:units» }\n`,
  },
});
