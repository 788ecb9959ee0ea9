import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { definitionsIn } from '../../src/engine/index.js';
import { draw, pictureOf } from '../../src/reporters/graph/index.js';
import { arrowText, boxFault, joined, cellText } from '../../src/reporters/graph/labels.js';
import type { ArrowEnd, Picture } from '../../src/reporters/graph/picture.js';
import { SpanIndex } from '../../src/reporters/graph/span-index.js';
import { linterInMemory } from '../support/memory.js';

/** The picture of the first component. */
async function picture(code: string, nevaVersion = '0.41') {
  const linter = linterInMemory(code, { nevaVersion, rules: { redundancy: 'off' } });
  const selection = await linter.select(['.']);
  const [{ component }] = definitionsIn(linter.workspace, selection);
  return pictureOf(component!.network!, linter.lint(selection).findings);
}

const at = ({ box, cell }: ArrowEnd) => joined(box.title, cell?.label);

const arrowsOf = ({ arrows }: Picture) =>
  arrows.map((arrow) => `${at(arrow.from)} -> ${at(arrow.to)} | ${joined(...Object.values(arrowText(arrow)))}`);

/** Every box and socket that bears a finding. */
const marksOf = ({ boxes }: Picture) =>
  boxes.flatMap((box) => [
    ...(box.marks.length > 0 ? [`${box.title} ${boxFault(box)}`] : []),
    ...box.cells.flatMap((socket) => (socket.marks.length > 0 ? `${box.title} ${cellText(socket)}` : [])),
  ]);

const stalled = (drawn: Picture, stall: string) =>
  drawn.arrows.filter((arrow) => arrow.blockage?.kind === stall).map(({ from, to }) => `${at(from)} -> ${at(to)}`);

const repeated = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

test('fans, constants, selectors, bypasses and guards are drawn with their types', async () => {
  const drawn = await picture(`import { strconv }
    pub type Order struct { id string }
    const none int = 0
    pub def Read(order Order, [extra] int) (res int, err error) {
      atoi strconv.Atoi?
      merge FanIn<int>
      zero Pass<int>
      ---
      :order -> [.id -> atoi, $none -> zero]
      :extra[*] -> merge:data[*]
      [atoi, merge, zero] -> :res
    }`);
  assert.equal(arrowsOf(drawn), [
    ':order -> fan-out | Order',
    'fan-out -> .id | Order',
    '.id -> atoi data | string',
    'fan-out -> $none | Order',
    '$none -> zero data | int',
    ':extra [*] -> merge data[*] | bypass: int',
    'atoi res -> fan-in | int',
    'merge res -> fan-in | int',
    'zero res -> fan-in | int',
    'fan-in -> :res | int',
    'atoi err -> :err | guard: error',
  ]);
  assert.is(drawn.boxes.find(({ title }) => title === 'atoi')?.detail, 'strconv.Atoi?');
  assert.equal(drawn.legend, []);
});

test('expressions, ranges, switch blocks and braces are drawn as written', async () => {
  const drawn = await picture(
    `pub def Old(a int, b bool, sig any, go any) (one int, rest any, items stream<int>) {
      (:b ? (:a + 1) : 0) -> switch {
        1 -> :one
        _ -> :rest
      }
      :sig -> { :go -> 1..4 -> :items }
    }`,
    '0.31',
  );
  assert.equal(arrowsOf(drawn), [
    ':b -> ? : if | bool',
    ':a -> + left | int',
    '1 -> + right | int',
    '+ res -> ? : then | int',
    '0 -> ? : else | int',
    '? : res -> switch data | int',
    '1 -> switch case[0] | int',
    'switch case[0] -> :one | int',
    'switch else -> :rest | int',
    ':sig -> { } sig | any',
    ':go -> { } data | any',
    '{ } res -> 1..4 | any',
    '1..4 -> :items | stream<int>',
  ]);
});

test('a union sender shows its tag, and a fan-in each of its types', async () => {
  const drawn = await picture(
    `pub type Shape union { Side int }
    pub def Wrap(n int, s string) (res any) { [Shape::Side(:n), :s] -> :res }`,
    '0.32',
  );
  assert.equal(arrowsOf(drawn), [
    ':n -> Shape::Side(…) | int',
    'Shape::Side(…) -> fan-in | Shape',
    ':s -> fan-in | string',
    'fan-in -> :res | Shape or string',
  ]);
});

test('an unused port is marked itself, and an outport that may stay unused is not', async () => {
  const drawn = await picture(`import { fmt }
    pub def Loose(a int, b int, spare int) (res int) {
      cond Cond<int>
      println fmt.Println<int>
      ---
      :a -> cond:data
      :b -> println
      cond:then -> :res
    }`);
  assert.equal(marksOf(drawn), [':spare unused #1', 'cond if unused #2', 'println err unused #3']);
  const cond = drawn.boxes.find(({ title }) => title === 'cond');
  assert.is(cond?.cells.find(({ label }) => label === 'else')?.state, 'unused');
});

test('both ends of a missing connection are marked', async () => {
  const drawn = await picture(`pub def Gap(a int, ready bool) (res int) {
      cond Cond<int>
      ---
      :a -> cond:data
      cond:then -> :res
    }`);
  assert.equal(marksOf(drawn), [':ready unused #1', 'cond if unused #1']);
});

test('missing slots stand between their neighbours', async () => {
  const drawn = await picture(`pub def Holes(a int, b int) ([res] int) {
      merge FanIn<int>
      ---
      :a -> merge[4]
      :b -> merge[1]
      merge -> :res[1]
    }`);
  const sockets = drawn.boxes.flatMap((box) => box.cells.map(cellText));
  assert.equal(sockets, [
    '[0] missing #2',
    '[1]',
    'data[0] missing #1',
    'data[1]',
    'data[2…3] missing #1',
    'data[4]',
    'res',
  ]);
});

test('a cycle is told from what only waits for it', async () => {
  const drawn = await picture(`def Main(start any) (stop any) {
      add Add
      total Pass<int>
      ---
      :start -> 1 -> add:left
      add -> [:stop, total -> add:right]
    }`);
  assert.equal(stalled(drawn, 'cycle'), ['add res -> fan-out', 'fan-out -> total data', 'total res -> add right']);
  assert.equal(stalled(drawn, 'starved'), ['fan-out -> :stop']);
  assert.equal(marksOf(drawn), ['add right #1']);
  assert.equal(
    drawn.legend.map(({ key }) => key),
    ['#1', 'waits:', 'never sent:', 'held:'],
  );
});

test('of two operands, the one that waits is marked', async () => {
  for (const [sum, side] of [
    ['(1 + total)', 'right'],
    ['(total + 1)', 'left'],
  ]) {
    const code = `def Main(start any) (stop any) {
      total Pass<int>
      del Del
      ---
      :start -> del
      ${sum} -> [total, :stop]
    }`;
    const cycle = stalled(await picture(code, '0.31'), 'cycle');
    assert.equal(cycle, [`total res -> + ${side}`, '+ res -> fan-out', 'fan-out -> total data']);
  }
});

test('a long cycle is marked all round', async () => {
  const drawn = await picture(`def Main(start any) (stop any) {
      lock Lock<any>
      ${repeated(40, (index) => `p${index} Pass<any>`)}
      ---
      :start -> lock:sig
      lock -> [:stop, p0]
      ${repeated(39, (index) => `p${index} -> p${index + 1}`)}
      p39 -> lock:data
    }`);
  assert.is(stalled(drawn, 'cycle').length, 42);
});

test('a deadlock without a loop has no cycle', async () => {
  const drawn = await picture(`def Main(start any) (stop any) {
      cond Cond<any>
      ---
      :start -> [cond:data, false -> cond:if]
      cond:then -> :stop
    }`);
  assert.equal([stalled(drawn, 'cycle'), stalled(drawn, 'starved')], [[], ['cond then -> :stop']]);
});

test('a hang shows what is held and what has run dry', async () => {
  const drawn = await picture(`def Main(start any) (stop any) {
      numbers FanIn<int>
      add Add
      done Switch<int>
      ---
      :start -> [5 -> numbers[0], 5 -> numbers[1], 5 -> numbers[2], 1 -> add:right]
      numbers -> add:left
      add -> [done:data, 0 -> done:case[0]]
      done:case[0] -> :stop
    }`);
  assert.equal(stalled(drawn, 'held'), ['numbers res -> add left']);
  assert.ok(stalled(drawn, 'dry').includes('1 -> add right'));
  assert.equal(drawn.arrows.find(({ blockage }) => blockage?.kind === 'held')?.blockage?.message, '5');
});

test('broken code is drawn as far as it goes', async () => {
  const drawn = await picture(`def Main(start any) (stop any) {
      odd Missing
      pass Pass<string>
      ---
      :start -> [7 -> pass, ghost:a, odd:x]
      ghost:b -> :stpo
      pass:rez -> :stop
      odd -> -> x
    }`);
  assert.equal(marksOf(drawn), [':stpo #4', 'odd #1', 'pass rez unknown #5', '7 #2', 'ghost #3', 'odd -> -> x #6']);
  assert.is(drawn.boxes.filter(({ title }) => title === 'ghost').length, 1);
});

test('the legend has the findings of this component only, and is cut', async () => {
  const drawn = await picture(`pub def Many(${repeated(30, (index) => `p${index} int,`)} a int) (res int) { :a -> :res }
    pub def Other(a int) (res string) { :a -> :res }`);
  assert.equal(drawn.legend[0].heading, 'error: port-usage, line 1');
  assert.equal([drawn.legend.length, drawn.legend[20].lines], [21, ['and 10 more findings']]);
  assert.is(marksOf(drawn).at(-1), ':p29 unused #30');
});

test('a long literal is cut between characters', async () => {
  const { boxes } = await picture(`def Main(start any) (stop any) { :start -> '${'😀'.repeat(50_000)}' -> :stop }`);
  assert.is(boxes[2].title, `'${'😀'.repeat(46)}…`);
});

test('SVG takes a long chain, but not as many arrows that run all the way down', async () => {
  const chain = (node: string, error: string) =>
    picture(`import { fmt }
    pub def Chain(data any) (res any${error}) {
      ${repeated(120, (index) => `p${index} ${node}`)}
      ---
      :data -> ${repeated(120, (index) => `p${index} ->`).replaceAll('\n', ' ')} :res
    }`);
  assert.match(await draw(await chain('Pass<any>', ''), 'svg'), '>p119<');
  const refusal = await draw(await chain('fmt.Println<any>?', ', err error'), 'svg').catch(String);
  assert.match(refusal, /^UsageError: the network is too large .*\(123 boxes, 241 arrows\); use --format dot/);
});

test('the index finds the span around another that starts last and ends first', () => {
  const span = fc.tuple(fc.nat(30), fc.nat(10)).map(([start, length]) => ({ start, end: start + length }));
  fc.assert(
    fc.property(fc.array(span, { maxLength: 30 }), span, (spans, inner) => {
      const around = spans.filter(({ start, end }) => start <= inner.start && inner.end <= end);
      const expected = around.sort((a, b) => a.start - b.start || b.end - a.end).at(-1);
      assert.is(new SpanIndex(spans.map((each) => [each, each])).around(inner), expected);
    }),
  );
});

test.run();
