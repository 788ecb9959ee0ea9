// Struct builders and connections that pass the analysis, and stop the build later.
import { neva, USER } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const building = (name: string, builder: string, age = '7') => neva`
  import { builtin }

  def Main(start any) (stop any) {
    ${name} ${builder}<User>
    ---
    :start -> ['Ada' -> ${name.replace(/[«»]/g, '')}:name, ${age} -> ${name.replace(/[«»]/g, '')}:age]
    ${name.replace(/[«»]/g, '')}:res -> :stop
  }

  ${USER.replace('pub ', '')}
`;

const flipping = (host: string, first: string, firstAsSender = first) => neva`
  def Main(start any) (stop any) {
    ${host} Twice
    ${first} Not
    flip_second Not
    ---
    :start -> true -> ${host} -> ${first}
    ${firstAsSender} -> flip_second -> :stop
  }

  def Twice(data bool) (res bool) {
    first Not
    second Not
    ---
    :data -> first -> second -> :res
  }
`;

testRule('compiler-limit', {
  valid: {
    'a type that is named like the hidden component': `${building('user', 'Struct')}type struct_user int\n`,
    'an unused constant of that name': `${building('user', 'Struct')}const struct_user int = 7\n`,
    'an own `Struct` where the build goes on': {
      code: `${building('user', 'builtin.Struct')}type Struct int\n`,
      release: '0.31',
    },
    'node names that start like no other node': flipping('twice', 'flip_first'),
    'node names that match only at one end': flipping('flip', 'flip_again'),
  },
  invalid: {
    'a struct builder without fields': {
      code: neva`
        pub def Empty(sig any) (res any) {
          empty «Struct»<struct {}>
          lock Lock<any>
          ---
          :sig -> lock:sig
          empty:res -> lock:data
          lock -> :res
        }
      `,
      mended: neva`
        const empty struct {} = {}

        pub def Empty(sig any) (res any) {
          lock Lock<any>
          ---
          :sig -> [lock:sig, $empty -> lock:data]
          lock -> :res
        }
      `,
      release: ['0.29', '0.41'],
      message: 'the compiler crashes on a struct builder without fields',
      severity: 'error',
    },
    'an own `Struct`': {
      code: `${building('user', '«builtin.Struct»')}type Struct int\n`,
      release: ['0.32', '0.41'],
      hint: 'rename your own `Struct`',
      severity: 'error',
    },
    'a constant that is named like the hidden component': {
      code: `${building('«user»', 'Struct', '$struct_user')}const struct_user int = 7\n`,
      message: /overwrites `struct_user`$/,
      severity: 'warning',
      output: `${building('user2', 'Struct', '$struct_user')}const struct_user int = 7\n`,
    },
    'two connections with one name in Go': {
      code: flipping('flip', 'flip_first', '«flip_first»'),
      release: ['0.31', '0.41'],
      message:
        '`flip_first -> flip_second` gets the same name in the generated Go as `first -> second` in `Twice`, so the build fails',
      severity: 'error',
      output: flipping('flip', 'flip_first2'),
    },
  },
});
