import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { neva } from '../support/neva.js';
import { Scratch } from '../support/scratch.js';

const program = (nodes: string, connections: string, imports = 'fmt') => neva`
  import {
    ${imports}
  }

  def Main(start any) (stop any) {
    println fmt.Println<any>
    ${nodes}
    ---
    :start -> 'hi\u001b' -> println
    ${connections}
  }
`;

const PROGRAMS = {
  stops: program('', '[println:res, println:err] -> :stop'),
  hangs: program('add Add', '[println:res, println:err] -> 7 -> add:left\n\tadd -> [add:right, :stop]'),
  crashes: program('div Div', '[println:res, println:err] -> 0 -> [div:left, div:right]\n\tdiv -> :stop'),
  panics: program('panic runtime.Panic', 'println:res -> panic\n\tprintln:err -> :stop', 'fmt\n\truntime'),
  refused: program('', 'println:res -> :stop'),
  unknown: program('scanln fmt.Scanln', '[println:res, println:err] -> scanln\n\t[scanln:res, scanln:err] -> :stop'),
};

const scratch = new Scratch({
  'neva.yml': 'neva: 0.41.0\n',
  'lib/lib.neva': 'pub const one int = 1\n',
  ...Object.fromEntries(Object.entries(PROGRAMS).map(([name, code]) => [`${name}/main.neva`, code])),
});

test('JSON has an entry for each program, with its outcome and what it printed', () => {
  const { status, stdout } = scratch.run(['trace', '--format', 'json']);
  assert.is(status, 1);
  assert.equal(
    JSON.parse(stdout).programs.map(({ file, outcome, printed }: any) => [file, outcome, printed]),
    Object.keys(PROGRAMS)
      .sort()
      .map((name) => [`${name}/main.neva`, name, name === 'refused' ? '' : 'hi\u001b\n']),
  );
});

test('it succeeds if every program stops, and what they print stays text', () => {
  const { status, stdout } = scratch.run(['trace', 'stops', '--steps', '1']);
  assert.is(status, 0);
  assert.match(
    stdout,
    /^stops\/main.neva stops\n\nprinted:\n {2}hi<U\+001B>\n\nlast 1 step:\n.* -> :stop {2}'hi<U\+001B>'\n$/,
  );
});

test('at a hang it says who holds what, who waits for whom, and why', () => {
  const { stdout } = scratch.run(['trace', 'hangs']);
  assert.match(
    stdout,
    /\n {2}:stop +waits for add:res\n {2}add +holds 7 on add:left; waits for add:res on add:right\n/,
  );
  assert.match(stdout, /hangs\/main.neva:\d+:\d+: error\[deadlock\]/);
});

test('a folder without a program is an error for people, and an empty list in JSON', () => {
  const { status, stderr } = scratch.run(['trace', 'lib']);
  assert.equal([status, stderr], [2, 'error: there is no `Main` to run in these files\n']);
  assert.equal(JSON.parse(scratch.run(['trace', 'lib', '-f', 'json']).stdout), { programs: [] });
});

test('a folder that is called `trace` is checked, with a note', () => {
  const named = new Scratch({ 'neva.yml': 'neva: 0.41.0\n', 'trace/main.neva': PROGRAMS.refused });
  const { status, stdout, stderr } = named.run(['--format', 'json', 'trace']);
  assert.is(status, 1);
  assert.is(JSON.parse(stdout).findings[0].rule, 'unhandled-error');
  assert.match(stderr, /^note: `trace` is a path here/);
  assert.match(named.run(['trace'], { cwd: 'trace' }).stdout, /is refused by the compiler/);
});

test.run();
