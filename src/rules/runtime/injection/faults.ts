// The ways in which a dependency can differ from its interface.
import { flowOf } from '../../../flow/index.js';
import { counterpartIn } from '../../../releases/index.js';
import {
  headOf,
  interfaceNodeOf,
  isInterface,
  isLibraryNative,
  localReferencesTo,
  promisedPorts,
  type Direction,
  type PortDefinition,
} from '../../../semantic/index.js';
import type { Advice, Report } from '../../rule.js';
import { renamePort } from '../../support/renaming/port.js';
import { qualifiedName } from '../../support/library.js';
import { showType, typeText, writtenName } from '../../support/show.js';
import { code, codeList } from '../../support/words.js';
import { counterpart, unwiredPorts, type Pairing } from './pairing.js';

type Fault = Pick<Report, 'message' | 'hint' | 'fix'>;

export function faultOf(pairing: Pairing): Fault | undefined {
  return portFault(pairing, 'in') ?? portFault(pairing, 'out') ?? typeFault(pairing) ?? undrained(pairing);
}

/** The names of the two, in backticks. */
const namesOf = ({ dependency, contract }: Pairing): [given: string, wanted: string] => [
  code(writtenName(dependency)),
  code(contract.name),
];

/** The user can change the ports of their own components only. */
function advise(pairing: Pairing, change: string): string {
  const [given, wanted] = namesOf(pairing);
  const isOwn = pairing.callee.file.package.module === pairing.dependency.owner.file.package.module;
  return isOwn ? change : `wrap ${given} in a component that has the ports of ${wanted}, and inject that`;
}

function portFault(pairing: Pairing, direction: Direction): Fault | undefined {
  const { dependency, callee, contract } = pairing;
  const side = `${direction}port`;
  const offered = callee.ports(direction);
  const promised = contract.ports(direction);
  const isTwin = (port: PortDefinition): boolean =>
    counterpart(port, offered)?.isArray === port.isArray && (port.name !== '' || offered.length === 1);
  if (promised.length === offered.length && promised.every(isTwin)) return undefined;
  const [given, wanted] = namesOf(pairing);
  const unwired = unwiredPorts(pairing, direction);

  for (const port of promised) {
    const own = counterpart(port, offered);
    const named = port.name === '' ? side : `${side} ${code(port.name)}`;
    if (!own) {
      if (direction === 'out' && unwired.length === 0 && isOptional(pairing, port)) continue;
      const message = `${given} has no ${named}, which ${wanted} requires`;
      const hint = advise(pairing, `give ${given} an ${named}`);
      return { message, hint, ...renaming(pairing, direction, port) };
    }
    if (port.name === '' && offered.length > 1 && !isInterface(dependency)) {
      const names = codeList(offered.map(({ name }) => name));
      return {
        message: `${given} has the ${side}s ${names}, and only one of them, picked by chance, is wired to ${wanted}`,
        hint: (direction === 'out' && mustHint(pairing)) || advise(pairing, `give ${given} a single ${side}`),
      };
    }
    if (own.isArray !== port.isArray) {
      return {
        message: `the ${named} is an array port in ${port.isArray ? wanted : given}, but not in ${port.isArray ? given : wanted}`,
        hint: advise(pairing, `declare it as ${code(port.isArray ? `[${own.name}]` : own.name)} in ${given}`),
      };
    }
  }

  const [extra] = unwired;
  if (!extra || (direction === 'out' && !isLibraryNative(callee))) return undefined;
  return {
    message: `the ${side} ${code(extra.name)} of ${given} is left unconnected, because ${wanted} does not have it`,
    hint: advise(pairing, `remove ${code(extra.name)} from ${given}`),
  };
}

/** A component that cannot fail needs no `err`, and none needs an outport that the host leaves unconnected. */
function isOptional({ declaration: { owner, name, parent } }: Pairing, outport: PortDefinition): boolean {
  const node = parent ? undefined : owner.network?.declared.get(name);
  return outport.name === 'err' || node?.port('out', outport.name)?.uses.length === 0;
}

/** The advice to give a missing port's name to a port that is left over, if possible to one of the right type. */
function renaming(pairing: Pairing, direction: Direction, missing: PortDefinition): Advice | undefined {
  const { dependency, callee } = pairing;
  const { file } = dependency.owner;
  const type = promisedPorts(dependency).find(({ port }) => port === missing)?.type;
  const unwired = unwiredPorts(pairing, direction);
  const spare =
    unwired.find((port) => type && file.program.subtyping.fits(port.typeWith(dependency.bindings), type)) ?? unwired[0];
  if (!spare) return undefined;
  const port = spare.name ? `${direction}port ${code(spare.name)}` : `unnamed ${direction}port`;
  const isOnlyUse = callee.file === file && localReferencesTo(callee.entity).length === 1;
  const fix = isOnlyUse ? renamePort(callee, callee.ports(direction), spare, missing.name, true) : undefined;
  return {
    hint: advise(pairing, `rename the ${port} of ${namesOf(pairing)[0]} to ${code(missing.name)}`),
    fix: fix && { ...fix, title: `Rename ${code(spare.name)} to ${code(missing.name)}`, safe: false },
  };
}

/** `errors.Must` turns a component with `res` and `err` into one with a single outport. */
function mustHint({ dependency, callee, contract }: Pairing): string | undefined {
  const must = counterpartIn(dependency.owner.file.release, 'errors.Must');
  const outports = callee.outports.map(({ name }) => name).sort();
  const types = promisedPorts(dependency).map(({ type }) => typeText(type));
  const isSimple = contract.inports.length === 1 && contract.inports[0]?.name === '' && types.length === 2;
  // An overloaded component cannot be the dependency of a dependency.
  if (
    !must ||
    !isSimple ||
    dependency.isOverloaded ||
    dependency.dependencies.length > 0 ||
    outports.join() !== 'err,res'
  )
    return undefined;
  const wrapped = `${qualifiedName(must)}<${types.join(', ')}>{handler ${headOf(dependency)}}`;
  return `inject ${code(wrapped)}, which panics on an error, or a component with one outport that handles the error`;
}

/** Unlike an unconnected outport of a node, a further outport of a dependency gets no hidden `Del`. */
function undrained(pairing: Pairing): Fault | undefined {
  const { callee } = pairing;
  const unwired = unwiredPorts(pairing, 'out');
  const network = unwired.length > 0 && callee.kind === 'component' ? callee.network : undefined;
  const flow = network && flowOf(network);
  const extra =
    flow && unwired.find(({ name }) => network.output.port('in', name)?.uses.some((use) => flow.at(use).count > 0));
  if (!extra) return undefined;
  const [given, wanted] = namesOf(pairing);
  return {
    message: `a message to the outport ${code(extra.name)} of ${given} blocks for ever, because ${wanted} does not have it`,
    hint: advise(pairing, `remove ${code(extra.name)} from ${given}, and handle those messages inside it`),
  };
}

/** Working programs inject an `int` handler into a place for `any`, so only types that exclude each other count. */
function typeFault(pairing: Pairing): Fault | undefined {
  const { dependency, callee, declaration } = pairing;
  const { parent: host, owner } = dependency;
  if (!host || interfaceNodeOf(dependency) !== declaration) return undefined;
  const { subtyping } = owner.file.program;
  for (const { direction, port, type } of promisedPorts(dependency)) {
    const own = counterpart(port, callee.ports(direction));
    const ownType = own?.typeWith(dependency.bindings);
    if (!own || !ownType || subtyping.fits(type, ownType) || subtyping.fits(ownType, type)) continue;
    const [given, wanted] = namesOf(pairing);
    const found = `the ${direction}port${own.name ? ` ${code(own.name)}` : ''} of ${given} has the type ${showType(ownType)}`;
    if (port.name === host.entity?.traits?.feedsBackTo) {
      return {
        message: `${found}, but ${code(writtenName(host))} sends it the result so far, of type ${showType(type)}`,
        hint: advise(
          pairing,
          `declare it as ${code(`${own.name} ${typeText(type)}`)}; the items go to the other inport`,
        ),
      };
    }
    return {
      message: `${found}, but ${wanted} has ${showType(type)} there`,
      hint: `inject a component that ${direction === 'in' ? 'takes' : 'sends'} ${showType(type)}, or change the type arguments`,
    };
  }
  return undefined;
}
