import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { FORMATS, terminalSafe, terminalSafeLine } from '../../src/reporters/index.js';
import { SourceFile } from '../../src/syntax/source.js';
import { finding, findingFullOf, marked, report } from './support.js';

const HOSTILE = [...'\0\x07\b\r\x1b\x7f\x85\x9b\u061c\u200b\u200f\u2028\u202e\u2066\ufeff', '\udc00'];
const RAW = /(?!\n)[\p{Cc}\p{Bidi_Control}\p{Cs}\u200b\u2028\ufeff]/u;

test('spells out what a terminal would obey or hide, and nothing else', () => {
  assert.is(terminalSafe('\x1b[0m\u202e\ud83d é😀\u200d\t\n'), '<U+001B>[0m<U+202E><U+D83D> é😀\u200d\t\n');
  assert.is(terminalSafeLine('a\tb\nc'), 'a<U+0009>b<U+000A>c');
});

test('a line end in a file name or a message forges no line of the pretty output', async () => {
  assert.not.match(await report('pretty', [findingFullOf('\nerror[forged]')]), /^error\[forged/m);
});

for (const format of FORMATS) {
  test(`${format} prints no control character raw`, async () => {
    assert.not.match(await report(format, [findingFullOf(HOSTILE.join(''))]), RAW);
  });

  test(`${format} copes with any spans in any text`, async () => {
    const pieces = fc.constantFrom(...HOSTILE, 'a', '\t', '\n', '\r\n', '語', '😀', '\u0301', 'x'.repeat(90));
    const bounds = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(fc.string({ unit: pieces, maxLength: 30 }), bounds, async (text, bounds) => {
      const [span, ...others] = bounds
        .map((pair) => pair.map((offset) => offset % (text.length + 1)).sort((a, b) => a - b))
        .map(([start, end]) => ({ start, end }));
      const labels = others.map((span) => ({ span, message: 'label' }));
      const output = await report(format, [finding({ source: new SourceFile('a.neva', text), span }, { labels })]);
      assert.not.match(output, RAW);
      assert.match(output, format === 'pretty' ? '^' : 'wrong');
      if (format === 'pretty') assert.is(output.split(' label\n').length - 1, labels.length);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test(`${format} keeps the order given`, async () => {
    const findings = ['z', 'a'].map((name) => finding(marked('«a»', `${name}.neva`), { message: `in ${name}` }));
    assert.match(await report(format, findings), /in z[^]*in a/);
  });

  test(`${format} writes little for each of 10,000 findings on one line of 1 MB`, async () => {
    const source = new SourceFile('a.neva', 'x'.repeat(1_000_000));
    let read = 0;
    source.slice = ({ start, end }) => ((read += end - start), source.text.slice(start, end));
    const findings = Array.from({ length: 10_000 }, (_, i) => finding({ source, span: { start: i * 100, end: 1e6 } }));
    const output = await report(format, findings);
    assert.is(output.split('wrong').length - 1, 10_000);
    assert.ok(output.length < 10_000 * 1000);
    assert.ok(read < 10_000 * 1000);
  });
}

test.run();
