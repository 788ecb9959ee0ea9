// What the playground's worker answers. It runs on the bare host, so this also shows that the core needs no more.
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SERVICES } from '../../playground/src/worker/services.js';
import { neva } from '../support/neva.js';

const FOLDER = new URL('../../playground/examples/', import.meta.url);
const example = (name) => ({
  code: fs.readFileSync(new URL(`${name}.neva`, FOLDER), 'utf8'),
  release: name === 'old' ? '0.31' : '0.41',
});

async function behaviourOf(program) {
  const [{ findings, failures }, run] = [await SERVICES.check(program), await SERVICES.run(program)];
  assert.equal(failures, []);
  return [findings.map(({ rule }) => rule), run?.outcome, run?.printed];
}

/** The outcomes and outputs are those of the real compiler and runtime. */
const EXAMPLES = {
  crash: [['division-by-zero'], 'crashes', '4\n6\n12\n'],
  doubling: [['one-shot-input'], 'hangs', '2\n'],
  hello: [[], 'stops', 'Hello, World!\n'],
  jam: [['back-pressure'], 'hangs', ''],
  mistakes: [['type-mismatch', 'array-port-hole', 'unresolved-name'], 'refused', ''],
  old: [[], 'stops', 'odd\neven\nodd\neven\n'],
  squares: [[], 'stops', '1\n4\n9\n16\n'],
};

for (const file of fs.readdirSync(FOLDER)) {
  const name = file.replace('.neva', '');
  test(`the example ${name} does what it says`, async () =>
    assert.equal(await behaviourOf(example(name)), EXAMPLES[name]));
}

test('the fixes and the upgrade make working programs of the examples', async () => {
  const after = async (service, name) => behaviourOf({ code: await SERVICES[service](example(name)), release: '0.41' });
  assert.equal(await after('fix', 'doubling'), [[], 'stops', '2\n4\n8\n16\n']);
  assert.equal(await after('fix', 'mistakes'), [[], 'stops', 'Ada has booked 2 seats\n']);
  assert.equal(await after('upgrade', 'old'), EXAMPLES.old);
});

test('an upgrade is offered in an old release, and for old code in the newest', async () => {
  const programs = [example('old'), { ...example('old'), release: '0.41' }, example('hello')];
  const offers = [];
  for (const program of programs) offers.push((await SERVICES.check(program)).canUpgrade);
  assert.equal(offers, [true, true, false]);
});

test('a step knows its place in the code and the output before it', async () => {
  const { code } = example('doubling');
  const { steps } = (await SERVICES.run(example('doubling')))!;
  const at = steps.findIndex(({ to }) => to === 'println:data');
  assert.equal([steps[at].printedBefore, steps[at + 1].printedBefore], [0, 2]);
  const { spans, arrows } = steps.find(({ to }) => to === 'switch:data')!;
  assert.equal(
    spans.map(({ start, end }) => code.slice(start, end)),
    ['println:res', 'switch:data'],
  );
  assert.is(arrows.length, 2, 'into the fan-out, and out of it');
});

test('a step inside a handler belongs to the node that calls it', async () => {
  const { code } = example('squares');
  const { steps } = (await SERVICES.run(example('squares')))!;
  const insideOf = (receiver) => steps.find(({ to }) => to === receiver)!.insideOf;
  assert.equal(insideOf('squares/mul:left'), [code.indexOf('squares streams.Map')]);
  assert.equal(insideOf('fmt.Println'), [code.indexOf('print streams.ForEach')]);
});

test('of a long run the last steps are listed, and of many findings the first', async () => {
  const long = example('squares');
  const run = (await SERVICES.run({ ...long, code: long.code.replace('5 ->', '300 ->') }))!;
  assert.equal([run.steps.length, run.skipped > 0, run.steps.at(-1)!.to], [1000, true, ':stop']);
  const code = Array.from({ length: 150 }, (_, index) => `pub const c${index} int = 'a'\n`).join('');
  const { findings, errors } = await SERVICES.check({ code, release: '0.41' });
  assert.equal([findings.length, errors], [100, 150]);
});

test('characters that would hide or reorder text are spelt out', async () => {
  const code = neva`
    import { fmt }

    def Main(start any) (stop any) {
      println fmt.Println<string>
      ---
      :start -> 'a${'\u202e'}b' -> println
      [println:res, println:err] -> :stop
    }
  `;
  const run = (await SERVICES.run({ code, release: '0.41' }))!;
  assert.is(run.printed, 'a<U+202E>b\n');
  assert.not.match(JSON.stringify([run, await SERVICES.draw({ code, release: '0.41', index: 0 })]), '\u202e');
});

test('two types get a verdict, a counterexample and their relation', async () => {
  const compare = async (sub, sup) => {
    const { verdict, counterexample, relation } = (await SERVICES.compare({
      sub,
      sup,
      definitions: 'type Low 1..3',
    })) as any;
    return [verdict, counterexample, relation];
  };
  assert.equal(await compare('Low', '1 | 2 | 3'), ['fits', undefined, 'equal']);
  assert.equal(await compare('Low', 'int'), ['fits', undefined, 'inside']);
  assert.equal(await compare('1..4', 'Low'), ['does not fit', '4', 'around']);
  assert.equal(await compare('3..4', 'Low'), ['does not fit', '4', 'overlapping']);
  assert.equal(await compare('4', 'Low'), ['does not fit', '4', 'apart']);
});

test('a fault in a type is placed in its field', async () => {
  const faultIn = async (question) => {
    const { field, reason } = (await SERVICES.compare({ sub: 'int', sup: 'int', definitions: '', ...question })) as any;
    return `${field} ${/\(line .*\)$/.exec(reason)}`;
  };
  assert.is(await faultIn({ sub: '' }), 'sub (line 1, column 1)');
  assert.is(await faultIn({ sup: 'list<Nope>' }), 'sup (line 1, column 6)');
  assert.is(await faultIn({ definitions: '\ntype A Nope' }), 'definitions (line 2, column 8)');
});

test.run();
