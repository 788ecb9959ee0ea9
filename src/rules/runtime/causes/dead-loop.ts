// A loop that nothing seeds. Both a run and the bounds can show one.
import { inputsOf, type Endpoint, type Network } from '../../../semantic/index.js';
import { showReceiver, showSender } from '../../support/show-flow.js';
import { code } from '../../support/words.js';
import type { Note } from '../../rule.js';

/** A receiver, in the network that holds it. */
export interface Wait {
  readonly network: Network;
  readonly to: Endpoint;
}

/** Of a longer loop, only so many steps are listed. */
const MAX_STEPS = 24;

/** Each step waits for the next, and the last for the first. `entry` is the best place for a seed. */
export function describeLoop<Step extends Wait>(
  loop: readonly Step[],
): { entry: Step; message: string; hint: string; notes: Note[] } {
  const steps = loop.filter(({ to }) => to.node.form.kind !== 'fan-out');
  // A seed is of most use at a node that has another input to pair it with.
  const pairsUp = ({ to: { node } }: Wait): boolean => node.traits?.shape !== 'fan-in' && inputsOf(node).length > 1;
  const entry = steps.find(pairsUp) ?? steps.find(({ to }) => to.address) ?? (loop[0] as Step);
  const after = loop.at(loop.indexOf(entry) - 1) as Step;
  const where = ({ network }: Wait): string => (network === entry.network ? '' : ` in ${code(network.component.name)}`);
  const receiver = showReceiver(entry, entry.to);
  return {
    entry,
    message: `${receiver} waits for a message that only comes after ${showSender(after, after.to.edge.from)}${where(after)} has sent one`,
    hint: `seed the loop: merge a first message into ${receiver} with a fan-in, or feed it from outside the loop`,
    notes: steps.slice(0, MAX_STEPS).map((step) => ({
      message: `${showReceiver(step, step.to)}${where(step)} waits for ${showSender(step, step.to.edge.from)}`,
      location: step.network.file.locate(step.to.span),
    })),
  };
}
