import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { neva } from '../support/neva.js';
import { withEditor } from './client.js';

const A = 'lib/a.neva';
const CODE = neva`
  pub type Point struct { x int }

  pub def Wrap<T>(item T) (res T) {
    :item -> :res
  }

  pub def Use(point Point, [parts] int, odd Nope) (res Point) {
    wrap Wrap<Point>
    ---
    :point -> wrap -> :res
    :parts[0] -> ghost:data
  }
`;
const POINT = 'Point = struct { x int }';

test('hover shows resolved types, also beside faults', () =>
  withEditor({}, async (editor) => {
    await editor.type(A, CODE);
    const shown = async (word) => ((await editor.hover(A, word))?.contents as any)?.value.split('\n').slice(1, -1);
    const both = [`inport wrap:item ${POINT}`, `outport wrap:res ${POINT}`];
    assert.equal(await shown('wrap ->'), both);
    assert.equal(await shown('Wrap<Point>'), both);
    assert.equal(await shown(':point'), [`inport :point ${POINT}`]);
    assert.equal(await shown(':res'), [`outport :res ${POINT}`]);
    assert.equal(await shown(':parts'), ['array inport :parts[0] int']);
    assert.equal(await shown('[parts]'), ['array inport parts int']);
    assert.equal(await shown('odd'), ['inport odd (type unknown)']);
    for (const word of ['ghost', '---', 'struct']) assert.is(await editor.hover(A, word), null);
    const { range, contents } = (await editor.hover(A, 'wrap ->'))!;
    assert.equal(range, { start: { line: 9, character: 11 }, end: { line: 9, character: 15 } });
    assert.match((contents as any).value, /^```neva\n[^`]*\n```$/);
  }));

test('a case of a Switch shows the payload of its tag', () =>
  withEditor({}, async (editor) => {
    const code = neva`
      pub type Shape union {
        Dot
        Line float
      }
      pub def Length(shape Shape) (res float) {
        switch Switch<Shape>
        ---
        :shape -> switch:data
        Shape::Line -> switch:case[0]
        switch:case[0] -> :res
      }
    `;
    await editor.type(A, code);
    assert.match(((await editor.hover(A, 'switch:case'))!.contents as any).value, 'outport switch:case[0] float\n');
  }));

test('a client without Markdown gets plain text', () =>
  withEditor(
    {},
    async (editor) => {
      await editor.type(A, CODE);
      assert.equal((await editor.hover(A, ':point'))!.contents, { kind: 'plaintext', value: `inport :point ${POINT}` });
    },
    { capabilities: {} },
  ));

test.run();
