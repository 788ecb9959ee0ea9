import { defineRule } from '../rule.js';
import { connectionFaults } from './types/connections.js';
import { constraintFaults } from './types/constraints.js';
import { constantFaults } from './types/literals.js';
import { operandFaults, selectorFaults } from './types/operands.js';
import { tagLiteralFaults } from './types/tags.js';

export default defineRule({
  id: 'type-mismatch',
  group: 'compile',
  severity: 'error',
  summary: 'The type of a sender, operand, constant or type argument does not fit.',
  fix: 'unsafe',
  *check(file) {
    yield* constraintFaults(file);
    yield* constantFaults(file);
    yield* tagLiteralFaults(file);
    for (const network of file.networks) {
      yield* connectionFaults(network);
      for (const node of network.nodes) {
        const { form } = node;
        if (form.kind === 'selector') yield* selectorFaults(network, node, form.syntax);
        else if (form.kind === 'binary') yield* operandFaults(network, node, form.syntax);
      }
    }
  },
});
