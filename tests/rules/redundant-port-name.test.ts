import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const LOAD = neva`
  #extern(load)
  def Load(id int) (res int, err error)
`;
const guarded = (sender: string) => neva`
  pub def Try(id int) (res any, err error) {
    load Load?
    ---
    :id -> load
    ${sender} -> :res
  }
`;

testRule('redundant-port-name', {
  valid: {
    'left out': neva`
      pub def Relay(id int) (res any) {
        pass Pass<int>
        ---
        :id -> pass -> :res
      }
    `,
    'one of two': neva`
      pub def Relay(id int) (res any) {
        lock Lock<int>
        ---
        :id -> [lock:sig, lock:data]
        lock -> :res
      }
    `,
    'beside an unguarded err': neva`
      ${LOAD}

      pub def Try(id int) (res any, err error) {
        load Load
        ---
        :id -> load
        load:res -> :res
        load:err -> :err
      }
    `,
    'a guard where the compiler may pick err': { code: LOAD + guarded('load:res'), release: '0.31' },
    'a guarded overload': LOAD + LOAD.replace('id int', 'id string') + guarded('load:res'),
    'a name that tells overloads apart': neva`
      #extern(a)
      def Show(id int) (res any)

      #extern(b)
      def Show(count int) (res any)

      pub def Relay(id int) (res any) {
        show Show
        ---
        :id -> show:id
        show -> :res
      }
    `,
    'the only field of a struct': neva`
      pub def Relay(id int) (res any) {
        box Struct<struct { id int }>
        ---
        :id -> box:id
        box -> :res
      }
    `,
    'a bypass': neva`
      pub def Merge([ids] int) (res int) {
        merge FanIn<int>
        ---
        :ids[*] -> merge:data[*]
        merge -> :res
      }
    `,
    'an old bypass': {
      code: neva`
        pub def Merge([ids] int) (res int) {
          merge FanIn<int>
          ---
          :ids => merge:data
          merge -> :res
        }
      `,
      release: '0.31',
    },
    'before a colon': {
      code: neva`
        pub def Pick(on bool, id int) (res int) {
          pass Pass<int>
          ---
          :id -> pass
          (:on ? pass:res : 0) -> :res
        }
      `,
      release: '0.31',
    },
  },
  invalid: {
    'both sides': {
      code: neva`
        pub def Relay(id int) (res any) {
          pass Pass<int>
          ---
          :id -> pass:«data»
          pass : «res» -> :res
        }
      `,
      message: ['the port name `data` is redundant on `pass`', 'the port name `res` is redundant on `pass`'],
      output: neva`
        pub def Relay(id int) (res any) {
          pass Pass<int>
          ---
          :id -> pass
          pass -> :res
        }
      `,
      safe: true,
    },
    'a link': {
      code: neva`
        #extern(echo)
        def Echo(id int) (id int)

        pub def Relay(id int) (res any) {
          echo Echo
          ---
          :id -> echo:«id» -> :res
        }
      `,
      output: neva`
        #extern(echo)
        def Echo(id int) (id int)

        pub def Relay(id int) (res any) {
          echo Echo
          ---
          :id -> echo -> :res
        }
      `,
    },
    'a slot': {
      code: neva`
        pub def Merge([ids] int) (res int) {
          merge FanIn<int>
          ---
          :ids[0] -> merge:«data»[0]
          merge -> :res
        }
      `,
      hint: 'write `merge[0]`',
      output: neva`
        pub def Merge([ids] int) (res int) {
          merge FanIn<int>
          ---
          :ids[0] -> merge[0]
          merge -> :res
        }
      `,
    },
    'a guard': { code: LOAD + guarded('load:«res»'), release: ['0.32', '0.41'], output: LOAD + guarded('load') },
    'overloads that agree': {
      code: neva`
        pub def Relay(id int) (res any) {
          inc Inc
          ---
          :id -> inc:«data»
          inc:«res» -> :res
        }
      `,
      output: neva`
        pub def Relay(id int) (res any) {
          inc Inc
          ---
          :id -> inc
          inc -> :res
        }
      `,
    },
    'the result of a struct': neva`
      pub def Relay(id int) (res any) {
        box Struct<struct { id int }>
        ---
        :id -> box:id
        box:«res» -> :res
      }
    `,
  },
});
