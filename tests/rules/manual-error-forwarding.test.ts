import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const LOAD = neva`
  #extern(load)
  def Load(id int) (res int, err error)
`;

testRule('manual-error-forwarding', {
  valid: {
    guarded: neva`
      ${LOAD}

      pub def Try(id int) (res int, err error) {
        load Load?
        ---
        :id -> load -> :res
      }
    `,
    'handled on the way': neva`
      ${LOAD}

      pub def Try(id int) (res int, err error) {
        load Load
        ---
        :id -> load
        load:res -> :res
        load:err -> [:err]
      }
    `,
    'the only outport that the node uses': neva`
      ${LOAD}

      pub def Try(id int) (res int, err error) {
        load Load
        ---
        :id -> [load, :res]
        load:err -> :err
      }
    `,
    'the only outport of the component': neva`
      ${LOAD}

      pub def Try(id int) (err error) {
        load Load
        del Del
        ---
        :id -> load
        load:res -> del
        load:err -> :err
      }
    `,
    'an overloaded node': neva`
      ${LOAD.replace('id int', 'id string')}

      ${LOAD}

      pub def Try(id int) (res int, err error) {
        load Load
        ---
        :id -> load
        load:res -> :res
        load:err -> :err
      }
    `,
    'beside a guard that is not merged': {
      code: neva`
        ${LOAD}

        pub def Try(id int) (res int, err error) {
          a Load?
          b Load
          ---
          :id -> a
          a:res -> b
          b:res -> :res
          b:err -> :err
        }
      `,
      release: '0.33',
    },
  },
  invalid: {
    alone: {
      code: neva`
        ${LOAD}

        pub def Try(id int) (res int, err error) {
          load Load
          ---
          :id -> load
          «load:err -> :err»
          load:res -> :res
        }
      `,
      release: ['0.26', '0.41'],
      hint: 'declare the node as `load Load?`, and remove this connection',
      output: neva`
        ${LOAD}

        pub def Try(id int) (res int, err error) {
          load Load?
          ---
          :id -> load
          load:res -> :res
        }
      `,
      safe: true,
    },
    'beside a guard': {
      code: neva`
        ${LOAD}

        pub def Try(id int) (res int, err error) {
          a Load?
          b Load
          ---
          :id -> a
          a:res -> b
          b:res -> :res
          «b:err -> :err»
        }
      `,
      output: neva`
        ${LOAD}

        pub def Try(id int) (res int, err error) {
          a Load?
          b Load?
          ---
          :id -> a
          a:res -> b
          b:res -> :res
        }
      `,
    },
    'with a comment': {
      code: neva`
        ${LOAD}

        pub def Try(id int) (res int, err error) {
          a Load?
          b Load
          ---
          :id -> a
          a:res -> b
          b:res -> :res
          «b:err -> :err» // rare
        }
      `,
      output: null,
    },
  },
});
