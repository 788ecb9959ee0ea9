// Nodes that exactly one overload fits, and for which the compiler still finds none or several.
import {
  DIRECTIONS,
  groupBy,
  inputsOf,
  outputsOf,
  receiversOf,
  sendersOf,
  typeReadIn,
  type Component,
  type Endpoint,
  type Instance,
  type Network,
  type Node,
  type OverloadFailure,
} from '../../../semantic/index.js';
import { firstThatWorks, type Advice, type Report } from '../../rule.js';
import { renamingAdvice } from '../../support/dependencies.js';
import { NetworkEdit, retype } from '../../support/network-edit.js';
import { useWorkingSignature } from '../../support/own-native.js';
import { addressOf, signatureText, typeText } from '../../support/show.js';
import { code, codeList } from '../../support/words.js';
import { isOverloadFaultReportedElsewhere } from '../types/overloads.js';

const isExpressionOfOverload = ({ node: { form, inports } }: Endpoint): boolean =>
  (form.kind === 'binary' || form.kind === 'ternary') &&
  inports.some(({ uses }) => uses.flatMap(sendersOf).some(({ node }) => node.instance?.isOverloaded));

/** Why the compiler misses the overload that is meant. With a hint, that is the only way round. */
function diagnose(
  network: Network,
  node: Node,
  meant: Component,
  failure: OverloadFailure,
): { cause: string; advice?: Advice } {
  const instance = node.instance as Instance;
  const { remaining, compilerPortTypes } = failure;
  if (meant.isNative && meant.decl.typeParams.length > 0 && meant.inports.length > 1) {
    const gap = node.traits?.unimplemented?.workaround;
    const impossible = {
      hint: `no wiring can select that overload${gap ? `: ${gap}` : '; declare it under a name of its own'}`,
    };
    return {
      cause: 'it never selects a generic native overload that has several inports',
      advice: firstThatWorks(useWorkingSignature(network, node), impossible),
    };
  }
  if (instance.writtenArgs.length > 0 && meant.isNative) {
    const advice = firstThatWorks(retype(instance, ''), { hint: 'declare that overload under a name of its own' });
    return {
      cause: 'with type arguments, it accepts only a native overload with one inport of exactly that type',
      advice,
    };
  }
  if (instance.hasImplicitArgument)
    return {
      cause: 'it does not take the omitted type argument for `any` while it chooses',
      advice: retype(instance, 'any'),
    };
  const ports = [...meant.inports, ...meant.outports];
  const foreign = ports.find((port) => !typeReadIn(network.file, port, meant.ownBindings))?.decl.type;
  if (foreign && remaining.length === 0) {
    return {
      cause: `it reads the port type ${code(meant.file.source.slice(foreign))} in this file, where it means nothing`,
      advice: { hint: 'give the overloads different names' },
    };
  }
  const portless = outputsOf(node).find(({ address }) => address && !address.port);
  if (instance.isGuarded && portless) {
    const [written, address] = [network.textOf(portless.span), addressOf(portless.port, portless.slot)];
    const edit = new NetworkEdit(network);
    if (portless.isLink) edit.splitAt(portless, written, address);
    else edit.replace(portless.span, address);
    return {
      cause: 'it counts the guarded `err` outport when the port name is left out',
      advice: {
        hint: `write ${codeList(portless.isLink ? edit.addedConnections : [address])}`,
        fix: edit.fix(`Write ${code(address)}`),
      },
    };
  }
  const misnamed = compilerPortTypes.find(
    ({ direction, port }) => port && !meant.ports(direction).some(({ name }) => name === port),
  );
  if (misnamed?.port) {
    return {
      cause: `it takes an omitted port name from the first overload, and so looks for ${code(misnamed.port)}`,
      advice: { hint: 'give the ports of all overloads the same names' },
    };
  }
  return { cause: causeInWiring(node, remaining.length) };
}

function causeInWiring(node: Node, remaining: number): string {
  const [senders, receivers] = [inputsOf(node).flatMap(sendersOf), outputsOf(node).flatMap(receiversOf)];
  const goesOn = ({ address, isLink, node: { form } }: Endpoint): boolean =>
    (isLink || !address) && form.kind !== 'binary';
  if (remaining === 0 && receivers.some(goesOn))
    return 'it compares the outport with the end of the chain, not with the next link';
  if (remaining > 1 && senders.some((from) => from.node.form.kind === 'selector'))
    return 'it gets no type from the selector before it';
  if ([...senders, ...receivers].some((other) => other.node.instance?.isOverloaded))
    return 'it does not resolve an overloaded neighbour first';
  if (remaining > 1) return 'it sees no type on its ports';
  if (senders.some(isExpressionOfOverload)) return "it types an expression by the first overload of its operand's node";
  return "it takes the inport's type from the chain's second link, not from the link before it";
}

/** Gives some ports of a node a `Pass` node as their neighbour, in a connection of its own. The compiler reads those right. */
function isolate(network: Network, node: Node, ends: readonly Endpoint[]): Advice | undefined {
  const edit = new NetworkEdit(network);
  const passes = new Map(
    ends.map((end) => [end, edit.addNode('pass', `${edit.library('Pass')}<${typeText(end.port.type)}>`)]),
  );
  for (const uses of groupBy([...inputsOf(node), ...outputsOf(node)], ({ address }) => address).values()) {
    const [use] = uses;
    const written = network.textOf(use.span);
    const [before, after] = DIRECTIONS.map((side) =>
      passes.get(uses.find(({ port }) => port.direction === side) as Endpoint),
    );
    if (!before && !after) continue;
    const own = [before, written, after].filter(Boolean).join(' -> ');
    if (!use.isLink) edit.replace(use.span, before ?? after ?? '').addConnection(own, use.edge.connection);
    else if (!after) edit.splitAt(use, before ?? '', own);
    else (before ? edit.addConnection(own, use.edge.connection) : edit).splitAt(use, before ?? own, after);
  }
  if (ends.length === 0) return undefined;
  return {
    hint: `give it a neighbour with a plain type: declare ${codeList(edit.addedNodes)}, and write ${codeList(edit.resultingConnections)}`,
    fix: edit.fix('Add a `Pass` node'),
  };
}

/** Makes the next link the end of the chain, which is where the compiler looks. */
function endChainAt(network: Network, to: Endpoint): Advice | undefined {
  if (!to.isLink) return undefined;
  const edit = new NetworkEdit(network).splitAt(to, network.textOf(to.span), network.textOf(to.span));
  return {
    hint: `split the chain after the next link: ${codeList(edit.resultingConnections)}`,
    fix: edit.fix('Split the chain'),
  };
}

function adviseOnWiring(network: Network, node: Node, { remaining }: OverloadFailure): Advice {
  const [inputs, outputs] = [inputsOf(node), outputsOf(node).filter(({ address }) => address)];
  // With no overload left, some type misled the compiler, mostly at the outport. With several, it lacks one.
  const singles = remaining.length === 0 ? [...outputs, ...inputs] : [...inputs, ...outputs];
  const tries = [...singles.map((end) => [end]), inputs, [...inputs, ...outputs]];
  const splits = remaining.length === 0 ? outputs.flatMap(receiversOf).map((to) => endChainAt(network, to)) : [];
  return firstThatWorks(...splits, ...tries.map((ends) => isolate(network, node, ends)), WRAP);
}

const WRAP: Advice = { hint: 'wrap it in a component of your own whose ports have plain types' };

function dependencyCause({ name, parent }: Instance): string {
  if (name.includes('_')) return 'it does not find an interface node with `_` in its name';
  if (parent?.parent) return 'it gives no types to the dependency of a dependency';
  return 'the interface that it fills gives it no usable types';
}

export function overloadLimits(network: Network): Report[] {
  const reports: Report[] = [];
  for (const instance of network.instances) {
    const failure = instance.overloadFailure;
    const meant = failure?.fitting.length === 1 ? failure.fitting[0] : undefined;
    if (!failure || !meant || isOverloadFaultReportedElsewhere(network, instance, failure)) continue;
    const node = instance.parent ? undefined : network.declared.get(instance.name);
    const { cause, advice } = node
      ? diagnose(network, node, meant, failure)
      : { cause: dependencyCause(instance), advice: renamingAdvice(instance) ?? WRAP };
    reports.push({
      span: instance.decl.ref,
      message: `Neva ${network.file.release.name} cannot choose an overload of ${code(meant.name)} here, because ${cause}`,
      notes: [{ message: `only ${code(signatureText(meant))} fits`, location: meant.file.locate(meant.decl.name) }],
      ...(advice ?? adviseOnWiring(network, node as Node, failure)),
    });
  }
  return reports;
}
