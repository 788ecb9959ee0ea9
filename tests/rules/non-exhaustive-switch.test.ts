import { testRule } from '../support/rule-tester.js';

const route = (name: string, type: string, cases: string[], more = '', data = 's:data') => `pub type Size union {
	Small
	Medium int
	Large
}
const large Size = Size::Large
pub def Route(data ${type}) (res any) {
	${name} Switch<${type}>
	---
	:data -> [${data}, ${cases.map((pattern, slot) => `${pattern}s:case[${slot}]`).join(', ')}]
	[${cases.map((_, slot) => `s:case[${slot}]`).join(', ')}${more}] -> :res
}\n`;
const TWO = ['Size::Small -> ', '$large -> '];

testRule('non-exhaustive-switch', {
  valid: {
    'every tag': route('s', 'Size', [...TWO, 'Size::Medium -> ']),
    'with else': route('s', 'Size', TWO, ', s:else'),
    'only a covered tag arrives': route('s', 'Size', TWO, '', 'Size::Small -> s:data'),
    'events of a stream': route('s', 'stream<int>', ['stream<int>::Data -> ', 'stream<int>::Close -> ']),
    'a deadlock says it already': {
      code: route('s', 'Size', TWO, '', 'Size::Medium(1) -> s:data'),
      also: ['deadlock'],
    },
    numbers: route('s', 'int', ['1 -> ', '2 -> ']),
  },
  invalid: {
    'a tag is missing': {
      code: route('«s»', 'Size', TWO),
      release: ['0.34', '0.41'],
      message: '`s` has no case for `Medium` of `Size`, so such a message is lost',
      hint: 'add a case for `Medium`, or connect `s:else`, if only to a `Del` node',
    },
    'members of an enum': {
      code: 'pub type Size enum { S, M, L }\npub def Route(data Size) (res any) {\n\t«s» Switch<Size>\n\t---\n\t:data -> s:data\n\tSize::S -> s:case[0]\n\ts:case[0] -> :res\n}\n',
      release: '0.31',
      message: /no case for `M` and `L`/,
    },
  },
});
