// How many messages can reach `:stop`, and with which values.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { neva } from '../support/neva.js';
import { atStop } from './support.js';

const OLD = '0.31.1';
const STUCK = neva`
  def Stuck(data int) (res int) {
    add Add<int>
    ---
    :data -> add:left
    add -> [add:right, :res]
  }
`;
const SMALL = neva`
  def Small(data int) (res bool) {
    (:data < 2) -> :res
  }
`;

// prettier-ignore
const COUNTS: [name: string, count: number, code: string, release?: string][] = [
  ['a chain keeps the one start', 1, neva`
    def Main(start any) (stop any) {
      inc Inc
      ---
      :start -> 1 -> inc -> :stop
    }
  `],
  ['a fan-in adds', 2, neva`
    def Main(start any) (stop any) {
      a Pass<any>
      b Pass<any>
      ---
      :start -> [a, b]
      [a, b] -> :stop
    }
  `],
  ['a bare constant is endless', Infinity, neva`
    def Main(start any) (stop any) {
      del Del
      ---
      :start -> del
      1 -> :stop
    }
  `, OLD],
  ['a function takes the fewest', 1, neva`
    def Main(start any) (stop any) {
      add Add<int>
      ---
      :start -> 1 -> add:left
      2 -> add:right
      add -> :stop
    }
  `, OLD],
  ['an unseeded loop', 0, neva`
    def Main(start any) (stop any) {
      add Add
      ---
      :start -> 1 -> add:left
      add -> [add:right, :stop]
    }
  `],
  ['a seeded loop', Infinity, neva`
    def Main(start any) (stop any) {
      seed Pass<int>
      inc Inc
      back Pass<int>
      ---
      :start -> 1 -> seed
      [seed, back] -> inc -> [back, :stop]
    }
  `],
  ['a stream has markers', 5, neva`
    import {
      streams
    }

    def Main(start any) (stop any) {
      range streams.Range
      ---
      :start -> [0 -> range:from, 3 -> range:to]
      range -> :stop
    }
  `],
  ['an old stream has none', 3, neva`
    def Main(start any) (stop any) {
      :start -> 0..3 -> :stop
    }
  `, OLD],
  ['a range counts down', 3, neva`
    def Main(start any) (stop any) {
      :start -> 3..0 -> :stop
    }
  `, OLD],
  ['equal bounds overshoot', Infinity, neva`
    def Main(start any) (stop any) {
      :start -> 3..3 -> :stop
    }
  `, OLD],
  ['equal bounds give nothing', 0, neva`
    import {
      streams
    }

    def Main(start any) (stop any) {
      range streams.Range
      ---
      :start -> 3 -> [range:from, range:to]
      range -> :stop
    }
  `, '0.38.0'],
  ['equal bounds give an empty stream', 2, neva`
    import {
      streams
    }

    def Main(start any) (stop any) {
      range streams.Range
      ---
      :start -> 3 -> [range:from, range:to]
      range -> :stop
    }
  `],
  ['a text has an item for each character', 4, neva`
    import {
      streams
    }

    def Main(start any) (stop any) {
      chars streams.FromString
      ---
      :start -> 'é😀' -> chars -> :stop
    }
  `],
  ['a list has one for each element', 4, neva`
    import {
      streams
    }

    def Main(start any) (stop any) {
      items streams.FromList<int>
      ---
      :start -> $pair -> items -> :stop
    }

    const pair list<int> = [4, 5]
  `],
  ['a collector sends once for each stream', 1, neva`
    import {
      streams
    }

    def Main(start any) (stop any) {
      range streams.Range
      wait streams.Wait
      ---
      :start -> [0 -> range:from, 3 -> range:to]
      range -> wait -> :stop
    }
  `],
  ['a stream that is cut short has no end', 0, neva`
    import {
      streams
    }

    def Main(start any) (stop any) {
      range streams.Range
      lock Lock<stream<int>>
      wait streams.Wait
      ---
      :start -> [0 -> range:from, 3 -> range:to, lock:sig]
      range -> lock:data
      lock -> wait -> :stop
    }
  `],
  ['a wait group divides', 2, neva`
    import {
      sync
    }

    def Main(start any) (stop any) {
      group sync.WaitGroup
      ---
      :start -> 0..5 -> group:sig
      2 -> group:count
      group -> :stop
    }
  `, OLD],
  ['a turn lets one more through than it is told', 2, neva`
    import {
      streams
      sync
    }

    def Main(start any) (stop any) {
      range streams.Range
      turn sync.Turn<any>
      ---
      :start -> [0 -> range:from, 3 -> range:to, turn:done]
      range -> turn:data
      turn -> :stop
    }
  `],
  ['an array stream opens unprompted', 1, neva`
    import {
      streams
    }

    def Main(start any) (stop any) {
      items streams.FromArray<any>
      del Del
      lock Lock<any>
      ---
      :start -> lock:data
      lock -> [lock:sig, items:port[0], del]
      items -> :stop
    }
  `],
  ['a dead handler stalls a stream after `Open`', 1, neva`
    import {
      streams
    }

    def Main(start any) (stop any) {
      range streams.Range
      map streams.Map<int, int>{Stuck}
      ---
      :start -> [0 -> range:from, 3 -> range:to]
      range -> map -> :stop
    }

    ${STUCK.replace('<int>', '')}
  `],
  ['and an old stream at once', 0, neva`
    def Main(start any) (stop any) {
      map Map<int, int>{Stuck}
      ---
      :start -> 0..3 -> map -> :stop
    }

    ${STUCK}
  `, OLD],
  ['a filter that rejects the last item', 0, neva`
    def Main(start any) (stop any) {
      filter Filter<int>{predicate Small}
      ---
      :start -> 0..5 -> filter -> :stop
    }

    ${SMALL}
  `, OLD],
  ['a filter that accepts it', 5, neva`
    def Main(start any) (stop any) {
      filter Filter<int>{predicate Small}
      ---
      :start -> 5..0 -> filter -> :stop
    }

    ${SMALL}
  `, OLD],
  ['an empty slot may send', Infinity, neva`
    def Main(start any) (stop any) {
      run Run
      ---
      :start -> run -> :stop
    }

    interface IStep(data any) (res any)

    def Run(data any) (res any) {
      step IStep
      ---
      :data -> step -> :res
    }
  `],
  ['an own native component may send', Infinity, neva`
    def Main(start any) (stop any) {
      mine Mine
      del Del
      ---
      :start -> del
      mine -> [mine, :stop]
    }

    #extern(mine)
    def Mine(data any) (res any)
  `],
  ['a component inside itself may send', Infinity, neva`
    def Main(start any) (stop any) {
      again Again
      ---
      :start -> again -> :stop
    }

    def Again(data any) (res any) {
      again Again
      ---
      :data -> again -> :res
    }
  `, OLD],
];

for (const [name, count, code, release] of COUNTS) {
  test(`count: ${name}`, async () => assert.is((await atStop(code, release)).count, count));
}

// prettier-ignore
const VALUES: [expression: string, value: unknown][] = [
  ['(7 + 2)', 9n], ['(7 - 9)', -2n], ['(7 * -2)', -14n], ['(-7 / 2)', -3n], ['(-7 % 2)', -1n],
  ['(6 & 3)', 2n], ['(6 | 3)', 7n], ['(6 ^ 3)', 5n], ["('a' + 'b')", 'ab'],
  ['(7 / 0)', undefined], ['(7 % 0)', undefined], ['(9223372036854775807 + 1)', undefined],
  ['(1 < 2)', true], ['(2 <= 1)', false], ['(2 >= 2)', true], ['(1.5 > 2.5)', false], ["('a' < 'b')", true],
  ["('a' != 'b')", true], ['(true && false)', false], ['(true || false)', true], ['((1 == 2) ? 3 : 4)', 4n],
];

for (const [expression, value] of VALUES) {
  test(`value: ${expression}`, async () => {
    const { values } = await atStop(
      neva`
        def Main(start any) (stop any) {
          del Del
          ---
          :start -> del
          ${expression} -> :stop
        }
      `,
      OLD,
    );
    assert.is(values.exact, value);
  });
}

test('values pass through structs and components', async () => {
  const next = neva`
    def Next(data int) (res int) {
      inc Inc
      ---
      :data -> inc -> :res
    }
  `;
  const code = neva`
    def Main(start any) (stop any) {
      box Struct<Box>
      first Next
      second Next
      ---
      :start -> 1 -> first -> box:size
      box -> .size -> second -> :stop
    }

    type Box struct {
      size int
    }

    ${next}
  `;
  assert.is((await atStop(code)).values.exact, 3n);
});

test.run();
