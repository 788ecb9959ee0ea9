import { flowOf } from '../../flow/index.js';
import {
  concatMap,
  DIRECTIONS,
  injectionsIn,
  isLibraryNative,
  type Direction,
  type Instance,
  type Need,
} from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { contestedOverload } from '../support/dependencies.js';
import { severityAtLaunch } from '../support/severity.js';
import { signatureText } from '../support/show.js';
import { code } from '../support/words.js';
import { withSimulated } from './causes/index.js';
import { faultOf } from './injection/faults.js';
import { unwiredPorts, type Pairing } from './injection/pairing.js';

export default defineRule({
  id: 'injection-mismatch',
  group: 'runtime',
  severity: 'error',
  summary: 'An injected component does not have the ports that its interface promises.',
  fix: 'safe',
  check(file) {
    const reports = concatMap(injectionsIn(file), ({ met }) =>
      [...met].flatMap(([dependency, need]) => compare(dependency, need) ?? wrongOverload(dependency) ?? []),
    );
    return withSimulated(file, 'injection-mismatch', reports);
  },
});

function compare(dependency: Instance, { declaration }: Need): Report | undefined {
  const { callee, owner } = dependency;
  const contract = declaration.callee;
  if (!callee || !contract || (callee.kind === 'component' && callee.hasAutoports)) return undefined;
  const pairing = { dependency, callee, declaration, contract };
  const fault = faultOf(pairing);
  // The ports of a component with a fault of its own may be about to change.
  if (!fault || (callee.kind === 'component' && callee.network && !flowOf(callee.network))) return undefined;
  const cannotStart = DIRECTIONS.some((direction) => failsToStart(pairing, direction)) || hasLooseWire(pairing);
  return {
    ...fault,
    span: dependency.decl.ref,
    severity: cannotStart ? severityAtLaunch(owner, dependency) : 'warning',
    notes: [
      {
        message: `the interface is ${code(signatureText(contract))}`,
        location: contract.file.locate(contract.decl.name),
      },
    ],
  };
}

/** Where some builds are refused too, that is a `compiler-limit`. */
function wrongOverload(dependency: Instance): Report | undefined {
  const isNeverRefused = dependency.otherChoices?.every(({ remaining }) => remaining.length === 1);
  return isNeverRefused ? contestedOverload(dependency) : undefined;
}

/** A native component looks for each of its ports when the program is launched. */
function failsToStart(pairing: Pairing, direction: Direction): boolean {
  const { callee, contract } = pairing;
  const promised = contract.ports(direction);
  const isLeftToChance = promised.length > 1 && promised.some(({ name }) => name === '');
  return isLibraryNative(callee) && !isLeftToChance && unwiredPorts(pairing, direction).length > 0;
}

/** A connection between two unwired ports, with no process on it, becomes a variable that Go refuses as unused. */
function hasLooseWire({ callee, contract }: Pairing): boolean {
  const isLoose = (direction: Direction, port: { name: string }): boolean =>
    contract.ports(direction).every(({ name }) => name !== '' && name !== port.name);
  if (callee.entity.traits?.isWire)
    return DIRECTIONS.every((direction) => callee.ports(direction).every((port) => isLoose(direction, port)));
  const network = callee.kind === 'component' ? callee.network : undefined;
  return (network?.edges ?? []).some(
    ({ from, to }) => from.node.isOwn && to.node.isOwn && isLoose('in', from.port) && isLoose('out', to.port),
  );
}
