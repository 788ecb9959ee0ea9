import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  alias,
  ANY,
  explainError,
  parseDefinitions,
  parseType,
  printType,
  record,
  ref,
  Resolver,
  scopeOf,
  standardScope,
  taggedUnion,
  unfold,
  UNKNOWN,
} from '../../src/typesystem/index.js';
import { errorOf, valueOf } from './support.js';

/** Unlike `loadDefinitions`, this accepts faulty definitions. */
function setUp(text = '', ...more) {
  const definitions = valueOf(parseDefinitions(text));
  const scope = scopeOf([...definitions, ...more], standardScope());
  const resolver = new Resolver();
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
  ['type A struct { next A }', 'list<A>', '`A` is defined in terms of itself'],
  ['type A union { Zero, Next A }', 'A', '`A` is defined in terms of itself'],
  ['nominal A not A', 'A', '`A` is defined in terms of itself'],
  ['type Cell<T>; type A Cell<A>', 'A', '`A` is defined in terms of itself'],
  ['type Box<T> struct { v T }; type A Box<A>', 'A', '`A` is defined in terms of itself'],
  ['type S A; type A B; type B [1]C; type C A', 'S', '`A` is defined in terms of itself: `A` -> `B` -> `C` -> `A`'],
  ['type A struct { x list<B>, y B }; type B struct { a A }', 'A', /itself: `A` -> `B` -> `A`$/],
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

test('`any` and unknown are ordinary bodies', () => {
  const { resolve } = setUp('', alias('Top', ANY), alias('Broken', UNKNOWN));
  assert.is(printType(valueOf(resolve('Top | Broken'))), 'any | unknown');
});

test('honours a recursion permit on an alias, unless nothing would be left', () => {
  const permitted = (name, body) => ({ ...alias(name, body, ['T']), permitsRecursion: true });
  const maybe = permitted('maybe', taggedUnion({ Some: ref('T'), None: undefined }));
  const { resolve } = setUp('type E struct { child maybe<E> }; type X same<X>', maybe, permitted('same', ref('T')));
  assert.is(printType(valueOf(resolve('E'))), 'struct { child union { Some E, None } }');
  assert.is(errorOf(resolve('X')).kind, 'cycle');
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
