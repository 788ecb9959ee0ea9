// What makes a finding an error, a warning or nothing.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lintInMemory } from '../support/memory.js';
import { neva } from '../support/neva.js';

async function verdictsOn(code: string, release = '0.41.0') {
  const { findings, failures } = await lintInMemory({ 'neva.yml': `neva: ${release}\n`, 'main/main.neva': code });
  assert.equal(failures, []);
  return findings.filter(({ group }) => group !== 'redundancy').map(({ severity, rule }) => `${severity} ${rule}`);
}

const race = (first: string, second: string) => neva`
  import { time }

  def Main(start any) (stop any) {
    first time.After
    second time.After
    race Race<any>
    del Del
    ---
    :start -> [race:data, $time.${first} -> first -> race:case[0], $time.${second} -> second -> race:case[1]]
    race:case[0] -> :stop
    race:case[1] -> del
  }
`;

test('timers fire in order, but that is no proof', async () => {
  assert.equal(await verdictsOn(race('second', 'minute')), []);
  assert.equal(await verdictsOn(race('second', 'second')), ['warning dropped-outcome']);
  assert.equal(await verdictsOn(race('minute', 'second')), ['warning dropped-outcome']);
});

const asked = (second: string) => neva`
  import { os }

  def Main(start any) (stop any) {
    pid os.Getpid
    big Gt
    other ${second}
    first Cond<int>
    second Cond<int>
    ---
    :start -> pid -> [first:data, big:left, other:left, 9 -> [big:right, other:right]]
    big -> first:if
    other -> second:if
    first:then -> second:data
    [first:else, second:then] -> :stop
  }
`;

test('one question about an input gets one answer, and answers that may contradict each other are not held against it', async () => {
  assert.equal(await verdictsOn(asked('Gt')), []);
  assert.equal(await verdictsOn(asked('Ge')), []);
});

const dropping = (limit: number) => neva`
  def Main(start any) (stop any) {
    count FanIn<int>
    inc Inc
    small Lt
    again Cond<int>
    done Cond<int>
    ---
    :start -> 0 -> count[0]
    count -> inc -> [again:data, small:left, ${limit} -> small:right]
    small -> again:if
    again:then -> [count[1], done:data, false -> done:if]
    [again:else, done:then] -> :stop
  }
`;

test('a program that outlasts the budget gets no finding that is not proved', async () => {
  assert.equal(await verdictsOn(dropping(10 ** 12)), []);
});

test('a message that doubles on every lap becomes unknown instead of filling the memory', async () => {
  const code = neva`
    def Main(start any) (stop any) {
      text FanIn<string>
      twice Add
      same Eq<string>
      again Cond<string>
      ---
      :start -> 'ab' -> text[0]
      text -> [twice:left, twice:right]
      twice -> [again:data, same:left, '' -> same:right]
      same -> again:if
      again:else -> text[1]
      again:then -> :stop
    }
  `;
  assert.equal(await verdictsOn(code), []);
});

test('a complete search refutes the warning of a switch that lacks a case', async () => {
  const code = (mode: string) => neva`
    type Mode union {
      Fast
      Slow
    }

    def Main(start any) (stop any) {
      run Run
      ---
      :start -> Mode::${mode} -> run -> :stop
    }

    def Run(mode Mode) (res any) {
      switch Switch<Mode>
      ---
      :mode -> [switch:data, Mode::Fast -> switch:case[0]]
      switch:case[0] -> :res
    }
  `;
  assert.equal(await verdictsOn(code('Fast')), []);
  assert.equal(await verdictsOn(code('Slow')), ['error deadlock']);
});

test('moving nodes into a helper changes no verdict', async () => {
  const nodes = 'items Switch<stream<int>>\n\tmul Mul\n\tdel Del';
  const wires = (from: string, factor: string, to: string) =>
    [
      `${from} -> [items:data, stream<int>::Data -> items:case[0], stream<int>::Close -> items:case[1]]`,
      `items:case[0] -> mul:left`,
      `${factor} -> mul:right`,
      `items:case[1] -> ${to}`,
      'mul -> del',
    ].join('\n\t');
  const program = (items: number, isInline: boolean) => neva`
    import { streams }

    def Main(start any) (stop any) {
      range streams.Range
      factor Pass<int>
      ${isInline ? nodes : 'scale Scale'}
      ---
      :start -> [0 -> range:from, ${items} -> range:to, 2 -> factor]
      ${isInline ? wires('range', 'factor', ':stop') : 'range -> scale:data\n\tfactor -> scale:by\n\tscale -> :stop'}
    }

    ${isInline ? '' : `def Scale(data stream<int>, by int) (done any) {\n\t${nodes}\n\t---\n\t${wires(':data', ':by', ':done')}\n}`}
  `;
  for (const isInline of [true, false]) {
    assert.equal(await verdictsOn(program(2, isInline)), []);
    assert.equal(await verdictsOn(program(3, isInline)), ['error one-shot-input']);
  }
});

test('a program whose every run ends in a panic is left alone', async () => {
  const code = neva`
    import {
      runtime
      strconv
    }

    def Main(start any) (stop any) {
      atoi strconv.Atoi
      panic runtime.Panic
      ---
      :start -> 'twelve' -> atoi
      atoi:res -> :stop
      atoi:err -> panic
    }
  `;
  assert.equal(await verdictsOn(code), []);
});

test('an own signature of a runtime function runs as the library component', async () => {
  const program = (runtimeFunction: string) => neva`
    import { streams }

    #extern(${runtimeFunction})
    def Hold(data stream<int>, sig any) (res stream<int>)

    def Main(start any) (stop any) {
      range streams.Range
      hold Hold
      wait streams.Wait
      ---
      :start -> [0 -> range:from, 9 -> range:to, hold:sig]
      range -> hold:data
      hold -> wait -> :stop
    }
  `;
  assert.equal(await verdictsOn(program('lock')), ['error one-shot-input']);
  assert.equal(await verdictsOn(program('mine')), []);
});

test('a reader of a stream skips a message that is no part of one', async () => {
  // `Match` sends the payload of a tag, so only `Open` and `Close` are left of the stream.
  const code = neva`
    import {
      lists
      streams
    }

    def Main(start any) (stop any) {
      range streams.Range
      match Match<stream<int>>
      collect lists.FromStream<int>
      ---
      :start -> [0 -> range:from, 2 -> range:to]
      range -> [match:data, match:if[0], match:then[0], match:else]
      match -> collect -> :stop
    }
  `;
  assert.equal(await verdictsOn(code), []);
});

test.run();
