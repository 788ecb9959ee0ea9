import { deadLoopsIn, flowOf, isUnexplained, type Flow } from '../../flow/index.js';
import { concatMap, type Network } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { describeLoop } from './causes/dead-loop.js';
import { claimOn, simulated } from './causes/index.js';

export default defineRule({
  id: 'deadlock',
  group: 'runtime',
  severity: 'error',
  summary: 'A `Main` can never reach `:stop`, or a public component can never send anything.',
  check: (file) => concatMap(file.networks, provedByBounds).concat(simulated(file, 'deadlock')),
});

/** For a network that cannot be run, because it is too large or holds a component with a fault. */
function provedByBounds(network: Network): Report[] {
  if (!isUnexplained(network)) return [];
  const [loop] = deadLoopsIn(flowOf(network) as Flow);
  if (!loop)
    return [{ span: network.component.decl.name, message: claimOn(network), hint: 'check what its outports wait for' }];
  const { entry, message, ...rest } = describeLoop(loop.map((to) => ({ network, to })));
  return [{ span: entry.to.span, message: `${claimOn(network)}: ${message}`, ...rest }];
}
