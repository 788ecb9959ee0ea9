import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('unused-type-parameter', {
  valid: {
    'in a body': 'pub type Table<T> dict<list<T>>\n',
    'in a port': 'pub interface IStep<T, Y>(T) (Y)\n',
    'in a constraint': 'pub type Narrow<A, B A> list<B>\n',
    'in a type argument': neva`
      pub def Relay<T>(data any) (res any) {
        pass Pass<T>
        ---
        :data -> pass -> :res
      }
    `,
    'of a native component': neva`
      #extern(decode)
      pub def Decode<T>(text string) (res any)
    `,
    misspelt: 'pub type Table<Item> dict<Itme>\n',
    'called by another letter': 'pub type Table<T> dict<U>\n',
    'in text that does not parse': {
      code: neva`
        pub def Relay<T>(data any) (res any) {
          pass Pass<T
          ---
          :data -> pass -> :res
        }
      `,
      also: ['syntax'],
    },
  },
  invalid: {
    'of a type': {
      code: neva`
        pub type Pair<A, «B»> struct {
          left A
          B A
        }
      `,
      message: 'the type parameter `B` of `Pair` is never used',
    },
    'of an interface': 'pub interface IStep<«T»>(int) (int)\n',
    'of one overload': neva`
      pub def Echo<T>(data T) (res T) {
        :data -> :res
      }

      pub def Echo<«T»>(a int) (b int) {
        :a -> :b
      }
    `,
    'hiding a type that another entity uses': neva`
      pub type T int
      pub type Ids list<T>
      pub type Names<«T»> list<string>
    `,
  },
});
