import { libraryEntity } from '../../releases/index.js';
import { isInProgram, memoize, type Component, type Instance, type Network } from '../../semantic/index.js';
import { replace, unsafeFix, type Fix, type Span } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { CycleFinder, firstInSource } from '../support/cycles.js';
import { referenceTo } from '../support/imports.js';
import { errorIf } from '../support/severity.js';
import { code, codeList } from '../support/words.js';

const namesItsOwner = ({ decl: { ref }, owner }: Instance): boolean => !ref.qualifier && ref.name.text === owner.name;

const isUserCode = ({ entity }: Instance): boolean => entity?.file.package.module !== undefined;

function calleesOf({ network, file }: Component): Component[] {
  const callees: Component[] = [];
  for (const instance of network?.instances ?? []) {
    const { callee } = instance;
    const isRefused = namesItsOwner(instance) && file.release.has('refusesSelfReference');
    if (callee?.kind === 'component' && isUserCode(instance) && !isRefused) callees.push(callee);
  }
  return callees;
}

const cycles = new CycleFinder(calleesOf);
const firstOf = memoize(firstInSource<Component>);

function hintFor({ component: { name }, file }: Network): string {
  if (!libraryEntity(file.release, name))
    return 'a network is fixed when it is built; to repeat work, wire an outport back to an inport, or use a stream';
  return `for the builtin component, write ${code(`builtin.${name}`)} and import \`builtin\`, or rename this one`;
}

function builtinFix({ component: { name }, file }: Network, ref: Span): Fix | undefined {
  const { text, imports } = referenceTo(file, 'builtin', name);
  return libraryEntity(file.release, name) && unsafeFix(`Write ${code(text)}`, [...imports, replace(ref, text)]);
}

function* cyclesIn(network: Network): Generator<Report> {
  const { component, file, instances } = network;
  if (file.release.has('refusesSelfReference')) {
    for (const { decl } of instances.filter(namesItsOwner))
      yield {
        span: decl.ref,
        message: `${code(component.name)} cannot be a node of itself`,
        hint: hintFor(network),
        fix: builtinFix(network, decl.ref),
      };
  }
  const cycle = cycles.cycleThrough(component);
  if (!cycle || firstOf(cycle) !== component) return;
  const members = new Set<unknown>(cycle);
  const others = cycle.filter((other) => other !== component);
  yield {
    span: instances.find(({ callee }) => members.has(callee))?.decl.ref ?? component.decl.name,
    message: `${code(component.name)} contains itself${others.length > 0 ? `, through ${codeList(others.map((other) => other.name))}` : ''}`,
    notes: [
      ...others.slice(0, 5).map((other) => ({
        message: `${code(other.name)} is part of the cycle`,
        location: other.file.locate(other.decl.name),
      })),
      { message: 'the build of a program that uses it never ends' },
    ],
    hint: hintFor(network),
    severity: errorIf(isInProgram(component)),
  };
}

export default defineRule({
  id: 'component-cycle',
  group: 'compile',
  severity: 'error',
  summary: 'A component contains itself, directly or through others.',
  fix: 'unsafe',
  *check(file) {
    for (const network of file.networks) if (network.instances.some(isUserCode)) yield* cyclesIn(network);
  },
});
