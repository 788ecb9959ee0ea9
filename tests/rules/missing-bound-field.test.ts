import { testRule } from '../support/rule-tester.js';

const read = (path: string, body: string) => `type Song struct {
	artist struct {
		name string
	}
}
const song Song = { artist: { name: 'Ada' }, year: 1999 }
const path list<string> = [${path}]\n${body}`;
const fromPort = (bind: string, type = 'Song') =>
  `def Get(data ${type}) (res any) {\n\t#bind(${bind})\n\tfield Field<any>\n\t---\n\t:data -> field -> :res\n}\n`;
const fromConstant = (bind: string) =>
  `def Main(start any) (stop any) {\n\t#bind(${bind})\n\tfield Field<any>\n\t---\n\t:start -> $song -> field -> :stop\n}\n`;

testRule('missing-bound-field', {
  valid: {
    'a path that exists': read("'artist', 'name'", fromPort('path')),
    'any struct': read("'title'", fromPort('path', 'struct {}')),
    'a further field of a constant': read("'year'", fromConstant('path')),
  },
  invalid: {
    misspelt: {
      code: read("'artsit'", fromPort('«path»')),
      release: ['0.26', '0.41'],
      message: '`field` reads the field `artsit`, which `Song` does not have',
      hint: "write `'artist'` in `path`",
      severity: 'warning',
    },
    'further in, of a constant': { code: read("'artist', 'age'", fromConstant('«path»')), severity: 'error' },
    'past the last struct': {
      code: read("'artist', 'name', 'first'", fromPort('«path»')),
      hint: "end `path` before `'first'`",
    },
  },
});
