import { testRule } from '../support/rule-tester.js';

const program = (nodes: string, ...connections: string[]) => `#extern(work)
def Work(data any) (res any, err error)
pub def Both(data any) (res any, err error) {\n\t${nodes}\n\t---\n\t:data -> a:data\n\t${connections.join('\n\t')}\n}\n`;
const LINE = ['a:res -> b:data', 'b:res -> :res'];
const ONE_GUARD = 'a Work?\n\tb Work';
const WITH_PASS = `${ONE_GUARD}\n\tpass Pass<error>`;

testRule('unwired-error', {
  valid: {
    'guards that are merged': { code: program('a Work?\n\tb Work?', ...LINE), release: '0.34' },
    'a guard and a plain connection': program(ONE_GUARD, ...LINE, 'b:err -> :err'),
    'a guard and a list of one': program(ONE_GUARD, ...LINE, 'b:err -> [:err]'),
    'only printing can fail': {
      code: `import { fmt }\n${program('a fmt.Println<any>?\n\tb fmt.Println<any>?', ...LINE)}`,
      release: '0.33',
    },
    'a guarded node whose error is also connected': {
      code: program('a Work?', 'a:res -> :res', 'a:err -> :err'),
      release: '0.31',
      also: ['invalid-guard'],
    },
    'a fan-in': { code: program('a Work\n\tb Work', ...LINE, '[a:err, b:err] -> :err'), release: '0.31' },
    'a chain without a guard': program('a Work\n\tpass Pass<any>', 'a:res -> pass -> :res', 'a:err -> :err'),
  },
  invalid: {
    'two guards': {
      code: program('a Work?\n\tb Work«?»', ...LINE),
      release: '0.33',
      message: 'only one of `a:err` and `b:err` is wired to `:err` in Neva 0.33',
      hint: 'remove each `?`, and merge all errors in one fan-in: `[a:err, b:err] -> :err`',
    },
    'a guard and a connection': { code: program('a Work«?»\n\tb Work', ...LINE, 'b:err -> :err'), release: '0.26' },
    'the end of a chain': {
      code: program(WITH_PASS, ...LINE, 'b:err -> pass -> «:err»'),
      release: '0.34',
      hint: 'give it a connection of its own: `pass:res -> :err`',
    },
    'inside a fan-out': {
      code: program(`${ONE_GUARD}\n\tdel Del`, ...LINE, 'b:err -> [del, «:err»]'),
      hint: 'send to a node `pass Pass<error>` here, and write `pass -> :err` as a connection of its own',
    },
  },
});
