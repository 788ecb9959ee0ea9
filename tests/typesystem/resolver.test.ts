import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  alias,
  ANY,
  closedRecord,
  enumOf,
  explainError,
  optional,
  parseDefinitions,
  parseType,
  printType,
  record,
  ref,
  Resolver,
  scopeOf,
  standardScope,
  taggedUnion,
  tuple,
  unfold,
  UNKNOWN,
  variable,
} from '../../src/typesystem/index.js';
import { errorOf, valueOf } from './support.js';

/** Unlike `loadDefinitions`, this accepts faulty definitions. */
function setUp(text = '', more: any[] = [], options = {}) {
  const definitions = valueOf(parseDefinitions(text));
  const scope = scopeOf([...definitions, ...more], standardScope());
  const resolver = new Resolver(options);
  return { definitions, scope, resolver, resolve: (type) => resolver.resolve(valueOf(parseType(type)), scope) };
}

const RESOLVED = [
  ['type A int', 'list<A>', 'list<int>'],
  ['type Box<T> struct { v T }', 'Box<Box<int>>', 'struct { v struct { v int } }'],
  ['type Box<int> list<int>', 'Box<bool>', 'list<bool>'],
  ['type P<A, B A> A | B', 'P<int, 3>', 'int | 3'],
  ['type U int | int', 'U | U', '(int | int) | (int | int)'],
  ['type Tree struct { kids list<Tree> }', 'Tree', 'struct { kids list<Tree> }'],
  ['type A struct { b B }; type B struct { a list<A> }', 'A', 'struct { b struct { a list<A> } }'],
  ['type Many<T> list<T>; type A struct { x Many<A> }', 'A', 'struct { x list<A> }'],
  ['type Swap<A, B> list<Swap<B, A>> | A', 'Swap<1, 2>', 'list<list<Swap<1, 2>> | 2> | 1'],
  ['type W<T> list<V> | T; type V W<list<int>>', 'W<int>', 'list<list<V> | list<int>> | int'],
  ['type F<T> list<F<struct { a int }>>', 'F<1>', 'list<list<F<struct { a int }>>>'],
  ['type Of<T struct {}> list<T>; type A struct { x Of<A> }', 'A', 'struct { x list<A> }'],
  ['nominal L list<L>', 'L', 'L'],
];

for (const [definitions, type, expected] of RESOLVED) {
  test(`${type} with ${definitions}`, () => assert.is(printType(valueOf(setUp(definitions).resolve(type))), expected));
}

const REFUSED = [
  ['', 'list<Nope>', 'unknown type `Nope`'],
  ['', 'list', '`list` takes 1 type argument, but got 0'],
  ['type A<T> T<int>', 'A<int>', '`T` takes 0 type arguments, but got 1'],
  ['type A<X Y, Y> X', 'A<1, 1>', 'unknown type `Y`'],
  ['type N<T int | float> T', 'N<bool>', '`bool` does not fit the constraint `int | float` of `T`'],
  ['type N<T list<int>>', 'N<list<bool>>', /constraint `list<int>` of `T`: argument of `list`: `bool` is not `int`$/],
  ['type Of<T int> list<T>; type A struct { x Of<A> }', 'A', '`A` does not fit the constraint `int` of `T`'],
  ['type A A', 'A', '`A` is defined in terms of itself'],
  ['type A int | A', 'list<A>', '`A` is defined in terms of itself'],
  ['type Id<T> T; type A Id<A> & int', 'A', '`A` is defined in terms of itself'],
  ['type S A; type A B; type B 1 | C; type C A', 'S', '`A` is defined in terms of itself: `A` -> `B` -> `C` -> `A`'],
  ['type A struct { x B } | B; type B A | int', 'A', /itself: `A` -> `B` -> `A`$/],
  ['type N<T> (T, N<(T, T)>)', 'N<int>', '`N` refers to itself with ever larger type arguments'],
  ['nominal A not A', 'A', '`A` is defined in terms of itself'],
  ['type Cell<T>; type A Cell<A>', 'A', '`A` is defined in terms of itself'],
  ['type N<T> list<N<list<T>>>', 'N<int>', '`N` refers to itself with ever larger type arguments'],
  ['type P<A, B> list<Q<B, A>>; type Q<X, Y> P<X, [1]Y>', 'P<1, 2>', /ever larger/],
  ['type C<T, U C<list<T>, any>>', 'C<1, 2>', /ever larger/],
] as const;

for (const [definitions, type, expected] of REFUSED) {
  test(`refuses ${type} with ${definitions}, also when asked again`, () => {
    const { resolve } = setUp(definitions);
    for (const words of [type, type].map((text) => explainError(errorOf(resolve(text))))) {
      if (typeof expected === 'string') assert.is(words, expected);
      else assert.match(words, expected);
    }
  });
}

const THROUGH_CONSTRUCTORS = [
  ['type A struct { next? A }', 'struct { next? A }', ''],
  ['type A union { Zero, Next A }', 'union { Zero, Next A }', ''],
  ['type A () | (int, A)', '() | (int, A)', ''],
  ['type A (A) -> A', '(A) -> A', ''],
  ['type Box<T> struct { v T }; type A Box<A>', 'struct { v A }', ''],
  ['type A B; type B [1]C; type C A', '[1]A', ': `A` -> `B` -> `C` -> `A`'],
  ['type A struct { x list<B>, y B }; type B (A,)', 'struct { x list<(A,)>, y (A,) }', ': `A` -> `B` -> `A`'],
];

for (const [definitions, resolved, cycle] of THROUGH_CONSTRUCTORS) {
  test(`${definitions} is legal, but not with \`strictRecursion\``, () => {
    assert.is(printType(valueOf(setUp(definitions).resolve('A'))), resolved);
    const error = errorOf(setUp(definitions, [], { strictRecursion: true }).resolve('A'));
    assert.is(explainError(error), `\`A\` is defined in terms of itself${cycle}`);
  });
}

test('a failure spoils no other type, and spares none that leads to it', () => {
  const { resolve } = setUp('type A struct { b list<B>, ok C, bad Nope }; type B struct { a A }; type C int');
  assert.is(errorOf(resolve('A')).kind, 'unknown-name');
  assert.is(errorOf(resolve('B')).kind, 'unknown-name');
  assert.is(printType(valueOf(resolve('C'))), 'int');
});

test('each use that breaks a constraint is blamed itself', () => {
  const { resolver, scope } = setUp('type N<T int> T');
  for (const reference of [ref('N', ref('bool')), ref('N', ref('bool'))]) {
    const error = errorOf(resolver.resolve(reference, scope));
    assert.is(error.reference, reference);
    assert.equal([error.kind, error.index, error.parameter.name], ['constraint', 0, 'T']);
  }
});

test('the same arguments give the same object, which then passes through', () => {
  const { resolve, resolver, scope } = setUp('type Box<T> struct { v T }');
  const type = valueOf(resolve('Box<list<int>>'));
  assert.is(valueOf(resolve('Box<list<int>>')), type);
  assert.is(valueOf(resolver.resolve(type, scope)), type);
});

test('a recursive type unfolds to the type that encloses it', () => {
  const { resolve } = setUp('type A list<B>; type B A');
  const type = valueOf(resolve('A'));
  assert.is(type.args[0].kind, 'recursive');
  assert.is(unfold(type.args[0]), type);
  assert.is(valueOf(resolve('B')), type);
});

test('keeps what was written in `meta`, and the outermost alias in `alias`', () => {
  const { resolve, definitions } = setUp('type Inner<T> struct { v T }; type Outer Inner<int>');
  const type = valueOf(resolve('Outer'));
  assert.is(type.meta, definitions[0].body.meta);
  assert.is(type.fields[0].meta, definitions[0].body.fields[0].meta);
  assert.is(printType(type, { aliases: true }), 'Outer');
  assert.is(printType(valueOf(resolve('list<Inner<Outer>>')), { aliases: true }), 'list<Inner<Outer>>');
});

test('a body is read in the scope of its definition', () => {
  const library = scopeOf([alias('Hidden', ref('int')), alias('Shown', ref('Hidden'))], standardScope());
  const user = scopeOf([alias('Hidden', ref('bool'))], library);
  assert.is(printType(valueOf(new Resolver().resolve(ref('Shown'), user))), 'int');
});

test('one definition means what each of its scopes makes of it', () => {
  const [a, list] = [alias('A', ref('B')), alias('L', ref('list', ref('A')))];
  const scopeWith = (body) => scopeOf([a, list, alias('B', body)], standardScope());
  const resolver = new Resolver();
  const [first, second] = [ref('int'), ref('string')].map((body) =>
    valueOf(resolver.resolve(ref('L'), scopeWith(body))),
  );
  assert.equal([printType(first), printType(second)], ['list<int>', 'list<string>']);
  assert.is(errorOf(resolver.resolve(ref('A'), scopeWith(ref('A')))).kind, 'cycle');
});

test('a scope may be a new object on each lookup', () => {
  const definitions = valueOf(parseDefinitions('type Tree struct { leaf Leaf, kids list<Tree> }; type Loop Loop'));
  const scopeWith = (leaf) => ({
    lookup(reference) {
      const definition = [...definitions, alias('Leaf', leaf)].find(({ name }) => name === reference.name);
      return definition ? { definition, scope: scopeWith(leaf) } : standardScope().lookup(reference);
    },
  });
  const resolver = new Resolver();
  for (const leaf of ['int', 'string']) {
    const tree = valueOf(resolver.resolve(ref('Tree'), scopeWith(ref(leaf))));
    assert.is(printType(tree), `struct { leaf ${leaf}, kids list<Tree> }`);
  }
  assert.is(errorOf(resolver.resolve(ref('Loop'), scopeWith(ANY))).kind, 'cycle');
});

const LOOKALIKES = [
  [enumOf('a, b'), enumOf('a', 'b')],
  [taggedUnion({ 'a, b': undefined }), taggedUnion({ a: undefined, b: undefined })],
  [record({ 'a?': ANY }), record({ a: optional(ANY) })],
  [record({}), closedRecord({})],
  [variable('T'), variable('T')],
];

for (const [first, second] of LOOKALIKES) {
  test(`the arguments ${printType(first)} and ${printType(second)} stay different`, () => {
    const both = alias('Both', tuple(ref('Box', first), ref('Box', second)));
    const { resolve, resolver } = setUp('type Box<T> list<T>', [both]);
    const { items } = valueOf(resolve('Both'));
    assert.not(resolver.subtyping.fits(items[0], items[1]) && resolver.subtyping.fits(items[1], items[0]));
  });
}

test('`any` and unknown are ordinary bodies', () => {
  const { resolve } = setUp('', [alias('Top', ANY), alias('Broken', UNKNOWN)]);
  assert.is(printType(valueOf(resolve('Top | Broken'))), 'any | unknown');
});

test('honours a recursion permit on an alias, unless nothing would be left', () => {
  const permitted = (name, body) => ({ ...alias(name, body, ['T']), permitsRecursion: true });
  const maybe = permitted('maybe', taggedUnion({ Some: ref('T'), None: undefined }));
  const text = 'type E struct { child maybe<E> }; type X same<X>; type Y same<Y> | int; type Z not same<Z>';
  for (const strictRecursion of [false, true]) {
    const { resolve } = setUp(text, [maybe, permitted('same', ref('T'))], { strictRecursion });
    assert.is(printType(valueOf(resolve('E'))), 'struct { child union { Some E, None } }');
    for (const name of ['X', 'Y', 'Z']) assert.is(errorOf(resolve(name)).kind, 'cycle');
  }
});

const printed = (bindings) => [...bindings].map(([name, type]) => `${name} = ${printType(type)}`);

test('parameters stand for their constraints', () => {
  const { resolver, scope, definitions } = setUp('type G<A, B int, C list<B>>; type Bad<A Nope>');
  const bindings = valueOf(resolver.resolveParameters(definitions[0].parameters, scope));
  assert.equal(printed(bindings), ['A = any', 'B = int', 'C = list<int>']);
  assert.is(printType(valueOf(resolver.resolve(record({ c: ref('C') }), scope, bindings))), 'struct { c list<int> }');
  assert.is(errorOf(resolver.resolveParameters(definitions[1].parameters, scope)).kind, 'unknown-name');
});

test('`bind` checks the count and the constraints', () => {
  const { resolver, resolve, scope, definitions } = setUp('type G<A, B A>');
  const bind = (...args) =>
    resolver.bind(
      definitions[0].parameters,
      args.map((argument) => valueOf(resolve(argument))),
      scope,
    );
  assert.equal(printed(valueOf(bind('int', '3'))), ['A = int', 'B = 3']);
  assert.is(explainError(errorOf(bind('int'))), 'expected 2 type arguments, but got 1');
  assert.is(explainError(errorOf(bind('3', 'int'))), '`int` does not fit the constraint `3` of `B`');
});

test('constraints follow the options of the resolver', () => {
  const { scope } = setUp('type G<T enum { A, B }> T');
  const type = valueOf(parseType('G<enum { B }>'));
  assert.ok(new Resolver().resolve(type, scope).ok);
  assert.not(new Resolver({ enumOrder: 'prefix' }).resolve(type, scope).ok);
});

test.run();
