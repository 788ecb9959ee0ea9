import type { Endpoint, Network, Port } from '../../semantic/index.js';
import { remove, safeFix } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { characterAfter } from '../support/layout.js';
import { code } from '../support/words.js';
import { needsNoPortName } from './default-port.js';

export default defineRule({
  id: 'redundant-port-name',
  group: 'style',
  severity: 'warning',
  summary: 'A port is named although the name of its node alone means that port.',
  fix: 'safe',
  *check(file) {
    for (const network of file.networks) {
      for (const { inports, outports } of network.declared.values()) {
        for (const port of [...inports, ...outports]) yield* checkPort(network, port);
      }
    }
  },
});

function* checkPort(network: Network, { uses, isArray }: Port): Generator<Report> {
  // The compiler counts the inport of a link without a name apart, which hides a double use and splits the slots.
  if (isArray ? uses.some(({ isLink }) => isLink) : uses.length > 1) return;
  for (const end of uses) {
    const { address } = end;
    if (!address?.node || !address.port || !isRedundant(network, end)) continue;
    // `n :other` would be read as one address.
    if (characterAfter(network.file.source, address) === ':') continue;
    const name = { start: address.node.end, end: address.port.end };
    yield {
      span: address.port,
      message: `the port name ${code(address.port.text)} is redundant on ${code(address.node.text)}`,
      hint: `write ${code(address.node.text + network.textOf({ start: name.end, end: address.end }))}`,
      fix: safeFix('Remove the port name', [remove(name)]),
    };
  }
}

/** A link is judged once, from its inport, and on both of its sides. */
function isRedundant(network: Network, end: Endpoint): boolean {
  if (!end.isLink) return needsNoPortName(network, end);
  const out = end.node.port('out', end.port.name)?.uses[0];
  return (
    out !== undefined &&
    out !== end &&
    out.address === end.address &&
    [end, out].every((side) => needsNoPortName(network, side))
  );
}
