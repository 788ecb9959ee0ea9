import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { neva } from '../support/neva.js';

test('a block loses its margin, is indented with tabs, and takes in words and whole programs', () => {
  const code = neva`
    ${'type Id int\n'}

    def ${'Keep'}(data Id) (res Id) {
      :data -> [
        :res
      ]
    }
  `;
  assert.is(code, 'type Id int\n\ndef Keep(data Id) (res Id) {\n\t:data -> [\n\t\t:res\n\t]\n}\n');
});

test('a block that starts on the line of its tag is refused', () => {
  assert.throws(() => neva`type Id int`, /must start with a line break/);
});

test.run();
