// Random networks of ints, as data for the simulator and as Neva text.
import { neva } from '../support/neva.js';
import { def, file } from './support.js';

export type Random = (below: number) => number;

export function seeded(seed: number): Random {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

export interface Link {
  /** Addresses as Neva writes them: `n2:left`, `:a`. */
  from: string;
  to: string;
  /** Takes the place of the message. */
  constant: bigint | undefined;
}

export interface Net {
  name: string;
  inports: string[];
  outports: string[];
  nodes: { name: string; kind: string | Net }[];
  links: Link[];
}

/** By declaration: inports and outports. An outport with a `!` sends no int, so a constant must follow. */
const KINDS: Record<string, [string, string]> = {
  Plus: ['left right', 'res'],
  Next: ['data', 'res'],
  Rest: ['data', 'res'],
  'Lock<int>': ['sig data', 'res'],
  'FanIn<int>': ['data[0] data[1]', 'res'],
  'Switch<int>': ['data case[0]', 'case[0] else'],
  'Select<int>': ['if[0] if[1] then[0] then[1]', 'res'],
  'Race<int>': ['data case[0] case[1]', 'case[0] case[1]'],
  'fmt.Println<int>': ['data', 'res err!'],
  'sync.Turn<int>': ['data done', 'res'],
  'sync.WaitGroup': ['count sig', 'sig!'],
  Below: ['data limit', 'then else'],
  Hold: ['data key', 'res'],
  Count: ['to', 'item done!'],
};

/** The operators are wrapped, so that no overload is left open in a loop. */
const HELPERS = [
  neva`
    def Plus(left int, right int) (res int) {
      add Add
      ---
      :left -> add:left
      :right -> add:right
      add -> :res
    }
  `,
  neva`
    def Next(data int) (res int) {
      inc Inc
      ---
      :data -> inc -> :res
    }
  `,
  neva`
    def Rest(data int) (res int) {
      mod Mod
      ---
      :data -> [mod:left, 3 -> mod:right]
      mod -> :res
    }
  `,
  neva`
    def Below(data int, limit int) (then int, else int) {
      lt Lt
      cond Cond<int>
      ---
      :data -> [cond:data, lt:left]
      :limit -> lt:right
      lt -> cond:if
      cond:then -> :then
      cond:else -> :else
    }
  `,
  neva`
    def Hold(data int, key int) (res int) {
      eq Eq<int>
      gate Gate<int>
      ---
      :data -> gate:data
      :key -> [eq:left, 1 -> eq:right]
      eq -> gate:if
      gate -> :res
    }
  `,
  neva`
    def Count(to int) (item int, done any) {
      range streams.Range
      kind Switch<stream<int>>
      wait streams.Wait
      ---
      :to -> [range:to, 0 -> range:from]
      range -> [wait -> :done, kind:data, stream<int>::Data -> kind:case[0]]
      kind:case[0] -> :item
    }
  `,
];

const portsOf = (kind: string | Net) =>
  typeof kind === 'string' ? KINDS[kind].map((ports) => ports.split(' ')) : [kind.inports, kind.outports];

function randomNet(random: Random, name: string, inports: string[], outports: string[], inner: Net[]): Net {
  const kinds = [...Object.keys(KINDS), 'FanIn<int>', 'FanIn<int>', ...inner, ...inner];
  const nodes = Array.from({ length: 1 + random(5) }, (_, at) => ({
    name: `n${at}`,
    kind: kinds[random(kinds.length)],
  }));
  const own = inports.map((port) => `:${port}${name === 'Main' ? '!' : ''}`);
  const sendersOf = (some: typeof nodes) =>
    some.flatMap((node) => portsOf(node.kind)[1].map((port) => `${node.name}:${port}`));
  const link = (senders: string[], to: string): Link => {
    const from = senders[random(senders.length)];
    const constant = from.endsWith('!') || random(5) === 0 ? BigInt(random(4)) : undefined;
    return { from: from.replace('!', ''), to, constant };
  };
  const links = nodes.flatMap((node, at) =>
    portsOf(node.kind)[0].map((port) => {
      const loops = random(port === 'data[1]' || port === 'done' ? 2 : 12) === 0;
      return link(
        loops ? sendersOf(nodes.slice(at)) : [...own, ...sendersOf(nodes.slice(0, at))],
        `${node.name}:${port}`,
      );
    }),
  );
  links.push(...outports.map((port) => link(sendersOf(nodes.slice(-2)), `:${port}`)));
  const unused = [...own, ...sendersOf(nodes)].filter(
    (from) => !links.some((used) => used.from === from.replace('!', '')),
  );
  for (const [at, from] of unused.entries()) {
    nodes.push({ name: `del${at}`, kind: 'Del' });
    links.push(link([from], `del${at}:data`));
  }
  return { name, inports, outports, nodes, links };
}

function write({ name, inports, outports, nodes, links }: Net) {
  const ports = (names: string[]) => names.map((port) => `${port} ${name === 'Main' ? 'any' : 'int'}`).join(', ');
  const connections = [...new Set(links.map(({ from }) => from))].map((sender) => {
    const ways = links.filter(({ from }) => from === sender);
    return `${sender} -> [${ways.map(({ to, constant }) => (constant === undefined ? to : `${constant} -> ${to}`)).join(', ')}]`;
  });
  const declarations = nodes.map(({ name, kind }) => `${name} ${typeof kind === 'string' ? kind : kind.name}`);
  return def(`def ${name}(${ports(inports)}) (${ports(outports)})`, declarations.join(';'), connections.join(';'));
}

export function randomProgram(random: Random) {
  const inner = randomNet(random, 'Inner', ['a', 'b'], ['x', 'y'], []);
  const main = randomNet(random, 'Main', ['start'], ['stop'], [inner]);
  return { main, code: file(write(main), write(inner), ...HELPERS) };
}
