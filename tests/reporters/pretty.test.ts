import { stripVTControlCharacters } from 'node:util';
import stringWidth from 'string-width';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { finding, fullFinding, marked, report, ROOT } from './support.js';

/** The lines of the code frame for a marked text, whose further spans get the labels. */
async function frame(text, ...messages) {
  const at = marked(text);
  const labels = messages.map((message, index) => ({ message, span: at.spans[index + 1] }));
  return (await report('pretty', [finding(at, { labels })])).split('\n').slice(3, -3);
}

test('draws a finding with all its parts', async () => {
  assert.fixture(
    await report('pretty', [fullFinding()]),
    `error[some-rule]: \`load:res\` sends \`User\`
  --> src/main.neva:2:2
   |
 2 |     load:res -> mail:to
   |     ^^^^^^^^    ------- expects \`Contact\`
   |
note: \`zip\` differs
  --> src/types.neva:12:7
   |
12 |         zip string
   |             ^^^^^^
note: structs are compared by field
help: convert it:
      load:res -> convert
      convert -> mail:to
fix: Rename the port

Checked 1 file: 1 error.
Fixable: 1 with \`--fix\`.
`,
  );
});

test('colour adds nothing but colour', async () => {
  const coloured = await report('pretty', [fullFinding()], { colorLevel: 1 });
  assert.match(coloured, '\x1b[31merror[some-rule]');
  assert.is(stripVTControlCharacters(coloured), await report('pretty', [fullFinding()]));
});

test('closes with the counts', async () => {
  assert.is(await report('pretty', [], { result: { filesChecked: 3 } }), 'Checked 3 files: no findings.\n');
  const fixed = (safe) => finding('«a»', { severity: 'warning', fix: { title: 'Mend it', safe, edits: [] } });
  const output = await report('pretty', [finding('«a»'), fixed(true), fixed(false)]);
  assert.match(output, '\nunsafe fix: Mend it\n');
  assert.equal(output.split('\n').slice(-3, -1), [
    'Checked 1 file: 1 error and 2 warnings.',
    'Fixable: 1 with `--fix`, 1 more with `--fix --unsafe-fixes`.',
  ]);
});

test('names the file from the working folder', async () => {
  assert.match(await report('pretty', [finding('a «b»')], { cwd: `${ROOT}/sub` }), '--> ../main.neva:1:3\n');
});

const FRAMES = {
  'tabs before and inside the span': ['\ta\t«b\tc»', '1 |     a    b    c', '  |          ^^^^^^'],
  'wide characters': [`'日本' «語x»`, `1 | '日本' 語x`, '  |        ^^^'],
  'combining characters': ['e\u0301e\u0301 «o\u0308»', '1 | e\u0301e\u0301 o\u0308', '  |    ^'],
  'joined emoji': ['👩‍👩‍👧 «😀»', '1 | 👩‍👩‍👧 😀', '  |    ^^'],
  'control characters': ['\x1b[2J «\u202e»', '1 | <U+001B>[2J <U+202E>', '  |             ^^^^^^^^'],
  'a lone carriage return': ['a\r«b»', '1 | a<U+000D>b', '  |          ^'],
  'an empty span': ['a«»b', '1 | ab', '  |  ^'],
  'an empty file': ['«»', '1 |', '  | ^'],
  'the end of a file without a line end': ['a\nbc«»', '2 | bc', '  |   ^'],
  'the end of a file with a line end': ['a\nbc\n«»', '2 | bc', '  |   ^'],
  'a span that takes its line end': ['«ab\n»c', '1 | ab', '  | ^^'],
  'a span that is a line end': ['ab«\r\n»c', '1 | ab', '  |   ^'],
  CRLF: ['a\r\n«b\r\nc»\r\n', '2 | b', '  | ^', '3 | c', '  | ^'],
  'a byte order mark before the span': ['\ufeffa «b»', '1 | a b', '  |   ^'],
  'a byte order mark as the span': ['«\ufeff»a', '1 | <U+FEFF>a', '  | ^^^^^^^^'],
  'a blank line in a span': ['a «{\n\n\tb»', '1 | a {', '  |   ^', '2 |', '3 |     b', '  |     ^'],
  'a long span': ['«a\nb\nc\nd\ne»', '1 | a', '  | ^', '2 | b', '  | ^', '...', '5 | e', '  | ^'],
};

for (const [name, [text, ...lines]] of Object.entries(FRAMES)) {
  test(`frames ${name}`, async () => assert.equal(await frame(text), lines));
}

test('a byte order mark takes no column of the place', async () => {
  assert.match(await report('pretty', [finding('\ufeffa «b»')]), 'main.neva:1:3\n');
});

test('a span that splits a surrogate pair leaves the character whole', async () => {
  const output = await report('pretty', [finding({ ...marked('a😀b'), span: { start: 1, end: 2 } })]);
  assert.match(output, '1 | a😀b\n  |  ^^\n');
});

test('labels never run into each other', async () => {
  assert.equal(await frame('«a» «b» «c»', 'first', 'second'), ['1 | a b c', '  | ^ - first', '  |     - second']);
  assert.equal(await frame('«a «b» c»', 'inner'), ['1 | a b c', '  | ^^^^^', '  |   - inner']);
  assert.equal(await frame('««a»»', 'own'), ['1 | a', '  | ^ own']);
});

test('labels on other lines come in the order of the file', async () => {
  const { source, spans } = marked(`«a»${'\n'.repeat(9)}«b»`);
  const labels = [{ span: spans[0], message: 'first used here' }];
  const output = await report('pretty', [finding({ source, span: spans[1] }, { labels })]);
  assert.match(output, ' 1 | a\n   | - first used here\n...\n10 | b\n   | ^\n');
});

test('cuts a line of 1 MB to a window around each mark', async () => {
  const filler = 'x'.repeat(350_000);
  assert.equal(await frame(`${filler}«AB»${filler}«C»${filler}`, 'far'), [
    `1 | ...${'x'.repeat(40)}AB${'x'.repeat(98)}...`,
    `  | ${' '.repeat(43)}^^`,
    `1 | ...${'x'.repeat(40)}C${'x'.repeat(99)}...`,
    `  | ${' '.repeat(43)}- far`,
  ]);
  assert.equal(await frame(`«${filler}»`), [`1 | ${'x'.repeat(140)}...`, `  | ${'^'.repeat(140)}`]);
  assert.equal(await frame(`${filler}«»`), [`1 | ...${'x'.repeat(140)}`, `  | ${' '.repeat(143)}^`]);
});

test('a window never cuts a character in half', async () => {
  const [line] = await frame(`${'😀'.repeat(200)}.«a»${'😀'.repeat(200)}`);
  assert.match(line, /^1 \| \.\.\.(😀)+\.a(😀)+\.\.\.$/u);
});

test('in a narrow terminal, no line of a frame wraps, and each underline stays under its text', async () => {
  const label = 'is a label that is too long to stand beside its underline, or on one line';
  for (const filler of ['a -> ', '\t', '界', '😀', '\x1b']) {
    for (const count of [0, 3, 9, 40, 200]) {
      const at = marked(`${filler.repeat(count)}«here»${filler.repeat(count)}«there»\n`);
      const found = finding(at, { labels: [{ span: at.spans[1], message: label }] });
      const lines = (await report('pretty', [found], { columns: 50 })).split('\n').slice(3, -3);
      assert.equal(
        lines.filter((line) => stringWidth(line) > 50),
        [],
      );
      for (const [word, underline] of [
        ['here', '^^^^'],
        ['there', '-----'],
      ]) {
        const row = lines.findIndex((line) => line.includes(underline));
        const code = lines.slice(0, row).findLast((line) => line.startsWith('1 |'))!;
        assert.is(stringWidth(code.slice(0, code.indexOf(word))), lines[row].indexOf(underline), lines.join('\n'));
      }
      assert.match(lines.map((line) => line.slice(4).trim()).join(' '), label);
    }
  }
});

test.run();
