// `FLOW_SEEDS=20000` makes a long run of it.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { flowOf, neverAnswers } from '../../src/flow/index.js';
import { randomProgram, seeded } from './random-network.js';
import { simulate } from './simulator.js';
import { networksOf } from './support.js';

const SEEDS = Number(process.env.FLOW_SEEDS ?? 400);
const RUNS = 8;

test('no run of a random program does what the bounds rule out', async () => {
  const tally = { finished: 0, proved: 0 };
  const random = seeded(1);
  for (let seed = 0; seed < SEEDS; seed++) {
    const { main, code } = randomProgram(random);
    const network = (await networksOf(code)).get('Main')!;
    const flow = flowOf(network);
    assert.ok(flow, `the program has a fault:\n${code}`);
    const runs = Array.from({ length: RUNS }, () => simulate(main, random));
    for (const { to } of network.edges.filter((edge) => edge.to.address)) {
      const address = network.textOf(to.span);
      const { count, values } = flow.at(to);
      for (const got of runs.map((run) => run.get(address)!)) {
        assert.ok(got.length <= count, `${address} got ${got.length} messages, above ${count}:\n${code}`);
        assert.ok(
          got.every((value) => values.set.has(value)),
          `${address} got ${got}:\n${code}`,
        );
      }
    }
    const finishes = runs.some((run) => run.get(':stop')!.length > 0);
    const isAccused = neverAnswers(network);
    assert.not(finishes && isAccused, `a program that finishes is accused:\n${code}`);
    tally.finished += Number(finishes);
    tally.proved += Number(isAccused);
  }
  // Silence would be sound too, so it must prove most hangs. The rest are for the simulator.
  const summary = JSON.stringify(tally);
  assert.ok(tally.finished > SEEDS / 4, summary);
  assert.ok(tally.proved > 0.75 * (SEEDS - tally.finished), summary);
});

test.run();
