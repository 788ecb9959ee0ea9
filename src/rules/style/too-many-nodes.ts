import { defineRule } from '../rule.js';
import { code } from '../support/words.js';
import { tooMany } from './size-limit.js';

export default defineRule<{ max: number }>({
  id: 'too-many-nodes',
  group: 'style',
  severity: 'warning',
  summary: 'A component has too many nodes.',
  options: { max: { default: 4, description: 'The most nodes that are allowed.' } },
  check: (file, { max }) =>
    file.networks.flatMap(({ component, body }) =>
      tooMany(body.nodes.length, max, {
        span: component.decl.name,
        subject: code(component.name),
        noun: 'node',
        hint: 'move a part that has a purpose of its own into a new component',
      }),
    ),
});
