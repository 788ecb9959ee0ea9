// A fault is reported by its own rule. Whatever follows from it in the flow is not reported as well.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lintInMemory } from '../support/memory.js';
import { neva } from '../support/neva.js';
import { FLOW_RULES } from './support.js';

const CODE = neva`
  def Main(start any) (stop any) {
    stuck Stuck
    switch Switch<Mode>
    ---
    :start -> [Mode::Slow -> switch:data, Mode::Fast -> switch:case[0]]
    switch:case[0] -> 1 -> stuck -> :stop
  }

  type Mode union {
    Fast
    Slow
  }

  def Stuck(data int) (res int) {
    lock Lock<int>
    ---
    :data -> lock:data
    lock -> [lock:sig, :res]
  }
`;
const ONLY_SWITCH = CODE.replace(':data -> lock:data', ':data -> [lock:data, lock:sig]').replace(
  '[lock:sig, :res]',
  ':res',
);
const ONLY_LOOP = CODE.replace('Mode::Slow ->', 'Mode::Fast ->');

const BOXED = neva`
  def Main(start any) (stop any) {
    box Struct<Box>
    switch Switch<int>
    ---
    :start -> [1 -> box:size, 2 -> switch:case[0]]
    box:res -> .size -> 1 -> switch:data
    switch:case[0] -> :stop
  }

  type Box struct {
    size int
  }
`;
const SUMMED = neva`
  def Main(start any) (stop any) {
    del Del
    drop Del
    ---
    :start -> del
    (1 + 2) -> switch {
      4 -> :stop
      _ -> drop
    }
  }
`;

// prettier-ignore
const FAULTS: [name: string, code: string, right: string, wrong: string, release?: string][] = [
  ['a misspelt tag', ONLY_SWITCH, 'Mode::Slow ->', 'Mode::Fats ->'],
  ['a type error', ONLY_SWITCH, '-> 1 ->', "-> '1' ->"],
  ['a struct of an unknown type', BOXED, 'Struct<Box>', 'Struct<Bax>'],
  ['an unknown field', BOXED, '.size', '.seize'],
  ['operands of the wrong type', SUMMED, '(1 + 2)', "(1 + 'a') -> 3", '0.31.1'],
  ['a hole among the slots', ONLY_SWITCH, 'Fast -> switch:case[0]', 'Fast -> switch:case[1]'],
  ['more cases than branches', ONLY_SWITCH, 'switch:case[0]]', 'switch:case[0], Mode::Fast -> switch:case[1]]'],
  ['a syntax error', ONLY_SWITCH, '-> :stop', '-> :stop\n\t-> ->'],
  ['a port that is used twice, in a callee', ONLY_LOOP, ':data -> lock:data', ':data -> [lock:data, lock:sig]'],
  ['an unknown node in a callee', ONLY_LOOP, 'lock Lock<int>', 'lock Lock<int>\n\ttypo Nope'],
  ['an unknown port in a callee', ONLY_LOOP, 'lock:data', 'lock:date'],
];

async function rulesFor(code: string, release = '0.36.0') {
  const files = { 'neva.yml': `neva: ${release}\n`, 'main/main.neva': code };
  const { findings, failures } = await lintInMemory(files, { checks: FLOW_RULES });
  assert.equal(failures, []);
  return findings.map(({ rule }) => rule);
}

for (const [name, code, right, wrong, release] of FAULTS) {
  test(name, async () => {
    assert.equal(await rulesFor(code, release), ['deadlock']);
    assert.equal(await rulesFor(code.replace(right, wrong), release), []);
  });
}

test.run();
