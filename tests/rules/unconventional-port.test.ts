import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const native = (ports: string) => neva`
  #extern(load)
  pub def Load${ports}
`;
const at = (release: string, ports: string) => ({ code: native(ports), release });

testRule('unconventional-port', {
  valid: {
    'the usual ports': native('(url string) (res string, err error)'),
    'generic data': native('<T>(data list<T>) (res T)'),
    'a branch': native('(data any) (then any, else any)'),
    'an error as the result': native('(text string) (res error)'),
    'an alias of error': neva`
      pub type Failure error

      ${native('(sig any) (sig any, err Failure)')}
    `,
    'several results': native('(sig any) (head int, tail int)'),
    Main: neva`
      def Main(start any) (stop any) {
        :start -> :stop
      }
    `,
    'an interface whose ports need no names': 'pub interface IStep(data int) (next int)\n',
    'data of any type in an older release': at('0.34', '(data string) (res any)'),
  },
  invalid: {
    'err of another type': {
      code: native('(url string) (res int, «err string»)'),
      message: 'the outport `err` of `Load` sends `string`, but that name is for an `error`',
    },
    'an error under another name': {
      code: native('(url string) (res int, «failure error»)'),
      hint: 'rename it to `err`',
      output: null,
    },
    'the only result': {
      code: native('(url string) («body string», err error)'),
      hint: 'rename it to `res`',
      output: null,
    },
    'data as an outport': {
      code: native('(url string) («data string», size int)'),
      message: /has a name that is for inports$/,
    },
    'specific data': { code: native('(«data string») (res int)'), message: /that name is for generic input$/ },
    'yes and no': {
      code: native('(on bool) («yes any», «no any»)'),
      hint: ['rename it to `then`', 'rename it to `else`'],
    },
    'the only input in an older release': { ...at('0.31', '(«url string») (res int)'), hint: 'rename it to `data`' },
    'signals in the oldest releases': {
      ...at('0.30', '(«sig int») («res any»)'),
      hint: ['give it the type `any`', /call it `sig`/],
    },
    'a private component': {
      code: neva`
        def Echo(id int) («same int») {
          :id -> :same
        }

        pub def Use(id int) (res int) {
          echo Echo
          ---
          :id -> echo
          echo:same -> :res
        }
      `,
      output: neva`
        def Echo(id int) (res int) {
          :id -> :res
        }

        pub def Use(id int) (res int) {
          echo Echo
          ---
          :id -> echo
          echo:res -> :res
        }
      `,
      safe: true,
    },
    'a private component that is injected': {
      code: neva`
        interface IStep(id int) (same int)

        def Run(id int) (res int) {
          step IStep
          ---
          :id -> step -> :res
        }

        def Echo(id int) («same int») {
          :id -> :same
        }

        pub def Use(id int) (res int) {
          run Run{Echo}
          ---
          :id -> run -> :res
        }
      `,
      output: null,
    },
  },
});
