import { createHash } from 'node:crypto';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { drawingPage } from '../../editors/vscode/src/drawing-page.js';

const MARKUP = '"><script>é</script>';
const page = drawingPage({ picture: { name: MARKUP, svg: MARKUP }, reason: MARKUP, fits: true });

test('a name, a reason and a picture stay text', () => {
  assert.not.match(page, '<script');
  assert.match(page, /alt="The network of [^"<>]+" src=/);
  assert.is(Buffer.from(/base64,(.*?)"/.exec(page)![1], 'base64').toString(), MARKUP);
});

test('the policy allows the picture and the one style sheet, and nothing else', () => {
  const hash = createHash('sha256')
    .update(/<style>([^]*)<\/style>/.exec(page)![1])
    .digest('base64');
  assert.match(page, `content="default-src 'none'; img-src data:; style-src 'sha256-${hash}'"`);
});

test.run();
