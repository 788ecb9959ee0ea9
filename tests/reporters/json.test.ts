import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { applyEdits } from '../../src/engine/index.js';
import { toJsonFinding } from '../../src/reporters/index.js';
import { SourceFile } from '../../src/syntax/source.js';
import { finding, findingFullOf, fullFinding, report, ROOT } from './support.js';

const range = (line, from, to) => ({ start: { line, column: from }, end: { line, column: to } });

test('prints every field', async () => {
  assert.equal(JSON.parse(await report('json', [fullFinding()])), {
    findings: [
      {
        rule: 'some-rule',
        group: 'compile',
        severity: 'error',
        message: '`load:res` sends `User`',
        hint: 'convert it:\nload:res -> convert\nconvert -> mail:to',
        file: 'src/main.neva',
        ...range(2, 2, 10),
        labels: [{ message: 'expects `Contact`', ...range(2, 14, 21) }],
        notes: [
          { message: '`zip` differs', location: { file: 'src/types.neva', ...range(12, 7, 13) } },
          { message: 'structs are compared by field', location: null },
        ],
        fix: { title: 'Rename the port', safe: true, edits: [{ ...range(2, 14, 21), text: 'mail:cc' }] },
      },
    ],
    filesChecked: 1,
  });
});

test('what a finding lacks is null or empty, and columns count UTF-16 units', () => {
  const { hint, fix, labels, notes, start, end } = toJsonFinding(finding('😀\t«a»'), ROOT);
  assert.equal([hint, fix, labels, notes, { start, end }], [null, null, [], [], range(1, 4, 5)]);
});

test('edits have the line ends of their file', () => {
  const fix = { title: 'Add', safe: true, edits: [{ start: 0, end: 0, text: 'x\ny\n' }] };
  assert.is(toJsonFinding(finding('«a»\r\n', { fix }), ROOT).fix.edits[0].text, 'x\r\ny\r\n');
  assert.is(toJsonFinding(finding('«a»\n', { fix }), ROOT).fix.edits[0].text, 'x\ny\n');
});

test('applying an edit as it is gives what `--fix` gives, also with mixed line ends', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', '\n', '\r\n', '\r'), maxLength: 8 });
  const property = fc.property(texts, fc.nat(), (text, position) => {
    const at = position % (text.length + 1);
    const edits = [{ start: at, end: at, text: 'x\n' }];
    const source = new SourceFile('a.neva', text);
    const { fix } = toJsonFinding(finding({ source, span: edits[0] }, { fix: { edits } }), ROOT);
    assert.is(text.slice(0, at) + fix.edits[0].text + text.slice(at), applyEdits(source, edits).text);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('text without a file keeps its name', () => {
  const at = { source: new SourceFile('<stdin>', 'a'), span: { start: 0, end: 1 } };
  assert.is(toJsonFinding(finding(at), `${ROOT}/sub`).file, '<stdin>');
});

test('escaping changes no value', async () => {
  const text = '\x1b\x9b\u202e\ud800"\\';
  const [{ message, file }] = JSON.parse(await report('json', [findingFullOf(text)])).findings;
  assert.equal([message, file], [text, `a${text}.neva`]);
});

test.run();
