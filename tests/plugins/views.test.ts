import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { QUERIES } from '../../src/plugins/queries.js';
import { readRule } from '../../src/plugins/read-plugin.js';
import type { EndpointView, FileView } from '../../src/rule.js';
import { lintInMemory } from '../support/memory.js';
import { neva } from '../support/neva.js';

/** What a rule is given for `main/main.neva`. */
async function viewOf(code: string, nevaVersion?: string) {
  const files: FileView[] = [];
  const check = (file: FileView) => (files.push(file), []);
  const rule = readRule(
    { id: 'a', group: 'style', severity: 'error', summary: 'A.', check },
    'it',
    { name: 'a', file: '' },
    QUERIES,
  );
  assert.equal((await lintInMemory(code, { checks: [rule], nevaVersion })).failures, []);
  return files.find(({ path }) => path === 'main/main.neva')!;
}

const CODE = neva`
  import {
    out fmt
    @:lib
  }

  // A person.
  // With friends.
  pub type User struct {
    name string
    friends list<User>
  }
  type Mode union {
    Off
    Level int
  }
  const ann User = { name: 'Ann', friends: [] }
  const sizes list<int> = [1, 2]
  const mode Mode = Mode::Level(3)
  interface IStep(data int) (res int)

  pub def Greet(user User, [more] any) (res any, err error) {
    out.Println<string>?
    wrap lib.Wrap{lib.Step}
    ---
    :user -> [.name -> println, 7 -> wrap]
    [println, wrap, :more[0]] -> :res
  }
  //- lib/lib.neva
  pub interface IStep(data int) (res int)
  pub def Step(data int) (res int) {
    :data -> :res
  }
  pub def Wrap(data int) (res int) {
    step IStep
    ---
    :data -> step -> :res
  }
`;

const file = await viewOf(CODE);
const textAt = (span) => file.text.slice(span.start, span.end);
const [network] = file.networks;
const nameOf = ({ port: { node, name }, slot }: EndpointView) =>
  `${node ? node.name || node.kind : ''}:${name}${slot === undefined ? '' : `[${slot}]`}`;

test('a file shows its imports and declarations', () => {
  assert.equal([file.package, file.hasSyntaxErrors], ['main', false]);
  assert.equal(
    file.imports.map((entry) => [textAt(entry.span), entry.name, entry.module, entry.package]),
    [
      ['out fmt', 'out', 'std', 'fmt'],
      ['@:lib', 'lib', '@', 'lib'],
    ],
  );
  assert.equal(
    [...file.types, ...file.interfaces, ...file.components].map((one) => [textAt(one.nameSpan), one.isPublic, one.doc]),
    [
      ['User', true, 'A person.\nWith friends.'],
      ['Mode', false, ''],
      ['IStep', false, ''],
      ['Greet', true, ''],
    ],
  );
  assert.equal(
    network.component.inports.map(({ name, isArray, node, edges }) => [name, isArray, node, edges.length]),
    [
      ['user', false, undefined, 2],
      ['more', true, undefined, 1],
    ],
  );
});

test('types show their kind, name and parts, and whether they fit', () => {
  const [user, mode] = file.types.map(({ type }) => type);
  const friends = user.members[1].type!;
  const [res, err] = network.component.outports.map(({ type }) => type);
  assert.equal(
    [user, friends, friends.arguments[0], mode, res, err].map(({ kind, name, text }) => `${kind} ${name} ${text}`),
    [
      'struct User User',
      'list list list<User>',
      'struct User User',
      'union Mode Mode',
      'any any any',
      'struct error error',
    ],
  );
  assert.equal(
    mode.members.map(({ name, type }) => `${name} ${type?.kind}`),
    ['Off undefined', 'Level int'],
  );
  assert.equal([user.fits(res), res.fits(user), friends.arguments[0].fits(user)], [true, false, true]);
  assert.throws(() => user.fits({ ...user }), /takes the type of/);
});

test('constants show their values', () => {
  const [ann, sizes, mode] = file.constants.map(({ value }) => value as any);
  assert.equal([ann.fields.name, ann.fields.constructor], [{ kind: 'string', value: 'Ann' }, undefined]);
  assert.equal([sizes.items[1].value, mode.tag, mode.payload.value], [2n, 'Level', 3n]);
});

test('a network shows its declared nodes, and an edge for each sender and receiver', () => {
  const [println, wrap] = network.nodes;
  assert.equal(
    [...network.nodes, ...wrap.dependencies].map(({ name, nameSpan, isGuarded, entity }) => [
      name,
      nameSpan && textAt(nameSpan),
      isGuarded,
      Object.values(entity!).join(),
    ]),
    [
      ['println', undefined, true, 'std,fmt,Println'],
      ['wrap', 'wrap', false, '@,lib,Wrap'],
      ['', undefined, false, '@,lib,Step'],
    ],
  );
  assert.equal(network.edges.map(({ from, to, type }) => `${nameOf(from)} -> ${nameOf(to)} ${type.text}`).sort(), [
    ':more[0] -> :res any',
    ':user -> constant:sig User',
    ':user -> expression:data User',
    'constant:res -> wrap:data int',
    'expression:res -> println:data string',
    'println:err -> :err error',
    'println:res -> :res string',
    'wrap:res -> :res int',
  ]);
  const [edge] = wrap.inports[0].edges;
  assert.equal([edge.constant, textAt(edge.from.span)], [{ kind: 'int', value: 7n }, '7']);
  assert.ok(edge.to.port.node === wrap && network.edges.includes(edge) && network.component === file.components[0]);
  assert.equal([println.typeArguments[0].kind, println.inports[0].type.kind], ['string', 'string']);
});

/** Visits all that a rule can reach from a view. */
function assertSealed(root: FileView) {
  const reached = new Set<any>([root]);
  for (const value of reached) {
    assert.ok(Object.isFrozen(value), `not frozen: ${Object.keys(value)}`);
    assert.ok([Object.prototype, Array.prototype, Function.prototype, null].includes(Object.getPrototypeOf(value)));
    if (typeof value === 'function') continue;
    // Syntax nodes are plain objects too, but have more keys than a span.
    if ('start' in value) assert.equal(Object.keys(value), ['start', 'end']);
    for (const key of Reflect.ownKeys(value)) if (Object(value[key]) === value[key]) reached.add(value[key]);
  }
  return reached.size;
}

test('all that a rule can reach is frozen and plain', () => assert.ok(assertSealed(file) > 100));

test('faulty code and the forms of old releases have views too', async () => {
  const faulty = await viewOf(
    neva`
      const lost Nope = nope
      def Main(start any) (stop any) {
        a Nope
        ---
        :start -> [a, b:c, :nope]
        -> ->
        :start -> { (1 + 2) -> switch {
          3 -> :stop
          _ -> :stop
        } }
      }
    `,
    '0.31',
  );
  assertSealed(faulty);
  const [{ nodes, isComplete }] = faulty.networks;
  assert.equal([faulty.release, faulty.hasSyntaxErrors, isComplete, nodes[0].entity], ['0.31', true, false, undefined]);
  assert.equal([faulty.constants[0].type.kind, faulty.constants[0].value.kind], ['unknown', 'unknown']);
});

test('the manual lists every field', () => {
  const page = fs.readFileSync('docs/plugins.md', 'utf8');
  const listed = (name: string) =>
    new RegExp(`^\\| \`${name}View\` (.*)`, 'm').exec(page)![1].match(/(?<=`)\w+(?=`)/g)!;
  const [edge] = network.edges;
  const declarations = { TypeDeclaration: file.types, Constant: file.constants, Interface: file.interfaces };
  for (const [name, [view]] of Object.entries({ ...declarations, Component: file.components }))
    assert.equal(Object.keys(view), [...listed('Declaration'), ...listed(name)]);
  const parts = { Network: network, Node: network.nodes[0], Port: edge.to.port, Edge: edge, Endpoint: edge.to };
  for (const [name, view] of Object.entries({ File: file, Import: file.imports[0], Type: edge.type, ...parts }))
    assert.equal(Object.keys(view), listed(name));
});

test.run();
