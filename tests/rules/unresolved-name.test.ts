import { ECHO, neva, SHAPE } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const LIB = neva`
  //- lib/geo/geo.neva
  pub type Meters int
  type Hidden int

  //- main/main.neva
`;
const say = (node: string) => neva`
  pub def Step(data int) (res int) {
    say ${node}
    drop Del
    ---
    :data -> say
    say:res -> :res
    say:err -> drop
  }
`;

testRule('unresolved-name', {
  valid: {
    'another package': neva`
      ${LIB}
      import { @:lib/geo }

      pub def Step(data geo.Meters) (res geo.Meters) {
        :data -> :res
      }
    `,
    'an alias': neva`
      ${LIB}
      import { g @:lib/geo }

      pub def Step(data g.Meters) (res g.Meters) {
        :data -> :res
      }
    `,
    'another file of the package': neva`
      //- main/a.neva
      type Age int

      //- main/main.neva
      pub def Step(data Age) (res Age) {
        :data -> :res
      }
    `,
    'the long names of own ports': neva`
      pub def Step(data int) (res int) {
        in:data -> out:res
      }
    `,
    'a declaration with a syntax error': {
      code: neva`
        type Age struct { int }
        pub def Step(data Age) (res Age) {
          :data -> :res
        }
      `,
      also: ['syntax'],
    },
  },
  invalid: {
    'a misspelt type is one finding': {
      code: neva`
        pub def Step(data «strnig») (res strnig) {
          :data -> :res
        }
      `,
      message: 'there is no type `strnig`',
      hint: 'did you mean `string`?',
    },
    'a missing import': {
      code: say('«fmt».Println<int>'),
      hint: 'add `import { fmt }` at the top of this file',
      output: neva`
        import {
          fmt
        }

        ${say('fmt.Println<int>')}
      `,
    },
    'a missing import of an own package': {
      code: neva`
        ${LIB}
        import { time }

        pub def Step(data «geo».Meters) (res time.Duration) {
          :data -> :res
        }
      `,
      output: neva`
        ${LIB}
        import {
          time
          @:lib/geo
        }

        pub def Step(data geo.Meters) (res time.Duration) {
          :data -> :res
        }
      `,
    },
    'a missing qualifier': { code: say('«Println»<int>'), hint: 'write `fmt.Println` and import `fmt`' },
    'an import under another name': {
      code: neva`
        ${LIB}
        import { g @:lib/geo }

        pub def Step(data «geo».Meters) (res int) {
          :data -> :res
        }
      `,
      hint: 'this file imports it as `g`: write `g.Meters`',
    },
    'a private entity': {
      code: neva`
        ${LIB}
        import { @:lib/geo }

        pub def Step(data geo.«Hidden») (res int) {
          :data -> :res
        }
      `,
      message: '`geo.Hidden` is private to its package',
    },
    'an own package without its prefix': {
      code: neva`
        ${LIB}
        import { «lib/geo» }

        pub def Step(data geo.Meters) (res geo.Meters) {
          :data -> :res
        }
      `,
      output: neva`
        ${LIB}
        import { @:lib/geo }

        pub def Step(data geo.Meters) (res geo.Meters) {
          :data -> :res
        }
      `,
      severity: 'error',
    },
    'an unused import of nothing': {
      code: neva`
        import { «nowhere» }

        pub def Step(data int) (res int) {
          :data -> :res
        }
      `,
      severity: 'warning',
    },
    'an unknown dependency': {
      code: neva`
        import { «kit»:text }

        pub def Step(data text.Line) (res text.Line) {
          :data -> :res
        }
      `,
      message: 'the manifest has no dependency `kit`',
    },
    'a component that moved': {
      code: neva`
        pub def Step(data list<int>) (res stream<int>) {
          n «ListToStream»<int>
          ---
          :data -> n -> :res
        }
      `,
      hint: 'write `streams.FromList` and import `streams`',
      notes: '`ListToStream` exists in Neva 0.26 to 0.34, not in 0.41',
    },
    'a component that was split by type': {
      code: neva`
        import { strconv }

        pub def Parse(data string) (res int, err error) {
          n strconv.«ParseNum»<int>?
          ---
          :data -> n:data
          n:res -> :res
        }
      `,
      hint: 'write `strconv.Atoi` in place of `strconv.ParseNum<int>`',
    },
    'a successor with a further inport': {
      code: neva`
        import { strconv }

        pub def Parse(data string) (res float, err error) {
          n strconv.«ParseNum»<float>?
          ---
          :data -> n:data
          n:res -> :res
        }
      `,
      hint: 'write `strconv.ParseFloat` in place of `strconv.ParseNum<float>`, and send `64` to its inport `bits`',
      uncovers: ['port-usage'],
    },
    'a component that has not moved yet': {
      code: neva`
        import { streams }

        pub def Step(data list<int>) (res stream<int>) {
          n streams.«FromList»<int>
          ---
          :data -> n -> :res
        }
      `,
      release: '0.31',
      hint: 'write `ListToStream`',
    },
    'an unused type': { code: 'pub type Ids list<«Nothing»>\n', severity: 'warning' },
    'a type that only another package uses': {
      code: neva`
        //- lib/lib.neva
        pub type Ids list<«Nothing»>

        //- main/main.neva
        import { @:lib }

        pub def Step(data lib.Ids) (res lib.Ids) {
          :data -> :res
        }
      `,
      severity: 'error',
    },
    'a name inside a literal': { code: 'pub const all list<int> = [«first»]\n', severity: 'warning' },
    'a later type parameter': {
      code: neva`
        pub type Two<A «B», B> struct {
          a A
          b B
        }
      `,
      severity: 'error',
    },
    'a misspelt node': {
      code: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          echo Echo
          ---
          :data -> «ehco» -> :res
        }
      `,
      output: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          echo Echo
          ---
          :data -> echo -> :res
        }
      `,
    },
    'an undeclared node': {
      code: neva`
        pub def Step(data int) (res int) {
          :data -> «inc» -> :res
        }
      `,
      hint: 'declare it above `---`, with its component: `inc Inc`',
    },
    'an own port without its colon': {
      code: neva`
        pub def Step(data int) (res int) {
          «data» -> :res
        }
      `,
      output: neva`
        pub def Step(data int) (res int) {
          :data -> :res
        }
      `,
    },
    'a constant without its dollar': {
      code: neva`
        const one int = 1

        pub def Step(data int) (res int) {
          :data -> «one» -> :res
        }
      `,
      hint: '`one` is a constant: write `$one`',
    },
    'a misspelt port': {
      code: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          n Echo
          ---
          :data -> n
          n:«ress» -> :res
        }
      `,
      message: 'node `n` has no outport `ress`',
    },
    'a port of another release': {
      code: neva`
        pub def Step(data int) (res int) {
          lock Lock<int>
          ---
          :data -> [lock:sig, lock:data]
          «lock:data» -> :res
        }
      `,
      message: '`lock:data` is an inport, so it cannot send here',
    },
    'an outport as a receiver': {
      code: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          n Echo
          ---
          :data -> «n:res»
          n -> :res
        }
      `,
      message: '`n:res` is an outport, so it cannot receive here',
    },
    'a reversed connection': {
      code: neva`
        def Main(start any) (stop any) {
          «:stop -> :start»
        }
      `,
      output: neva`
        def Main(start any) (stop any) {
          :start -> :stop
        }
      `,
    },
    'a named link': {
      code: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          n Echo
          ---
          :data -> «n:data» -> :res
        }
      `,
      hint: 'leave the port name out: write `n`',
    },
    'a tag': {
      code: neva`
        ${SHAPE}

        pub def Step(data any) (res any) {
          :data -> Shape::«Dott» -> :res
        }
      `,
      hint: 'did you mean `Dot`?',
      severity: 'error',
    },
    'a tag that the release does not look up': {
      code: neva`
        ${SHAPE}

        pub def Step(data any) (res any) {
          :data -> Shape::«Dott» -> :res
        }
      `,
      release: '0.38',
      severity: 'warning',
    },
    'an enum member': {
      code: neva`
        type Mode enum { Fast, Slow }

        pub def Pick(sig any) (res Mode) {
          :sig -> Mode::«Lazy» -> :res
        }
      `,
      release: '0.31',
      hint: 'write `Fast` or `Slow`',
    },
    'an undeclared node that is named after its component': {
      code: neva`
        pub def Show(data int) (res int, err error) {
          :data -> «println» -> :res
        }
      `,
      also: ['port-usage'],
      output: neva`
        import {
          fmt
        }

        pub def Show(data int) (res int, err error) {
          println fmt.Println<int>?
          ---
          :data -> println -> :res
        }
      `,
    },
    'a name that is near that of a fully wired node is declared': {
      code: neva`
        pub def Step(data int) (res int) {
          inc Inc
          ---
          :data -> inc
          inc -> «inc2» -> :res
        }
      `,
      output: neva`
        pub def Step(data int) (res int) {
          inc Inc
          inc2 Inc
          ---
          :data -> inc
          inc -> inc2 -> :res
        }
      `,
    },
    'a name that is used as a variable': {
      code: neva`
        pub def Keep(data string) (res string) {
          :data -> «text»
          text -> :res
        }
      `,
      hint: /that is `Pass<string>`$/,
      output: null,
      mended: neva`
        pub def Keep(data string) (res string) {
          text Pass<string>
          ---
          :data -> text
          text -> :res
        }
      `,
    },
    'a wrong port with one candidate': {
      code: neva`
        pub def Sum(a int, b int) (res int) {
          lock Lock<int>
          ---
          :a -> lock:data
          :b -> lock:«trigger»
          lock -> :res
        }
      `,
      output: neva`
        pub def Sum(a int, b int) (res int) {
          lock Lock<int>
          ---
          :a -> lock:data
          :b -> lock:sig
          lock -> :res
        }
      `,
    },
    'ports without a type are one mistake each': {
      severity: 'error',
      code: neva`
        pub def Same(«value») (res int) {
          drop Del
          ---
          :value -> [drop, 1 -> :res]
        }
      `,
      output: neva`
        pub def Same(value any) (res int) {
          drop Del
          ---
          :value -> [drop, 1 -> :res]
        }
      `,
    },
  },
});
