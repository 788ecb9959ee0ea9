import { liveFlowOf, roundsOf, sentOn, type Flow } from '../../flow/index.js';
import { componentOf, type Instance, type Node, type Port } from '../../semantic/index.js';
import { defineRule } from '../rule.js';
import { addressOf } from '../support/show.js';
import { code, codeList } from '../support/words.js';

export default defineRule({
  id: 'undrained-outports',
  group: 'runtime',
  severity: 'warning',
  summary: 'A component leaves several outports of its nodes unconnected, and only one of them is drained.',
  *check(file) {
    for (const network of file.networks) {
      const loose: Port[] = [];
      for (const { outports } of network.declared.values()) {
        for (const port of outports) if (port.uses.length === 0 && !port.isArray) loose.push(port);
      }
      // A loose `err` is refused by the compiler.
      if (loose.length < 2 || loose.some(({ name }) => name === 'err')) continue;
      const flow = liveFlowOf(network);
      // A node that blocks on its only message has no later work to lose.
      const blocking = flow && loose.find((port) => sentOn(flow, port) > 0 && isBusy(flow, port));
      if (!blocking || network.nodes.some((node) => isFaulty(flow, node))) continue;
      const addresses = loose.map((port) => addressOf(port));
      const { name, ref } = (blocking.node.instance as Instance).decl;
      yield {
        span: name ?? ref,
        message: `${codeList(addresses)} are unconnected, but only one is drained, so ${code(blocking.node.name)} may block for good`,
        hint: `declare a node \`del Del\`, and write ${code(`[${addresses.join(', ')}] -> del`)}`,
        notes: [{ message: 'which outport is drained is chosen anew at each build' }],
      };
    }
  },
});

/** Nothing bounds what comes out of a component with a fault. */
const isFaulty = (flow: Flow, node: Node): boolean =>
  !node.builtin && !!node.instance && !!componentOf(node.instance)?.network && !flow.inner.has(node);

const isBusy = (flow: Flow, port: Port): boolean => roundsOf(flow, port.node) > 1 || sentOn(flow, port) > 1;
