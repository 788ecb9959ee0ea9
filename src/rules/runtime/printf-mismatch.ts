import { isBypassed, nodesOf, slotCount, templatesOf, type Port, type Template } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { addressOf } from '../support/show.js';
import { code, codeList, counted } from '../support/words.js';

export default defineRule({
  id: 'printf-mismatch',
  group: 'runtime',
  severity: 'warning',
  summary: 'The placeholders of a `Printf` template are not those of its arguments.',
  *check(file) {
    for (const { network, node } of nodesOf(file, 'printf')) {
      const args = node.port('in', 'args');
      if (!args) continue;
      for (const template of templatesOf(node)) {
        const report = compare(template, args);
        if (report && network.isWhole) yield report;
      }
    }
  },
});

const NOTES = [{ message: '`Printf` then prints nothing and sends `err`' }];

function compare({ from, placeholders }: Template, args: Port): Report | undefined {
  // A bypass brings one slot or more, and the component's user must match the template.

  const count = isBypassed(args) ? Math.min((placeholders.at(-1) ?? 0) + 1, 256) : slotCount(args);
  if (!count) return undefined;
  const { span } = from;

  const beyond = placeholders.find((number) => number >= count);
  if (beyond !== undefined) {
    const countsFromOne = placeholders[0] === 1 && placeholders.length === count;
    return {
      span,
      message: `the template uses ${code(`$${beyond}`)}, but ${code(addressOf(args))} has ${counted(count, 'slot')}`,
      hint: countsFromOne
        ? 'number the placeholders from `$0`'
        : `connect ${code(addressOf(args, count))}, or use no placeholder above ${code(`$${count - 1}`)}`,
      notes: NOTES,
    };
  }

  const unused = [...Array(count).keys()].filter((slot) => !placeholders.includes(slot));
  if (unused.length === 0) return undefined;
  return {
    span,
    message: `the template does not use ${codeList(unused.map((slot) => addressOf(args, slot)))}`,
    hint: `write ${codeList(unused.map((slot) => `$${slot}`))} in the template, or remove the argument`,
    notes: NOTES,
  };
}
