import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decode, encode } from '../../src/node/index.js';
import { attempt, FileError } from '../../src/project/index.js';

const TEXT = '// café\r\nconst a int = 1';
const BOM = '\uFEFF';
const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();

const CASES = {
  'UTF-8': [Buffer.from(TEXT), 'utf8', TEXT],
  'UTF-8 with a mark': [Buffer.from(BOM + TEXT), 'utf8', BOM + TEXT],
  'Latin-1': [Buffer.from(TEXT, 'latin1'), 'latin1', TEXT],
  'Latin-1 after a UTF-8 mark': [Buffer.concat([Buffer.from(BOM), Buffer.from(TEXT, 'latin1')]), 'latin1', BOM + TEXT],
  'UTF-16 LE': [Buffer.from(BOM + TEXT, 'utf16le'), 'utf16le', BOM + TEXT],
  'UTF-16 BE': [utf16be(BOM + TEXT), 'utf16be', BOM + TEXT],
  'UTF-16 LE without a mark': [Buffer.from(TEXT, 'utf16le'), 'utf16le', TEXT],
  'UTF-16 BE without a mark': [utf16be(TEXT), 'utf16be', TEXT],
  'an empty file': [Buffer.alloc(0), 'utf8', ''],
} as const;

for (const [name, [bytes, encoding, text]] of Object.entries(CASES)) {
  test(`decodes ${name}`, () => {
    const source = decode('/a.neva', bytes);
    assert.equal([source.encoding, source.text], [encoding, text]);
  });
}

test('names UTF-32 and a cut UTF-16 file as the cause', () => {
  assert.throws(() => decode('/a.neva', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])), /UTF-32/);
  assert.throws(() => decode('/a.neva', Buffer.from([0, 0, 0xfe, 0xff, 0, 0, 0, 0x61])), /UTF-32/);
  assert.throws(() => decode('/a.neva', Buffer.from([0xff, 0xfe, 0x61])), /half a character/);
});

test('any bytes that are decoded are encoded to the same bytes', () => {
  const starts = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff], [0x61, 0]);
  const property = fc.property(starts, fc.uint8Array({ maxLength: 12 }), (start, rest) => {
    const bytes = Buffer.from([...start, ...rest]);
    const source = attempt(() => decode('/a.neva', bytes));
    fc.pre(!(source instanceof FileError));
    return encode(source).equals(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.run();
