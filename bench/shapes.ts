// Single files of an extreme shape. Each is made at a size and at a tenth of it, to show how the cost grows.

export interface Shape {
  readonly name: string;
  readonly size: number;
  readonly source: (size: number) => string;
  /** The exit status that a correct run has. */
  readonly status: 0 | 1;
}

const times = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('');

const main = (nodes: string, connections: string): string =>
  `def Main(start any) (stop any) {\n${nodes}\t---\n${connections}}\n`;

const connections = (size: number): string =>
  main(
    times(size, (index) => `\tn${index} Pass<int>\n`),
    `\t:start -> 1 -> n0\n${times(size - 1, (index) => `\tn${index} -> n${index + 1}\n`)}\tn${size - 1} -> :stop\n`,
  );

const chain = (size: number): string =>
  main(
    times(size, (index) => `\tn${index} Not\n\tp${index} Pass<bool>\n`),
    `\t:start -> true${times(size, (index) => ` -> n${index} -> p${index}`)} -> :stop\n`,
  );

const entities = (size: number): string =>
  times(
    size / 2,
    (index) =>
      `pub type T${index} struct { v int }\npub def C${index}(data T${index}) (res int) {\n\t:data -> .v -> :res\n}\n`,
  );

const callers = (size: number): string =>
  `${times(size, (index) => `def C${index}(data any) (res any) {\n\tn C${index + 1}\n\t---\n\t:data -> n -> :res\n}\n`)}def C${size}(data any) (res any) {\n\t:data -> :res\n}\n${main('\tn C0\n', '\t:start -> n -> :stop\n')}`;

const doublingComponents = (size: number): string =>
  `${times(size, (index) => `def C${index}(data int) (res int) {\n\ta C${index + 1}\n\tb C${index + 1}\n\tadd Add\n\t---\n\t:data -> [a, b]\n\ta -> add:left\n\tb -> add:right\n\tadd -> :res\n}\n`)}def C${size}(data int) (res int) {\n\t:data -> :res\n}\n${main('\tn C0\n', '\t:start -> 1 -> n -> :stop\n')}`;

const doublingAliases = (size: number): string => {
  const family = (name: string, leaf: string): string =>
    `${times(size, (index) => `type ${name}${index} struct {\n\tl ${name}${index + 1}\n\tr ${name}${index + 1}\n}\n`)}type ${name}${size} ${leaf}\n`;
  const convert = (name: string, from: string, to: string): string =>
    `pub def ${name}(data ${from}) (res ${to}) {\n\t:data -> :res\n}\n`;
  return family('A', 'int') + family('B', 'any') + convert('Widen', 'A0', 'B0') + convert('Narrow', 'B0', 'A0');
};

export const SHAPES: readonly Shape[] = [
  { name: 'connections in one component', size: 20_000, status: 0, source: connections },
  { name: 'links in one chain', size: 5000, status: 0, source: (size) => chain(size / 2) },
  { name: 'entities in one package', size: 10_000, status: 0, source: entities },
  { name: 'components that each use the next', size: 10_000, status: 0, source: callers },
  {
    name: 'type mismatches',
    size: 10_000,
    status: 1,
    source: (size) => times(size, (index) => `pub def C${index}(data int) (res string) {\n\t:data -> :res\n}\n`),
  },
  {
    name: 'unknown names',
    size: 10_000,
    status: 1,
    source: (size) => times(size, (index) => `pub const value${index} int = other${index}\n`),
  },
  {
    name: 'unused nodes',
    size: 10_000,
    status: 1,
    source: (size) =>
      main(
        times(size, (index) => `\tn${index} Pass<int>\n`),
        '\t:start -> :stop\n',
      ),
  },
  { name: 'syntax errors', size: 10_000, status: 1, source: (size) => times(size, (index) => `const c${index} = 1\n`) },
  {
    name: 'bytes on one line',
    size: 1_000_000,
    status: 1,
    source: (size) => `pub const all list<int> = [${'1, '.repeat(size / 3)}1] pub const bad int = ''\n`,
  },
  { name: 'levels of components that use the next twice', size: 40, status: 0, source: doublingComponents },
  { name: 'levels of aliases that use the next twice', size: 40, status: 1, source: doublingAliases },
];
