// The state of a run that hangs, on the edges of one network.
import {
  diagnosesOfUnused,
  hangs,
  verdictOfPackage,
  waitersIn,
  type Channel,
  type Diagnosis,
} from '../../flow/index.js';
import { showMessage } from '../../rules/support/places.js';
import type { Edge, Network } from '../../semantic/index.js';
import type { Blockage } from './picture.js';

/** Of a component that is used several times, the use is shown that is nearest to what waits for it all. */
export function standstillIn(network: Network): Map<Edge, Blockage> {
  const { file } = network;
  const isOwn = ({ run }: Diagnosis): boolean => run.state.circuit.root.network === network;
  const diagnoses = [...(verdictOfPackage(file.package)?.diagnoses ?? []), ...diagnosesOfUnused(file).filter(isOwn)];
  const diagnosis = diagnoses.findLast(({ run }) => hangs(run));
  const blockages = new Map<Edge, Blockage>();
  if (!diagnosis) return blockages;

  const { state } = diagnosis.run;
  const marks = waitersIn(state).flatMap(({ held, offered, awaited }): [Channel, Blockage][] => [
    ...held.map(({ channel, message }): [Channel, Blockage] => [
      channel,
      { kind: 'held', message: showMessage(message) },
    ]),
    ...offered.map(({ channel, message }): [Channel, Blockage] => [
      channel,
      { kind: 'stuck', message: showMessage(message) },
    ]),
    ...awaited.map((channel): [Channel, Blockage] => [channel, { kind: state.count(channel) > 0 ? 'dry' : 'starved' }]),
  ]);
  if (diagnosis.fault.kind === 'unseeded-loop')
    marks.push(...diagnosis.fault.loop.map((channel): [Channel, Blockage] => [channel, { kind: 'cycle' }]));
  const scope = marks
    .flatMap(([{ wires }]) => wires)
    .find((wire) => wire.edge && wire.scope.network === network)?.scope;
  for (const [{ wires }, blockage] of marks) {
    for (const wire of wires) {
      // A message that is stuck says more than the one before it, which is held.
      if (wire.edge && wire.scope === scope && blockages.get(wire.edge)?.kind !== 'stuck')
        blockages.set(wire.edge, blockage);
    }
  }
  return blockages;
}
