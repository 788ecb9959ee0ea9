import type { Component, Direction, Interface } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { renamePort } from '../support/renaming/port.js';
import { code } from '../support/words.js';
import { breachOf } from './port-conventions.js';

export default defineRule({
  id: 'unconventional-port',
  group: 'style',
  severity: 'warning',
  summary: 'A port does not have the name or type that the style guide gives its role.',
  fix: 'safe',
  *check(file) {
    // The compiler prescribes the ports of `Main`.
    for (const owner of file.signatures.filter(({ name }) => name !== 'Main')) {
      yield* checkSide(owner, 'in');
      yield* checkSide(owner, 'out');
    }
  },
});

function* checkSide(owner: Component | Interface, direction: Direction): Generator<Report> {
  const side = owner.ports(direction);
  for (const port of side) {
    const breach = breachOf(owner, direction, port);
    if (!breach) continue;
    const { problem, cure } = breach;
    yield {
      span: port.decl,
      message: `the ${direction}port ${code(port.name)} of ${code(owner.name)} ${problem}`,
      hint: typeof cure === 'string' ? cure : `rename it to ${code(cure.name)}`,
      fix: typeof cure === 'string' ? undefined : renamePort(owner, side, port, cure.name),
    };
  }
}
