// The stalls that `deadlock` reports, and the notes that walk one.
import { deadlockIn, inputsOf, stallOf, type Stall } from '../../../flow/index.js';
import type { Network } from '../../../semantic/index.js';
import type { Note } from '../../rule.js';
import { noteAt, showReceiver, showSender } from './wording.js';

/** Of a longer chain, the middle is left out. */
const MAX_NOTES = 24;

/** Undefined also where the blame lies with a public component of the module, which gets the finding itself. */
export function fatalStallIn(network: Network): Stall | undefined {
  const flow = deadlockIn(network);
  if (!flow) return undefined;
  const outputs = inputsOf(network.output);
  const to = outputs.find(({ port }) => port.name !== 'err') ?? outputs[0];
  const isReported = (inner: Network): boolean =>
    inner.file.package.module === network.file.package.module && deadlockIn(inner) !== undefined;
  return to && stallOf({ flow, to }, isReported);
}

export function walkOf(chain: Stall['chain']): Note[] {
  const steps = chain.filter(({ to }) => to.node.form.kind !== 'fan-out');
  const surplus = steps.length - MAX_NOTES;
  return (surplus > 0 ? steps.toSpliced(MAX_NOTES / 2, surplus) : steps).map(({ flow, to }, index) => {
    const gap = surplus > 0 && index === MAX_NOTES / 2 ? `${surplus} steps on, ` : '';
    const place = flow.network === chain[0]?.flow.network ? '' : `in \`${flow.network.component.name}\`, `;
    return noteAt(flow, to.span, `${gap}${place}${showReceiver(flow, to)} waits for ${showSender(flow, to.edge.from)}`);
  });
}
