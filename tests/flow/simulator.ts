// Runs a random network with a random schedule. It shares nothing with the analysis. Its wires queue their messages,
// so it finishes whenever a real run could.
import type { Net, Random } from './random-network.js';

const MAX_STEPS = 300;
const MAX_ITEMS = 40n;

interface Ports {
  has(...ports: string[]): boolean;
  take(port: string): bigint;
  send(port: string, value: bigint): void;
  /** One of the slots 0 and 1 that has a message. */
  pick(port: string): number | undefined;
  random: Random;
  memory: { left?: bigint };
}

const when =
  (inports: string, act: (ports: Ports, ...values: bigint[]) => void) =>
  (ports: Ports): boolean => {
    const names = inports.split(' ');
    if (!ports.has(...names)) return false;
    act(ports, ...names.map(ports.take));
    return true;
  };

const onSlot =
  (port: string, step: (slot: number) => (ports: Ports) => boolean) =>
  (ports: Ports): boolean => {
    const slot = ports.pick(port);
    return slot !== undefined && step(slot)(ports);
  };

/** Each takes one step if it can, and says whether it did. */
const STEPS: Record<string, (ports: Ports) => boolean> = {
  Plus: when('left right', ({ send }, left, right) => send('res', BigInt.asIntN(64, left + right))),
  Next: when('data', ({ send }, data) => send('res', BigInt.asIntN(64, data + 1n))),
  Rest: when('data', ({ send }, data) => send('res', data % 3n)),
  Del: when('data', () => undefined),
  Below: when('data limit', ({ send }, data, limit) => send(data < limit ? 'then' : 'else', data)),
  'Lock<int>': when('data sig', ({ send }, data) => send('res', data)),
  'Switch<int>': when('data case[0]', ({ send }, data, pattern) => send(data === pattern ? 'case[0]' : 'else', data)),
  'fmt.Println<int>': when('data', ({ send, random }, data) => send(random(3) === 0 ? 'err' : 'res', data)),
  'FanIn<int>': onSlot('data', (slot) => when(`data[${slot}]`, ({ send }, data) => send('res', data))),
  'Race<int>': onSlot('case', (slot) => when(`data case[${slot}]`, ({ send }, data) => send(`case[${slot}]`, data))),
  'Select<int>': onSlot('if', (slot) =>
    when(`then[0] then[1] if[${slot}]`, ({ send }, ...all) => send('res', all[slot])),
  ),
  Count: when('to', ({ send }, to) => {
    const step = to < 0n ? -1n : 1n;
    for (let item = 0n; item !== to && item * step < MAX_ITEMS; item += step) send('item', item);
    if (to * step <= MAX_ITEMS) send('done', 0n);
  }),
  Hold: (ports) => {
    const { memory, send } = ports;
    if (!memory.left) return when('key', (_, key) => (memory.left = BigInt(key === 1n)))(ports);
    return when('data', (_, data) => {
      memory.left = 0n;
      send('res', data);
    })(ports);
  },
  'sync.Turn<int>': (ports) =>
    when(ports.memory.left === undefined ? 'data' : 'data done', ({ send, memory }, data) => {
      memory.left = 0n;
      send('res', data);
    })(ports),
  'sync.WaitGroup': (ports) => {
    const { memory, send } = ports;
    if (memory.left === undefined) return when('count', (_, count) => (memory.left = count))(ports);
    if (memory.left > 0n) return when('sig', () => memory.left!--)(ports);
    memory.left = undefined;
    send('sig', 0n);
    return true;
  },
};

/** The messages that each receiver of `main` got, by its address. The run goes on after `:stop`. */
export function simulate(main: Net, random: Random) {
  const received = new Map<string, bigint[]>(main.links.map(({ to }) => [to, []]));
  const processes: (() => boolean)[] = [];

  /** Returns the way to send from an address of the network. */
  function start(net: Net, leave: (port: string, value: bigint) => void) {
    const receivers = new Map<string, (port: string, value: bigint) => void>([['', leave]]);
    const send = (sender: string, sent: bigint) => {
      for (const { to, constant: value = sent } of net.links.filter(({ from }) => from === sender)) {
        if (net === main) received.get(to)!.push(value);
        const [node, port] = to.split(':');
        receivers.get(node)!(port, value);
      }
    };
    for (const { name, kind } of net.nodes) {
      const sendOn = (port: string, value: bigint) => send(`${name}:${port}`, value);
      if (typeof kind !== 'string') {
        const sendInside = start(kind, sendOn);
        receivers.set(name, (port, value) => sendInside(`:${port}`, value));
        continue;
      }
      const queues: Record<string, bigint[]> = {};
      const has = (...ports: string[]) => ports.every((port) => queues[port]?.length > 0);
      const pick = (port: string) => (random(2) === 0 ? [0, 1] : [1, 0]).find((slot) => has(`${port}[${slot}]`));
      const ports = { has, pick, random, send: sendOn, take: (port: string) => queues[port].shift()!, memory: {} };
      receivers.set(name, (port, value) => (queues[port] ??= []).push(value));
      processes.push(() => STEPS[kind](ports));
    }
    return send;
  }

  start(main, () => undefined)(':start', 0n);
  for (let step = 0; step < MAX_STEPS; step++) {
    const first = random(processes.length);
    if (!processes.some((_, at) => processes[(first + at) % processes.length]())) break;
  }
  return received;
}
