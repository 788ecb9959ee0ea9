import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lintInMemory } from '../support/memory.js';
import { brief, wordRule } from '../support/toy-rules.js';

const checks = [wordRule('bad', /\bbad\d/), wordRule('odd', /\bodd\d/, { group: 'runtime' })];

/** The words that are still reported, and the ids of other findings. */
async function left(code: string) {
  const { findings } = await lintInMemory(code, { checks });
  return findings.map(({ rule, source, span }) => (rule.includes('suppression') ? rule : source.slice(span)));
}

const component = (body: string) => `def C() () {\n${body}\n}\n`;
const NEXT = '// neva-lint-disable-next-line';

const CASES: Record<string, [string, string[]]> = {
  'the next line only': [`${NEXT} bad\ntype bad1 int\ntype bad2 int\n`, ['bad2']],
  'the named rule only': [`${NEXT} bad -- odd, as it is\ntype bad1 odd1\n`, ['odd1']],
  'a group': [`${NEXT} runtime\ntype bad1 odd1\n`, ['bad1']],
  'a list': [`${NEXT} bad,odd\ntype bad1 odd1\n`, []],
  'every rule': [`${NEXT} -- generated\ntype bad1 odd1\n`, []],
  'past doc comments and other suppressions': [`${NEXT} bad\n${NEXT} odd\n// Docs.\n\ntype bad1 odd1\n`, []],
  'a whole declaration': [`${NEXT} bad\ntype T struct {\n\ta bad1\n}\ntype bad2 int\n`, ['bad2']],
  'a whole component with its directive': [`${NEXT} bad\n#autoports\n${component('a -> bad1')}`, []],
  'a whole connection': [component(`${NEXT} bad\na -> [\nbad1,\nbad2\n]\na -> bad3`), ['bad3']],
  'a whole node': [component(`${NEXT} bad\nn N{\nbad1 D\n}\nbad2 N\n---\na -> b`), ['bad2']],
  'an injected node': [component(`n N{\n${NEXT} bad\nbad1 D\nbad2 D\n}\n---\na -> b`), ['bad2']],
  'an import': [`import {\n${NEXT} bad\nbad1\nbad2\n}\n`, ['bad2']],
  'its own line': ['type bad1 int // neva-lint-disable-line bad\ntype bad2 int\n', ['bad2']],
  'a connection that ends on its line': [component('a -> [\nbad1,\nb\n] // neva-lint-disable-line bad'), []],
  'not a component that ends on its line': [
    'def C() () {\na -> bad1\n} // neva-lint-disable-line\n',
    ['bad1', 'unused-suppression'],
  ],
  'from disable to enable': [
    'type bad1 int\n// neva-lint-disable bad\ntype bad2 int\n// neva-lint-enable bad\ntype bad3 int\n',
    ['bad1', 'bad3'],
  ],
  'to the end, but for a rule that is enabled again': [
    '// neva-lint-disable\ntype bad1 odd1\n// neva-lint-enable odd\ntype bad2 odd2',
    ['odd2'],
  ],
  'with CRLF': [`${NEXT} bad\r\ntype bad1 int\r\ntype bad2 int\r\n`, ['bad2']],
  'nothing from the last line': [`type bad1 int\n${NEXT} bad`, ['bad1', 'unused-suppression']],
  'nothing with a misspelt name': [`${NEXT} bda\ntype bad1 int\n`, ['invalid-suppression', 'bad1']],
  'nothing from inside a string': [`const s string = '${NEXT} bad'\ntype bad1 int\n`, ['bad1']],
};

for (const [name, [code, expected]] of Object.entries(CASES)) {
  test(`a comment covers ${name}`, async () => assert.equal(await left(code), expected));
}

test('of two comments for one finding, the outer is unused', async () => {
  const result = await lintInMemory(`// neva-lint-disable bad\n${NEXT} bad\ntype bad1 int\n`, { checks });
  assert.equal(brief(result), ['main/main.neva:1 unused-suppression']);
});

test('no comment is called unused while a syntax error may hide its finding', async () => {
  assert.equal(await left(`${NEXT} bad\ntype ;\n`), []);
});

test.run();
