// The search leaves out most orders of events, and every state that it has seen. Here it is held against a scheduler that
// leaves out nothing. `FLOW_SEEDS=20000` makes a long run of it.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { linkProgram, type Circuit } from '../../src/flow/index.js';
import { ALL } from '../../src/flow/simulation/machine.js';
import { endingsOf } from '../../src/flow/simulation/outcome.js';
import { Search } from '../../src/flow/simulation/search.js';
import { Crash, type Action, type Message } from '../../src/releases/behaviour/index.js';
import { randomProgram, seeded, type Random } from './random-network.js';
import { networksOf } from './support.js';

const SEEDS = Number(process.env.FLOW_SEEDS ?? 200);
const RUNS = 12;
const MAX_STEPS = 1500;

/** One run in which any message that can move may be the next. It gives `ends`, what was printed before a hang, or nothing. */
function runAtRandom({ processes, channels }: Circuit, random: Random) {
  const queues = channels.map((): Message[] => []);
  const printed: Message[] = [];
  let hasEnded = false;
  const actors = processes.map((process) => {
    let round = process.round(process, undefined);
    let action: Action;
    let taken: Map<number, Message>;
    const go = (reply: Message[]) => {
      try {
        let next = round.next(reply);
        if (next.done) next = (round = process.round(process, next.value ?? undefined)).next([]);
        action = next.value as Action;
      } catch (thrown) {
        if (!(thrown instanceof Crash)) throw thrown;
        hasEnded = true;
        return;
      }
      taken = new Map();
      const { kind, channels: ids, messages } = action;
      if (kind === 'send') ids.forEach((id, index) => queues[id].push(messages[index] ?? messages[0]));
      if (kind === 'output') printed.push(messages[0]);
      if (kind === 'end') hasEnded = true;
    };
    go([]);
    /** The steps that it can take now. */
    return (): (() => void)[] => {
      const { kind, channels: ids, messages } = action;
      const full = ids.filter((id) => queues[id].length > 0);
      const take = (id: number) => queues[id].shift()!;
      const hasRoom = (id: number) => queues[id].length <= channels[id].holds + channels[id].mayHold;
      if (kind === 'send') return ids.every(hasRoom) ? [() => go([])] : [];
      if (kind === 'select') return full.map((id) => () => go([take(id), ids.indexOf(id)]));
      if (kind === 'peek') return full.map((id) => () => go([ids.indexOf(id)]));
      if (kind === 'choose') return [() => go([random(messages[0] as number)])];
      if (kind === 'decide') return [() => go([messages[0]])];
      if (kind !== 'receive') return kind === 'retire' ? [] : [() => go([])];
      if (taken.size === ids.length) return [() => go(ids.map((id) => taken.get(id)!))];
      return full.filter((id) => !taken.has(id)).map((id) => () => taken.set(id, take(id)));
    };
  });
  // Some processes are much slower than others, or the rare orders would never come up.
  const isSlow = actors.map(() => random(4) === 0);
  for (let step = 0; step < MAX_STEPS && !hasEnded; step++) {
    const [all, quick] = [actors, actors.filter((_, id) => !isSlow[id])].map((some) =>
      some.flatMap((steps) => steps()),
    );
    const steps = quick.length > 0 && random(30) > 0 ? quick : all;
    if (steps.length === 0) return `hangs after ${printed.sort().join('')}`;
    steps[random(steps.length)]();
  }
  return hasEnded ? 'ends' : undefined;
}

test('a complete search meets every way in which a random run ends', async () => {
  const tally = { complete: 0, ends: 0, hangs: 0, varies: 0 };
  const random = seeded(2);
  for (let seed = 0; seed < SEEDS; seed++) {
    const { code } = randomProgram(random);
    const [circuit] = linkProgram((await networksOf(code)).get('Main')!).circuits;
    assert.ok(circuit, `the program is not linked:\n${code}`);
    const search = new Search(circuit, ALL, 20_000);
    const found = new Set<string>();
    for (let run = search.next(); run; run = search.next()) {
      const texts = run.state.allEvents.map(({ step }) => step.action.messages[0]);
      if (endingsOf(run.state).length > 0) found.add('ends');
      else if (run.close === 'settled') found.add(`hangs after ${texts.sort().join('')}`);
    }
    if (!search.isComplete) continue;
    for (let count = 0; count < RUNS; count++) {
      const end = runAtRandom(circuit, random);
      assert.ok(end === undefined || found.has(end), `the search has missed that it ${end}:\n${code}`);
    }
    tally.complete++;
    tally[found.size > 1 ? 'varies' : found.has('ends') ? 'ends' : 'hangs']++;
  }
  const summary = JSON.stringify(tally);
  assert.ok(tally.complete > 0.9 * SEEDS, summary);
  assert.ok(tally.ends > 0 && tally.hangs > 0 && tally.varies > 0, summary);
});

test.run();
