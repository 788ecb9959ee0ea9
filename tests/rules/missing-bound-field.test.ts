import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const fromPort = (bind: string, type = 'Song') => neva`
  def Get(data ${type}) (res any) {
    #bind(${bind})
    field Field<any>
    ---
    :data -> field -> :res
  }
`;
const fromConstant = (bind: string) => neva`
  def Main(start any) (stop any) {
    #bind(${bind})
    field Field<any>
    ---
    :start -> $song -> field -> :stop
  }
`;

const SONG = neva`
  type Song struct {
    artist struct {
      name string
    }
  }
`;

testRule('missing-bound-field', {
  valid: {
    'a path that exists': neva`
      ${SONG}

      const song Song = { artist: { name: 'Ada' }, year: 1999 }
      const path list<string> = ['artist', 'name']

      ${fromPort('path')}
    `,
    'any struct': neva`
      ${SONG}

      const song Song = { artist: { name: 'Ada' }, year: 1999 }
      const path list<string> = ['title']

      ${fromPort('path', 'struct {}')}
    `,
    'a further field of a constant': neva`
      ${SONG}

      const song Song = { artist: { name: 'Ada' }, year: 1999 }
      const path list<string> = ['year']

      ${fromConstant('path')}
    `,
  },
  invalid: {
    misspelt: {
      code: neva`
        ${SONG}

        const song Song = { artist: { name: 'Ada' }, year: 1999 }
        const path list<string> = ['artsit']

        ${fromPort('«path»')}
      `,
      release: ['0.26', '0.41'],
      message: '`field` reads the field `artsit`, which `Song` does not have',
      hint: "write `'artist'` in `path`",
      severity: 'warning',
    },
    'further in, of a constant': {
      code: neva`
        ${SONG}

        const song Song = { artist: { name: 'Ada' }, year: 1999 }
        const path list<string> = ['artist', 'age']

        ${fromConstant('«path»')}
      `,
      severity: 'error',
    },
    'past the last struct': {
      code: neva`
        ${SONG}

        const song Song = { artist: { name: 'Ada' }, year: 1999 }
        const path list<string> = ['artist', 'name', 'first']

        ${fromPort('«path»')}
      `,
      hint: "end `path` before `'first'`",
    },
  },
});
