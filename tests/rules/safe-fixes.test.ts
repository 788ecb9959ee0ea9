// The harness compares simulated runs before and after every safe fix. These show that it would see a difference.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { NEWEST_RELEASE } from '../../src/releases/index.js';
import { linterInMemory } from '../support/memory.js';
import { neva } from '../support/neva.js';
import { runsOf } from '../support/runs.js';

test('a component is run with each sample, and what it sends is seen', () => {
  const { workspace } = linterInMemory(neva`
    pub def Flip(data bool) (res bool) {
      not Not
      ---
      :data -> not -> :res
    }
  `);
  assert.equal(runsOf(workspace, NEWEST_RELEASE), [
    'Flip(true): hangs; out_res false',
    'Flip(false): hangs; out_res true',
  ]);
});

test('a hang that comes from removing two nodes is seen', () => {
  const code = neva`
    def Main(start any) (stop any) {
      seed Pass<int>
      inc Inc
      lt Lt
      cond Cond<int>
      and And
      first Not
      second Not
      ---
      :start -> 0 -> seed
      [seed, cond:then] -> inc
      inc -> [cond:data, lt:left, 4 -> lt:right]
      lt -> [cond:if, first -> second -> and:left]
      cond:else -> true -> and:right
      and -> :stop
    }
  `;
  const shorter = code.replace('\tfirst Not\n\tsecond Not\n', '').replace('first -> second -> ', '');
  const runs = [code, shorter].map((text) => runsOf(linterInMemory(text).workspace, NEWEST_RELEASE));
  assert.equal(runs, [['Main: stops'], ['Main: hangs']]);
});

test.run();
