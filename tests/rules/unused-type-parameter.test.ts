import { testRule } from '../support/rule-tester.js';

testRule('unused-type-parameter', {
  valid: {
    'in a body': 'pub type Table<T> dict<list<T>>\n',
    'in a port': 'pub interface IStep<T, Y>(T) (Y)\n',
    'in a constraint': 'pub type Narrow<A, B A> list<B>\n',
    'in a type argument': 'pub def Relay<T>(data any) (res any) {\n\tpass Pass<T>\n\t---\n\t:data -> pass -> :res\n}\n',
    'of a native component': '#extern(decode)\npub def Decode<T>(text string) (res any)\n',
    misspelt: 'pub type Table<Item> dict<Itme>\n',
    'called by another letter': 'pub type Table<T> dict<U>\n',
    'in text that does not parse': {
      code: 'pub def Relay<T>(data any) (res any) {\n\tpass Pass<T\n\t---\n\t:data -> pass -> :res\n}\n',
      also: ['syntax'],
    },
  },
  invalid: {
    'of a type': {
      code: 'pub type Pair<A, «B»> struct {\n\tleft A\n\tB A\n}\n',
      message: 'the type parameter `B` of `Pair` is never used',
    },
    'of an interface': 'pub interface IStep<«T»>(int) (int)\n',
    'of one overload':
      'pub def Echo<T>(data T) (res T) {\n\t:data -> :res\n}\npub def Echo<«T»>(a int) (b int) {\n\t:a -> :b\n}\n',
    'hiding a type that another entity uses':
      'pub type T int\npub type Ids list<T>\npub type Names<«T»> list<string>\n',
  },
});
