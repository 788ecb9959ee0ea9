// A brute-force model of value sets. It reads written types and shares no code with the engine's reasoning.
import fc from 'fast-check';
import {
  ANY,
  array,
  difference,
  enumOf,
  intersection,
  interval,
  literal,
  NEVER,
  not,
  record,
  ref,
  taggedUnion,
  union,
} from '../../src/typesystem/index.js';

export const DEFINITIONS = `
  type bytes
  nominal Small 0..2
  nominal Named struct { a int }
  type Nest int | list<Nest>
`;

/** One value from every region that the generated types can tell apart, which makes the model exact for scalars. */
export const SCALARS = [
  ...[-3n, -2n, -1n, 0n, 1n, 2n, 3n],
  ...[-1.5, -1, -0.5, 0, 0.5, 1, 1.5],
  ...['a', 'b', 'other', true, false],
  ...['A', 'B', 'Other'].map((member) => ({ member })),
  ...['bytes', 'other'].map((base) => ({ base })),
];

const containing = (values) => [
  ...values.flatMap((a) => [
    { fields: { a } },
    { fields: { b: a } },
    { list: [a] },
    { array: [a] },
    { tag: 'A', payload: a },
  ]),
  ...values.flatMap((a) => [0n, 'a'].flatMap((b) => [{ fields: { a, b } }, { list: [a, b] }, { array: [a, b] }])),
];
const EMPTIES = [{ fields: {} }, { list: [] }, { array: [] }, { tag: 'A' }, { tag: 'B' }];
const BRANDED = [...[0n, 1n, 2n].map((of) => ({ brand: 'Small', of })), { brand: 'Named', of: { fields: { a: 0n } } }];

export const VALUES = [
  ...SCALARS,
  ...EMPTIES,
  ...BRANDED,
  ...containing([...SCALARS, ...EMPTIES, ...BRANDED, ...containing([0n, 'a'])]),
];

const JS_TYPES = { int: 'bigint', float: 'number', string: 'string', bool: 'boolean' };
const NEST = union(ref('int'), ref('list', ref('Nest')));

export function holds(type, branded) {
  const value = branded.brand ? branded.of : branded;
  switch (type.kind) {
    case 'any':
      return true;
    case 'never':
      return false;
    case 'literal':
      return value === type.value;
    case 'interval': {
      const { min = -Infinity, max = Infinity, excludesMin, excludesMax } = type;
      if (typeof value !== typeof (type.min ?? type.max)) return false;
      return (excludesMin ? min < value : min <= value) && (excludesMax ? value < max : value <= max);
    }
    case 'enum':
      return type.members.includes(value.member);
    case 'union':
      return type.members.some((member) => holds(member, branded));
    case 'intersection':
      return type.members.every((member) => holds(member, branded));
    case 'difference':
      return type.members.every((member, index) => holds(member, branded) === (index === 0));
    case 'complement':
      return !holds(type.operand, branded);
    case 'record':
      return (
        !!value.fields && type.fields.every(({ name, type }) => name in value.fields && holds(type, value.fields[name]))
      );
    case 'array':
      return value.array?.length >= type.length && value.array.every((item) => holds(type.element, item));
    case 'tagged-union':
      return type.tags.some(
        ({ name, payload }) =>
          name === value.tag && (payload ? 'payload' in value && holds(payload, value.payload) : !('payload' in value)),
      );
    default:
      if (type.name === 'list') return !!value.list?.every((item) => holds(type.args[0], item));
      if (type.name === 'Nest') return holds(NEST, branded);
      return typeof value === JS_TYPES[type.name] || value.base === type.name || branded.brand === type.name;
  }
}

const intEnd = fc.bigInt(-2n, 2n);
const floatEnd = fc.constantFrom(-1, 0, 1);
const intervalOf = (end) =>
  fc
    .record({ min: end, max: end, excludesMin: fc.boolean(), excludesMax: fc.boolean() })
    .chain((ends) => fc.constantFrom(ends, { ...ends, min: undefined }, { ...ends, max: undefined }))
    .map(interval);

const scalarLeaf = fc.oneof(
  fc.constantFrom(...['int', 'float', 'string', 'bool', 'bytes'].map((name) => ref(name)), ANY, NEVER),
  fc.oneof(intEnd, floatEnd, fc.constantFrom('a', 'b', true, false)).map(literal),
  intervalOf(intEnd),
  intervalOf(floatEnd),
  fc.shuffledSubarray(['A', 'B']).map((members) => enumOf(...members)),
);

const several = (part) => fc.array(part, { minLength: 2, maxLength: 3 });
const unions = (part) => several(part).map((members) => union(...members));
const operations = (part) => [
  unions(part),
  several(part).map((members) => intersection(...members)),
  several(part).map(([first, ...rest]) => difference(first, ...rest)),
  part.map(not),
];

export const structures = (part) => [
  fc.record({ a: part, b: part }, { requiredKeys: [] }).map(record),
  part.map((element) => ref('list', element)),
  fc.tuple(fc.nat(2), part).map(([length, element]) => array(length, element)),
  fc
    .record({ A: fc.option(part, { nil: undefined }), B: fc.constant(undefined) }, { requiredKeys: ['A'] })
    .map(taggedUnion),
];

export const nestedTypes = (leaf, grow, depth) =>
  depth === 0 ? leaf : fc.oneof(leaf, ...grow(nestedTypes(leaf, grow, depth - 1)));

const namedLeaf = fc.oneof(scalarLeaf, fc.constantFrom(ref('Small'), ref('Named'), ref('Nest'), record({})));

export const scalarTypes = nestedTypes(scalarLeaf, operations, 3);
export const allTypes = nestedTypes(namedLeaf, (part) => [...operations(part), ...structures(part)], 3);
/** No `&`, `-` or `not`. */
export const plainTypes = nestedTypes(namedLeaf, (part) => [unions(part), ...structures(part)], 2);
