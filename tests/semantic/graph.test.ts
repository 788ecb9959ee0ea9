// Each form of a network lowers to the nodes and edges that rules and the flow analysis rely on.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { matchRelease, LIBRARY, RELEASES } from '../../src/releases/index.js';
import { Program, type Endpoint } from '../../src/semantic/index.js';
import { SourceFile } from '../../src/syntax/index.js';
import { printType } from '../../src/typesystem/index.js';
import { ECHO, neva, RISKY, USER } from '../support/neva.js';

function programOf(text: string, version: string) {
  const source = new SourceFile('/module/main/main.neva', text);
  const main = { path: 'main', files: [source], isComplete: true };
  const module = {
    root: '/module',
    dependencyKeys: [],
    dependency: () => undefined,
    packagePaths: () => ['main'],
    packageAt: (path: string) => (path === 'main' ? main : undefined),
  };
  const program = new Program(module, matchRelease(version)!.release);
  return { program, file: program.file('main', source) };
}

const networkOf = (text: string, version = '0.41') => programOf(text, version).file.networks.at(-1)!;

const show = ({ node, port, slot }: Endpoint) =>
  `${node.name || node.builtin}:${port.name}${slot === undefined ? '' : `[${slot}]`}`;
const edgesOf = (text: string, version?: string) =>
  networkOf(text, version).edges.map(({ from, to }) => `${show(from)} > ${show(to)}`);

test('a chain fills in port names, and a constant is triggered', () => {
  const code = neva`
    ${ECHO}

    pub def Step(data int) (res int) {
      n Echo
      ---
      :data -> 1 -> n -> :res
    }
  `;
  assert.equal(edgesOf(code), ['in:data > New:sig', 'New:res > n:data', 'n:res > out:res']);
});

test('fans become nodes with a slot for each item', () => {
  const code = neva`
    def Mix(a int, b int) (x int, y int) {
      [:a, :b] -> [:x, :y]
    }
  `;
  assert.equal(edgesOf(code), [
    'in:a > FanIn:data[0]',
    'in:b > FanIn:data[1]',
    'FanIn:res > FanOut:data',
    'FanOut:data[0] > out:x',
    'FanOut:data[1] > out:y',
  ]);
});

test('an expression becomes its operator, and braces hold back the first hop', () => {
  const code = neva`
    def Hold(sig any, data int) (res int) {
      :sig -> { (:data + 1) -> :res }
    }
  `;
  assert.equal(edgesOf(code, '0.31'), [
    'in:sig > Lock:sig',
    'in:data > Add:left',
    'New:res > Add:right',
    'Add:res > Lock:data',
    'Lock:res > out:res',
  ]);
});

test('a switch block becomes a Switch node', () => {
  const code = neva`
    def Route(data int) (x int, y int) {
      :data -> switch {
        1 -> :x
        _ -> :y
      }
    }
  `;
  assert.equal(edgesOf(code, '0.31'), [
    'in:data > Switch:data',
    'New:res > Switch:case[0]',
    'Switch:case[0] > out:x',
    'Switch:else > out:y',
  ]);
});

test('a guard is an edge to the own error outport', () => {
  const edges = edgesOf(neva`
    ${RISKY}

    def Try(data int) (res int, err error) {
      n IRisky?
      ---
      :data -> n -> :res
    }
  `);
  assert.is(edges.at(-1), 'n:err > out:err');
});

test('both spellings of a bypass are one edge', () => {
  const join = (bypass: string) => neva`
    def Join([data] int) (res int) {
      n FanIn<int>
      ---
      ${bypass}
      n -> :res
    }
  `;
  assert.is(edgesOf(join(':data => n:data'), '0.31')[0], 'in:data[*] > n:data[*]');
  assert.is(edgesOf(join(':data[*] -> n:data[*]'))[0], 'in:data[*] > n:data[*]');
});

test('types pass through fans and selectors, and choose the overload', () => {
  const network = networkOf(
    neva`
      ${USER}

      pub def Step(data User) (res any) {
        add Add
        ---
        :data -> .name -> [add:left, add:right]
        add -> :res
      }
    `,
  );
  const types = network.transfers.map(
    ({ to, type, expected }) => `${show(to)} ${printType(type)} ${printType(expected)}`,
  );
  assert.equal(types, ['add:left string string', 'add:right string string', 'out:res string any']);
});

test('a network is whole only without lost text, unknown names and open inports', () => {
  const isWhole = (node: string, first: string, second = '') =>
    networkOf(neva`
      ${ECHO}

      pub def Step(data int) (res int) {
        ${node}
        ---
        ${first}
        ${second}
      }
    `).isWhole;
  assert.is(isWhole('n Echo', ':data -> n -> :res'), true);
  assert.is(isWhole('n Echo', ':data -> m -> :res'), false);
  assert.is(isWhole('n Echo', ':data -> n', 'n -> -> :res'), false);
  assert.is(isWhole('n Mod', ':data -> n:left', 'n -> :res'), false);
});

test('every entity of the embedded library parses and resolves, in every release', () => {
  for (const release of RELEASES) {
    const { program } = programOf('', release.name);
    for (const row of LIBRARY.filter(({ releases }) => release.isIn(releases))) {
      const entity = program.libraryPackage(row.package)?.get(row.name);
      const what = `${row.package}.${row.name} in ${release.name}`;
      assert.ok(entity, what);
      assert.is(entity.kind, row.kind, what);
      assert.equal(entity.file.tree.errors, [], what);
      assert.equal(
        entity.file.references.filter(({ target }) => target.kind === 'unresolved').map(({ ref }) => ref.name.text),
        [],
        what,
      );
      if (entity.kind === 'component' && row.kind === 'component') {
        assert.equal(
          entity.overloads.map(({ interfaceNodes }) => interfaceNodes.length),
          row.overloads.map(({ dependencies }) => dependencies?.length ?? 0),
          what,
        );
      }
    }
  }
});

test.run();
