import { testRule } from '../support/rule-tester.js';

const main = (nodes: string, connection: string) =>
  `def Main(start any) (stop any) {\n${nodes && `\t${nodes}\n\t---\n`}\t${connection}\n}\n`;
const MAIN = main('', ':start -> :stop');
const echo = (name: string, type = 'int') => `def ${name}(data ${type}) (res ${type}) {\n\t:data -> :res\n}\n`;

testRule('unused-entity', {
  valid: {
    'Main and exports': `${MAIN}//- lib/lib.neva\npub type Id int\n`,
    'through other private entities': `type Id int\nconst first Id = 1\nconst ids list<Id> = [first]\n${main('', ':start -> $ids -> :stop')}`,
    'from another file': '//- lib/a.neva\ntype Id int\n//- lib/b.neva\npub type Ids list<Id>\n',
    'one of its overloads': echo('Echo') + echo('Echo', 'string') + main('echo Echo', ':start -> 1 -> echo -> :stop'),
    'bound to a node': `const one int = 1\n${main('#bind(one)\n\tnew New<int>', ':start -> new -> :stop')}`,
    'a misspelt use': {
      code: `const limit int = 1\n${main('', ':start -> $limt -> :stop')}`,
      also: ['unresolved-name'],
    },
    'a typo that is near two names': {
      code: `type Limits int\nconst limits Limits = 1\n${main('', ':start -> $limitz -> :stop')}`,
      also: ['unresolved-name'],
    },
    'a typo of a short name': {
      code: `const n int = 1\n${main('', ':start -> $nn -> :stop')}`,
      also: ['unresolved-name'],
    },
    'a forgotten dollar': {
      code: `const limit int = 1\n${main('', ':start -> limit -> :stop')}`,
      also: ['unresolved-name'],
    },
    'in text that does not parse': {
      code: `const limit int = 1\n${main('', ':start -> $limit -> -> :stop')}`,
      also: ['syntax'],
    },
    'declared in two files': '//- lib/a.neva\ntype Id int\n//- lib/b.neva\ntype Id int\npub type Ids list<Id>\n',
    'the builtin package of the standard library': '//- builtin/types.neva\npub type any\ntype Hidden any\n',
    'named by a constraint that the compiler reads here':
      '//- lib/lib.neva\ntype Num int\npub type Box<T Num> list<T>\n//- app/app.neva\nimport { @:lib }\ntype Num int\npub const sizes lib.Box<int> = [1]\n',
  },
  invalid: {
    'each kind': {
      code: `type «Id» int\n\nconst «limit» int = 1\n\ninterface «IStep»(int) (int)\n\n${MAIN}\n${echo('«Echo»')}`,
      message: [
        'the type `Id` is never used',
        'the constant `limit` is never used',
        'the interface `IStep` is never used',
        'the component `Echo` is never used',
      ],
      hint: 'use it or remove it',
      output: MAIN,
      safe: false,
    },
    'overloads count once': { code: `${MAIN}\n${echo('«Echo»')}\n${echo('Echo', 'string')}`, output: MAIN },
    'only by itself': {
      code: 'type «Tree» struct { kids list<Tree> }\n',
      message: 'the type `Tree` is used only by itself',
      hint: /mark it `pub`/,
    },
    'a ring, and what hangs from it': {
      code: 'type Leaf int\ntype «Odd» list<Even>\ntype Even struct {\n\tnext list<Odd>\n\tleaf Leaf\n}\n',
      message: 'the type `Odd` is used only by `Even`, which nothing else uses',
      output: null,
    },
    'only the top of a dead line': { code: 'type Id int\ntype «Table» dict<Ids>\ntype Ids list<Id>\n', output: '' },
    'a comment keeps it from being removed': { code: '// For later.\ntype «Id» int\n', output: null },
    'in a library': { code: 'type «Id» int\n', message: 'the type `Id` is private, and never used in its package' },
    'a Main in the wrong case': {
      code: MAIN.replace('Main', '«main»'),
      hint: 'call it `Main` if the program is to start there',
    },
    'beside a syntax error': { code: `const «limit» int = 1\n${main('', ':start -> -> :stop')}`, also: ['syntax'] },
  },
});
