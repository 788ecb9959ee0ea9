// Nodes that exactly one overload fits, and for which the compiler still finds none or several.
import {
  receiversOf,
  sendersOf,
  typeReadIn,
  type Component,
  type Endpoint,
  type Instance,
  type Network,
  type OverloadFailure,
} from '../../../semantic/index.js';
import type { Report } from '../../rule.js';
import { renamingAdvice } from '../../support/dependencies.js';
import { addressOf, signatureText, typeText } from '../../support/show.js';
import { code } from '../../support/words.js';
import { isOverloadFaultReportedElsewhere } from '../types/overloads.js';

const isExpressionOfOverload = ({ node: { form, inports } }: Endpoint): boolean =>
  (form.kind === 'binary' || form.kind === 'ternary') &&
  inports.some(({ uses }) => uses.flatMap(sendersOf).some(({ node }) => node.instance?.isOverloaded));

function dependencyCause({ name, parent }: Instance): string {
  if (name.includes('_')) return 'it does not find an interface node with `_` in its name';
  if (parent?.parent) return 'it gives no types to the dependency of a dependency';
  return 'the interface that it fills gives it no usable types';
}

/** Why the compiler misses the overload that is meant, and the way round. */
function diagnose(
  network: Network,
  instance: Instance,
  meant: Component,
  { remaining, compilerPortTypes }: OverloadFailure,
): [cause: string, hint: string] {
  const { name, decl, parent, writtenArgs } = instance;
  const wrap = `wrap it in a component of your own whose ports have plain types`;
  const node = parent ? undefined : network.declared.get(name);
  if (!node) return [dependencyCause(instance), wrap];
  if (writtenArgs.length > 0 && meant.isNative)
    return [
      'with type arguments, it accepts only a native overload with one inport of exactly that type',
      'leave the type arguments out, or use another component',
    ];
  if (instance.hasImplicitArgument)
    return ['it does not take the omitted type argument for `any` while it chooses', 'write the type argument'];
  const ports = [...meant.inports, ...meant.outports];
  const foreign = ports.find((port) => !typeReadIn(network.file, port, meant.ownBindings))?.decl.type;
  if (foreign && remaining.length === 0) {
    return [
      `it reads the port type ${code(meant.file.source.slice(foreign))} in this file, where it means nothing`,
      'give the overloads different names',
    ];
  }
  const uses = [...node.inports, ...node.outports].flatMap((port) => port.uses);
  const portless = uses.find(({ address, port }) => port.direction === 'out' && address && !address.port);
  if (decl.guard && portless)
    return [
      'it counts the guarded `err` outport when the port name is left out',
      `write ${code(addressOf(portless.port))}`,
    ];
  const misnamed = compilerPortTypes.find(
    ({ direction, port }) => port && !meant.ports(direction).some(({ name }) => name === port),
  );
  if (misnamed?.port)
    return [
      `it takes an omitted port name from the first overload, and so looks for ${code(misnamed.port)}`,
      'give the ports of all overloads the same names',
    ];

  const [inport] = node.inports;
  const pass = code(`Pass<${inport ? typeText(inport.type) : 'int'}>`);
  const neighbours = uses.flatMap((use) => (use.port.direction === 'in' ? sendersOf(use) : receiversOf(use)));
  const next = neighbours.find(
    ({ port, address, isLink, node: { form } }) =>
      port.direction === 'in' && (isLink || !address) && form.kind !== 'binary',
  );
  if (remaining.length === 0 && next) {
    return [
      'it compares the outport with the end of the chain, not with the next link',
      `split the chain after the next link, so that a connection ends there: ${code(`${name} -> ${next.address ? addressOf(next.port) : 'pass'}`)}${next.address ? '' : `, with a node ${code(`pass Pass<${typeText((node.outports[0] ?? next.port).type)}>`)}`}`,
    ];
  }
  if (
    remaining.length > 1 &&
    neighbours.some(({ port, node }) => port.direction === 'out' && node.form.kind === 'selector')
  )
    return ['it gets no type from the selector before it', `put a ${pass} node between the two`];
  if (neighbours.some((other) => other.node.instance?.isOverloaded)) {
    return ['it does not resolve an overloaded neighbour first', `put a ${pass} node between the two`];
  }
  if (remaining.length === 0 && neighbours.some(isExpressionOfOverload))
    return ["it types an expression by the first overload of its operand's node", `put a ${pass} node between the two`];
  if (remaining.length === 0)
    return [
      "it takes the inport's type from the chain's second link, not from the link before it",
      `give ${code(name)} a connection of its own, straight from a node or port`,
    ];
  return ['it sees no type on its ports', `put a ${pass} node before ${inport ? code(addressOf(inport)) : 'it'}`];
}

export function overloadLimits(network: Network): Report[] {
  const reports: Report[] = [];
  for (const instance of network.instances) {
    const failure = instance.overloadFailure;
    const meant = failure?.fitting.length === 1 ? failure.fitting[0] : undefined;
    if (!failure || !meant || isOverloadFaultReportedElsewhere(network, instance, failure)) continue;
    const [cause, hint] = diagnose(network, instance, meant, failure);
    reports.push({
      span: instance.decl.ref,
      message: `Neva ${network.file.release.name} cannot choose an overload of ${code(meant.name)} here, because ${cause}`,
      notes: [{ message: `only ${code(signatureText(meant))} fits`, location: meant.file.locate(meant.decl.name) }],
      hint,
      ...(instance.parent && renamingAdvice(instance)),
    });
  }
  return reports;
}
