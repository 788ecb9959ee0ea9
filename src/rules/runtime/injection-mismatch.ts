import { flowOf } from '../../flow/index.js';
import {
  DIRECTIONS,
  injectionsIn,
  interfaceNodeOf,
  isInterface,
  isLibraryNative,
  promisedPorts,
  type Component,
  type Direction,
  type Instance,
  type Interface,
  type Need,
  type PortDefinition,
} from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { severityAtLaunch } from '../support/severity.js';
import { showType, signatureText, writtenName } from '../support/show.js';
import { code, codeList } from '../support/words.js';

export default defineRule({
  id: 'injection-mismatch',
  group: 'runtime',
  severity: 'error',
  summary: 'An injected component does not have the ports that its interface promises.',
  *check(file) {
    for (const { met } of injectionsIn(file)) {
      for (const [dependency, need] of met) {
        const report = compare(dependency, need);
        if (report) yield report;
      }
    }
  },
});

type Signature = Component | Interface;

/** A dependency beside its interface. */
interface Pairing {
  readonly dependency: Instance;
  readonly callee: Signature;
  readonly contract: Signature;
  /** The names of the two, in backticks. */
  readonly given: string;
  readonly wanted: string;
}

interface Fault {
  readonly message: string;
  readonly hint: string;
}

function compare(dependency: Instance, { declaration, kind }: Need): Report | undefined {
  const { callee, owner } = dependency;
  const contract = declaration.callee;
  if (!callee || !contract || (callee.kind === 'component' && callee.hasAutoports)) return undefined;
  const pairing = { dependency, callee, contract, given: code(writtenName(dependency)), wanted: code(contract.name) };
  const fault = portFault(pairing, 'in') ?? portFault(pairing, 'out') ?? typeFault(pairing, declaration);
  // The ports of a component with a fault of its own may be about to change.
  if (!fault || (callee.kind === 'component' && callee.network && !flowOf(callee.network))) return undefined;
  const crashes = kind === 'node' && DIRECTIONS.some((direction) => failsToStart(pairing, direction));
  return {
    ...fault,
    span: dependency.decl.ref,
    severity: crashes ? severityAtLaunch(owner, dependency) : 'warning',
    notes: [
      {
        message: `the interface is ${code(signatureText(contract))}`,
        location: contract.file.locate(contract.decl.name),
      },
    ],
  };
}

/** The dependency's port that a port of the interface leads to. An unnamed one takes whichever there is. */
function counterpart(port: PortDefinition, offered: readonly PortDefinition[]): PortDefinition | undefined {
  return port.name === '' ? offered[0] : offered.find(({ name }) => name === port.name);
}

function unwiredPorts({ callee, contract }: Pairing, direction: Direction): PortDefinition[] {
  const offered = callee.ports(direction);
  const wired = new Set(contract.ports(direction).map((port) => counterpart(port, offered)));
  return offered.filter((port) => !wired.has(port));
}

function failsToStart(pairing: Pairing, direction: Direction): boolean {
  const { callee, contract } = pairing;
  const promised = contract.ports(direction);
  const isLeftToChance = promised.length > 1 && promised.some(({ name }) => name === '');
  return isLibraryNative(callee) && !isLeftToChance && unwiredPorts(pairing, direction).length > 0;
}

/** The user can change the ports of their own components only. */
function advise({ dependency, callee, given, wanted }: Pairing, change: string): string {
  const isOwn = callee.file.package.module === dependency.owner.file.package.module;
  return isOwn ? change : `wrap ${given} in a component that has the ports of ${wanted}, and inject that`;
}

function portFault(pairing: Pairing, direction: Direction): Fault | undefined {
  const { dependency, callee, contract, given, wanted } = pairing;
  const side = `${direction}port`;
  const offered = callee.ports(direction);
  const promised = contract.ports(direction);
  const isTwin = (port: PortDefinition): boolean =>
    counterpart(port, offered)?.isArray === port.isArray && (port.name !== '' || offered.length === 1);
  if (promised.length === offered.length && promised.every(isTwin)) return undefined;
  const unwired = unwiredPorts(pairing, direction);
  const fault = (message: string, change: string): Fault => ({ message, hint: advise(pairing, change) });

  for (const port of promised) {
    const own = counterpart(port, offered);
    const named = port.name === '' ? side : `${side} ${code(port.name)}`;
    if (!own) {
      const spare = unwired[0]?.name;
      const change =
        spare === undefined
          ? `give ${given} an ${named}`
          : `rename the ${spare ? `${side} ${code(spare)}` : `unnamed ${side}`} of ${given} to ${code(port.name)}`;
      return fault(`${given} has no ${named}, which ${wanted} requires`, change);
    }
    if (port.name === '' && offered.length > 1 && !isInterface(dependency)) {
      const names = offered.map(({ name }) => name);
      return fault(
        `${given} has the ${side}s ${codeList(names)}, and only one of them, picked by chance, is wired to ${wanted}`,
        `give ${given} a single ${side}`,
      );
    }
    if (own.isArray !== port.isArray) {
      return fault(
        `the ${named} is an array port in ${port.isArray ? wanted : given}, but not in ${port.isArray ? given : wanted}`,
        `declare it as ${code(port.isArray ? `[${own.name}]` : own.name)} in ${given}`,
      );
    }
  }

  // A component that is written in Neva may leave a further outport silent.
  const [extra] = unwired;
  if (!extra || (direction === 'out' && !isLibraryNative(callee))) return undefined;
  return fault(
    `the ${side} ${code(extra.name)} of ${given} is left unconnected, because ${wanted} does not have it`,
    `remove ${code(extra.name)} from ${given}`,
  );
}

/** Working programs inject an `int` handler into a place for `any`, so only types that exclude each other count. */
function typeFault(pairing: Pairing, declaration: Instance): Fault | undefined {
  const { dependency, callee, given, wanted } = pairing;
  if (interfaceNodeOf(dependency) !== declaration) return undefined;
  const { subtyping } = dependency.owner.file.program;
  for (const { direction, port, type } of promisedPorts(dependency)) {
    const own = counterpart(port, callee.ports(direction));
    const ownType = own?.typeWith(dependency.bindings);
    if (!own || !ownType || subtyping.fits(type, ownType) || subtyping.fits(ownType, type)) continue;
    const named = `${direction}port${own.name ? ` ${code(own.name)}` : ''}`;
    return {
      message: `the ${named} of ${given} has the type ${showType(ownType)}, but ${wanted} has ${showType(type)} there`,
      hint: `inject a component that ${direction === 'in' ? 'takes' : 'sends'} ${showType(type)}, or change the type arguments`,
    };
  }
  return undefined;
}
