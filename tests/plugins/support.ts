import fs from 'node:fs';
import path from 'node:path';
import { neva } from '../support/neva.js';
import { MANIFEST } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';

/** Its node `tick` is on line 2. */
export const TICKING = neva`
  def Main(start any) (stop any) {
    tick Pass<any>
    ---
    :start -> tick -> :stop
  }
`;

/** The source of a rule. `body` is that of the generator `check(file, options)`, and `more` holds further keys. */
export const rule = (id: string, body: string, more = '') =>
  `{ id: '${id}', group: 'redundancy', severity: 'warning', summary: 'A test.', *check(file, options) {
    ${body}
  }, ${more} }`;

/** A body that reports each node whose name is the value of an expression. */
export const reportNodes = (name = "'tick'", more = '') =>
  `for (const { nodes } of file.networks) for (const node of nodes)
    if (node.name === ${name}) yield { span: node.span, message: 'found ' + node.name, ${more} };`;

export const NO_TICK = rule('no-tick', reportNodes());

export const plugin = (rules = [NO_TICK], name = 'team') => `{ name: '${name}', rules: [${rules.join(', ')}] }`;
export const esm = (rules?: string[], name?: string) => `export default ${plugin(rules, name)};\n`;

export const CONFIG = 'plugins: [./team.mjs]\n';

/** A module with a node `tick`, and the plugin `team` that reports it. */
export const project = (files: Record<string, string> = {}) =>
  new Scratch({ 'neva.yml': MANIFEST, 'main/main.neva': TICKING, '.neva-lintrc': CONFIG, 'team.mjs': esm(), ...files });

export const FOUND = ['main/main.neva:2 team/no-tick'];

/** Lets the project import `neva-lint/rule`. */
export function withNevaLint(scratch: Scratch) {
  fs.mkdirSync(scratch.path('node_modules'));
  fs.symlinkSync(path.resolve('.'), scratch.path('node_modules/neva-lint'), 'junction');
  return scratch;
}
