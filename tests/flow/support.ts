import * as assert from 'uvu/assert';
import { flowOf } from '../../src/flow/index.js';
import { RULES, type Rule } from '../../src/rules/index.js';
import type { Network } from '../../src/semantic/index.js';
import { lintInMemory } from '../support/memory.js';

/** The rules that speak of what the flow analysis finds. */
// prettier-ignore
export const FLOW_RULES = RULES.filter(({ id }) => [
  'back-pressure', 'constant-condition', 'dead-node', 'deadlock', 'joined-branches', 'lost-stream-end',
  'one-shot-input', 'receive-order', 'single-use-node', 'slipping-pair', 'unreachable-case',
].includes(id));

const IMPORTS = [
  'bytes',
  'errors',
  'fmt',
  'lists',
  'os',
  'regexp',
  'runtime',
  'strconv',
  'streams',
  'strings',
  'sync',
  'time',
];

/** A component. Nodes and connections are separated by `;`. */
export function def(signature: string, nodes: string, connections: string) {
  const lines = (text: string) => text.split(';').map((line) => `\t${line.trim()}\n`);
  return `${signature} {\n${[...(nodes ? lines(`${nodes}; ---`) : []), ...lines(connections)].join('')}}\n`;
}

/** A file that imports the library packages that its declarations name. */
export function file(...declarations: string[]) {
  const code = declarations.join('\n');
  const used = IMPORTS.filter((name) => new RegExp(`\\b${name}\\.[A-Z]`).test(code));
  return (used.length > 0 ? `import {\n${used.map((name) => `\t${name}\n`).join('')}}\n\n` : '') + code;
}

/** A file with a `Main`, and further declarations. */
export const main = (nodes: string, connections: string, ...more: string[]) =>
  file(def('def Main(start any) (stop any)', nodes, connections), ...more);

/** The networks of some code, by the names of their components. */
export async function networksOf(code: string, release = '0.41.0') {
  const networks = new Map<string, Network>();
  const collect: Rule = {
    id: 'collect',
    group: 'runtime',
    severity: 'warning',
    summary: 'Hands the networks to a test.',
    check(model) {
      assert.equal(model.tree.errors, []);
      for (const network of model.networks) networks.set(network.component.name, network);
      return [];
    },
  };
  const { failures } = await lintInMemory(`//- neva.yml\nneva: ${release}\n//- main/main.neva\n${code}`, {
    checks: [collect],
  });
  assert.equal(failures, []);
  return networks;
}

export async function flowIn(code: string, release?: string, name = 'Main') {
  const flow = flowOf((await networksOf(code, release)).get(name)!);
  assert.ok(flow, `\`${name}\` has a fault:\n${code}`);
  return flow;
}

/** What can reach `:stop`. */
export async function atStop(code: string, release?: string) {
  const flow = await flowIn(code, release);
  return flow.through(flow.network.output.inports[0]);
}
