import { defineRule } from '../rule.js';
import { code } from '../support/words.js';
import { tooMany } from './size-limit.js';

export default defineRule<{ max: number }>({
  id: 'too-many-connections',
  group: 'style',
  severity: 'warning',
  summary: 'A component has too many connections.',
  options: { max: { default: 9, description: 'The most connections that are allowed.' } },
  check: (file, { max }) =>
    file.networks.flatMap(({ component, body }) =>
      tooMany(body.connections.length, max, {
        span: component.decl.name,
        subject: code(component.name),
        noun: 'connection',
        hint: 'move a part that has a purpose of its own into a new component',
      }),
    ),
});
