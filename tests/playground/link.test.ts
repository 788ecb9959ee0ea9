import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fromFragment, toFragment } from '../../playground/src/page/link.js';

const refusalOf = (fragment) =>
  fromFragment(fragment).then(
    () => 'it opens',
    ({ message }) => message,
  );
const packed = (text) => deflateSync(text).toString('base64url');

test('a link gives back any text', () => {
  const text = fc.string({ unit: 'binary' });
  const shared = fc.oneof(
    text.map((code) => ({ program: { code, release: '0.31' } })),
    fc.tuple(text, text, text).map(([definitions, sub, sup]) => ({ types: { definitions, sub, sup } })),
  );
  const roundTrip = async (state) => assert.equal(await fromFragment(await toFragment(state)), state);
  return fc.assert(fc.asyncProperty(shared, roundTrip), { seed: 1, numRuns: 30 });
});

test('links that have been shared keep opening', async () => {
  const program = { code: 'const a int = 1\n', release: '0.35' };
  assert.equal(await fromFragment('#neva=0.35&code=eJxLzs8rLlFIVMjMK1GwVTDkAgAvuATM'), { program });
});

test('a link that is cut short or altered is refused, not opened as other code', async () => {
  const whole = `#neva=0.41&code=${packed('def Main(start any) (stop any) {\n\t:start -> :stop\n}\n')}`;
  for (let length = 2; length < whole.length; length++)
    assert.match(await refusalOf(whole.slice(0, length)), 'damaged', whole.slice(0, length));
  assert.match(await refusalOf(`${whole.slice(0, 30)}AAAA${whole.slice(34)}`), 'damaged');
  assert.match(await refusalOf('#code=%%%'), 'damaged');
});

test('a link with too much code or an unknown release says so', async () => {
  assert.match(await refusalOf(`#code=${packed(Buffer.alloc(20_000_000, 'a'))}`), 'more than 100,000 characters');
  assert.match(await refusalOf(`#neva=0.99&code=${packed('')}`), 'release');
});

test.run();
