// Shapes that would overflow the stack or never end if the work grew too fast.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lintInMemory } from '../support/memory.js';
import { def, FLOW_RULES, main } from './support.js';

const times = (count: number, make: (index: number) => string) => Array.from({ length: count }, (_, at) => make(at));
const level = (at: number) => `def L${at}(data int) (res int)`;
const stuck = (at: number) => def(level(at), 'add Add', ':data -> add:left; add -> [add:right, :res]');
const live = (at: number) => def(level(at), 'inc Inc', ':data -> inc -> :res');
const START = main('top L0', ':start -> 1 -> top -> :stop');
const STEP = 'interface IStep(data int) (res int)\n';

/** The bounds prove the hang, and the loop that is to blame has a finding of its own. */
const TOO_LARGE_TO_RUN = ['deadlock', 'dead-node'];

async function rulesFor(...declarations: string[]) {
  const { findings, failures } = await lintInMemory(declarations.join('\n'), { checks: FLOW_RULES });
  assert.equal(failures, []);
  return findings.map(({ rule }) => rule);
}

test('40 levels that each use the next twice', async () => {
  const levels = times(40, (at) =>
    def(level(at), `a L${at + 1}; b L${at + 1}; inc Inc`, ':data -> a -> inc -> b -> :res'),
  );
  assert.equal(await rulesFor(START, ...levels, live(40)), []);
  assert.equal(await rulesFor(START, ...levels, stuck(40)), TOO_LARGE_TO_RUN);
});

test('40 levels that each hand a dependency down twice', async () => {
  const levels = (inject: string) => [
    main('top L0{step L41}', ':start -> 1 -> top -> :stop'),
    STEP,
    ...times(40, (at) => def(level(at), `a L${at + 1}{${inject}}; b L${at + 1}{${inject}}`, ':data -> a -> b -> :res')),
    def(level(40), 'step IStep', ':data -> step -> :res'),
  ];
  assert.equal(await rulesFor(...levels('step IStep'), stuck(41)), TOO_LARGE_TO_RUN);
  assert.equal(await rulesFor(...levels('step L40{step IStep}'), live(41)), []);
});

test('10,000 components that each use the next', async () => {
  const levels = times(10_000, (at) => def(level(at), `next L${at + 1}`, ':data -> next -> :res'));
  assert.ok((await rulesFor(START, ...levels, stuck(10_000))).includes('deadlock'));
});

test('a loop of 5,000 links', async () => {
  const names = times(5000, (at) => `p${at}`);
  const nodes = `lock Lock<any>; ${names.map((name) => `${name} Pass<any>`).join(';')}`;
  const code = main(nodes, `:start -> lock:data; lock -> [:stop, ${names.join(' -> ')} -> lock:sig]`);
  assert.equal(await rulesFor(code), ['deadlock']);
});

test('20,000 connections with a loop in every few, written backwards', async () => {
  const nodes = times(5000, (at) => `s${at} Switch<int>; p${at} Pass<int>; n${at} Pass<int>`);
  const stages = times(
    5000,
    (at) =>
      `[p${at}, s${at}:else] -> n${at}; n${at} -> [s${at}:data, 1 -> s${at}:case[0]]; s${at}:case[0] -> p${at + 1}`,
  );
  const connections = `p5000 -> :stop; ${stages.reverse().join(';')}; :start -> 2 -> p0`;
  assert.equal(await rulesFor(main(`${nodes.join(';')}; p5000 Pass<int>`, connections)), ['deadlock']);
  assert.equal(
    await rulesFor(main(`${nodes.join(';')}; p5000 Pass<int>`, connections.replace('2 -> p0', '1 -> p0'))),
    [],
  );
});

test('a component with 5,000 lanes, each fed by the one before', async () => {
  const ports = (name: string) => times(5000, (at) => `${name}${at} any`).join(', ');
  const lanes = def(
    `def Lanes(${ports('a')}) (${ports('r')})`,
    '',
    times(5000, (at) => `:a${at} -> :r${at}`).join(';'),
  );
  const feedback = times(4999, (at) => `lanes:r${at} -> lanes:a${at + 1}`).join(';');
  assert.equal(await rulesFor(main('lanes Lanes', `:start -> lanes:a0; ${feedback}; lanes:r4999 -> :stop`), lanes), []);
});

test('5,000 switches that each rule out one more value, with a short wait group behind each', async () => {
  const nodes = times(5000, (at) => `s${at} Switch<int>; g${at} sync.WaitGroup; d${at} Del`);
  const stages = times(
    5000,
    (at) =>
      `${at === 0 ? 'pid' : `s${at - 1}:else`} -> [s${at}:data, ${2 * at} -> s${at}:case[0]]; s${at}:case[0] -> [g${at}:sig, 2 -> g${at}:count]; g${at} -> d${at}`,
  );
  const rules = await rulesFor(
    main(`pid os.Getpid; ${nodes.join(';')}`, `:start -> pid; ${stages.join(';')}; s4999:else -> :stop`),
  );
  assert.equal(
    rules,
    times(5000, () => 'dead-node'),
  );
});

test.run();
