// Pairs of types that both the engine and TypeScript can express, each written in both notations.

export interface Written {
  readonly engine: string;
  readonly typescript: string;
}

export interface Workload {
  readonly definitions: readonly Written[];
  /** The first of each pair fits the second, and the second does not fit the first. */
  readonly pairs: readonly (readonly [narrow: Written, wide: Written])[];
}

type Pair = Workload['pairs'][number];

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

const same = (text: string): Written => ({ engine: text, typescript: text });
const INT: Written = { engine: 'int', typescript: 'number' };
const BOOL: Written = { engine: 'bool', typescript: 'boolean' };
const STRING = same('string');

/** Writes one type around some parts, which are put in the notation that is asked for. */
function around(parts: readonly Written[], engine: (parts: string[]) => string, typescript = engine): Written {
  return {
    engine: engine(parts.map((part) => part.engine)),
    typescript: typescript(parts.map((part) => part.typescript)),
  };
}

const union = (...members: Written[]): Written => around(members, (texts) => texts.join(' | '));
const applied = (name: string, argument: Written): Written => around([argument], ([text]) => `${name}<${text}>`);
const list = (item: Written): Written =>
  around(
    [item],
    ([text]) => `list<${text}>`,
    ([text]) => `Array<${text}>`,
  );
const tuple = (...items: Written[]): Written =>
  around(
    items,
    (texts) => `(${texts.join(', ')})`,
    (texts) => `[${texts.join(', ')}]`,
  );
const func = (parameter: Written, result: Written): Written =>
  around(
    [parameter, result],
    ([from, to]) => `(${from}) -> ${to}`,
    ([from, to]) => `(x: ${from}) => ${to}`,
  );
const alias = (head: string, body: Written): Written =>
  around(
    [body],
    ([text]) => `type ${head} ${text}`,
    ([text]) => `type ${head} = ${text};`,
  );

function record(fields: Readonly<Record<string, Written>>): Written {
  const names = Object.keys(fields);
  return around(
    Object.values(fields),
    (texts) => `struct { ${texts.map((text, index) => `${names[index]} ${text}`).join(', ')} }`,
    (texts) => `{ ${texts.map((text, index) => `${names[index]}: ${text}`).join('; ')} }`,
  );
}

/** Whole numbers below a bound, the same on every run. */
function randomNumbers(): (bound: number) => number {
  let state = 1;
  return (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
}

/** Types of the size that programs have, up to three levels deep. */
function smallPairs(count: number, hasFunctions: boolean): Workload {
  const random = randomNumbers();
  const word = (): Written => same(`'w${random(50)}'`);
  const scalars: (() => Pair)[] = [
    () => [same(`${random(100)}`), INT],
    () => [word(), STRING],
    () => [same('true'), BOOL],
    () => [INT, union(STRING, INT)],
    () => {
      const words = times(2 + random(3), word);
      return [union(...words), union(same("'other'"), ...words)];
    },
  ];
  const pairOf = (depth: number): Pair => {
    const form = depth === 0 ? -1 : random(hasFunctions ? 7 : 5);
    if (form <= 0) return (scalars[random(scalars.length)] as () => Pair)();
    const [narrow, wide] = pairOf(depth - 1);
    if (form === 1) return [list(narrow), list(wide)];
    if (form === 2)
      return [record({ value: narrow }), union(STRING, record({ error: STRING }), record({ value: wide }))];
    const [second, wideSecond] = pairOf(depth - 1);
    if (form === 3) return [record({ id: INT, a: narrow, b: second }), record({ id: INT, a: wide, b: wideSecond })];
    if (form === 4) return [record({ a: narrow, name: STRING, b: second }), record({ a: wide, name: STRING })];
    return form === 5
      ? [tuple(narrow, second), tuple(wide, wideSecond)]
      : [func(wide, second), func(narrow, wideSecond)];
  };
  return { definitions: [], pairs: times(count, () => pairOf(3)) };
}

/** The wide union lists the members in the opposite order, and then one more. */
function unions(count: number, member: (index: number) => Written): Workload {
  const members = times(count, member);
  return { definitions: [], pairs: [[union(...members), union(...members.toReversed(), member(count))]] };
}

function wideRecords(count: number, width: number): Workload {
  const fields = (last: Written): Written =>
    record({ ...Object.fromEntries(times(width - 1, (n) => [`f${n}`, [INT, STRING, list(BOOL)][n % 3]])), last });
  return { definitions: [], pairs: times(count, (n) => [fields(same(`${n}`)), fields(INT)]) };
}

/** Each pair has generic, recursive definitions of its own, so that neither checker can reuse a verdict. */
function trees(count: number): Workload {
  const tree = (name: string): Written =>
    alias(`${name}<T>`, record({ value: same('T'), label: STRING, children: list(same(`${name}<T>`)) }));
  return {
    definitions: times(count, (n) => [tree(`Tree${n}`), tree(`Bush${n}`)]).flat(),
    pairs: times(count, (n) => [applied(`Tree${n}`, same(`${n}`)), applied(`Bush${n}`, INT)]),
  };
}

export const WORKLOADS: Readonly<Record<string, () => Workload>> = {
  '2,000 small pairs of records, lists and unions': () => smallPairs(2000, false),
  '2,000 small pairs with tuples and functions too': () => smallPairs(2000, true),
  '200 pairs of records with 100 fields': () => wideRecords(200, 100),
  '1,000 pairs of generic trees': () => trees(1000),
  'unions of 10,000 ints': () => unions(10_000, (n) => same(`${2 * n}`)),
  'unions of 10,000 strings': () => unions(10_000, (n) => same(`'s${n}'`)),
  'unions of 2,000 records': () => unions(2000, (n) => record({ kind: same(`'k${n}'`), id: INT })),
};
