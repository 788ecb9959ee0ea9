// Advice on writing a dependency with or without its name.
import {
  choiceBy,
  dependencyNameOf,
  headOf,
  hostsOf,
  injectionInto,
  lookupNameOf,
  memoize,
  nameRequirementOf,
  wouldLoseGuard,
  type Component,
  type Instance,
} from '../../semantic/index.js';
import { insert, remove, safeFix } from '../../syntax/index.js';
import type { Advice, Report } from '../rule.js';
import { signatureText, writtenName } from './show.js';
import { code } from './words.js';

const wrapHint = (dependency: Instance): string =>
  `inject a component of your own, with plain port types, that holds the ${code(writtenName(dependency))} node`;

/** The name decides which nodes an overload is chosen by, so it can spoil the choice. */
function keepsOverload(dependency: Instance, name: string): boolean {
  const { owner, parent, isOverloaded } = dependency;
  if (!isOverloaded) return true;
  const lookupName = lookupNameOf(name);
  const hosts = [...hostsOf(owner, lookupName), ...(parent && !parent.parent && lookupName === name ? [parent] : [])];
  const choices = hosts.map((host) => choiceBy(dependency, host, lookupName).remaining);
  return choices.every(({ length }) => length === 1) && new Set(choices.flat()).size === 1;
}

/** Undefined if it fills no interface node. */
export function nameDependency(dependency: Instance): Advice | undefined {
  const name = dependencyNameOf(dependency);
  if (name === '') return undefined;
  if (!keepsOverload(dependency, name))
    return { hint: `${wrapHint(dependency)}, and name it ${code(name)}`, fix: undefined };
  return {
    hint: `name the dependency: ${code(`${name} ${headOf(dependency)}`)}`,
    fix: safeFix(`Name the dependency ${code(name)}`, [insert(dependency.decl.ref.start, `${name} `)]),
  };
}

function canTakeUnnamed(node: Instance): boolean {
  const needs = [...(injectionInto(node)?.needs.byName.values() ?? [])];
  const hasOnePlace = node.dependencies.length === 1 && needs.length === 1 && needs[0]?.kind === 'node';
  return hasOnePlace && !nameRequirementOf(node) && !wouldLoseGuard(node);
}

/** The other way to write a dependency: its name if it has none, and none if it has one. */
function otherNameOf(dependency: Instance): string | undefined {
  const { name, parent } = dependency;
  if (!parent || parent.parent || !injectionInto(parent)?.met.has(dependency)) return undefined;
  const other = name === '' ? dependencyNameOf(dependency) : canTakeUnnamed(parent) ? '' : undefined;
  if (other === undefined || lookupNameOf(other) !== other) return undefined;
  return choiceBy(dependency, parent, other).remaining.length === 1 ? other : undefined;
}

/** For each name, the first node of a body that is advised to use it. Two that both did would clash again. */
const firstClaimants = memoize((component: Component): ReadonlyMap<string | undefined, Instance | undefined> => {
  const troubled = component.allInstances.filter((node) => node.overloadFailure ?? node.otherChoices?.length);
  return new Map(troubled.toReversed().map((dependency) => [otherNameOf(dependency), dependency.parent]));
});

/** Where adding or removing its name leads the compiler to the right overload of a dependency on every build. */
export function renamingAdvice(dependency: Instance): Advice | undefined {
  const { owner, parent, decl } = dependency;
  const other = otherNameOf(dependency);
  if (other === undefined || !parent) return undefined;
  const hosts = [...hostsOf(owner, other), firstClaimants(owner).get(other) ?? parent];
  if (hosts.some((host) => headOf(host) !== headOf(parent))) return undefined;
  if (!decl.name) return nameDependency(dependency);
  return {
    hint: `leave out the name: ${code(`${headOf(parent)}{${headOf(dependency)}}`)}`,
    fix: safeFix('Leave out the name', [remove({ start: decl.name.start, end: decl.ref.start })]),
  };
}

/** A dependency whose overload differs from build to build. A choice that stops the build is named before others. */
export function contestedOverload(dependency: Instance): Report | undefined {
  const { otherChoices = [], owner, decl, name } = dependency;
  const choice = otherChoices.find(({ remaining }) => remaining.length !== 1) ?? otherChoices[0];
  if (!choice) return undefined;
  const { host, remaining } = choice;
  const [taken, another] = remaining;
  const given = code(writtenName(dependency));
  const outcome = !taken
    ? 'finds none, which stops the build'
    : another
      ? 'finds several, which stops the build'
      : `takes ${code(signatureText(taken))}`;
  const kind = name === '' ? 'an unnamed dependency' : `a dependency called ${code(lookupNameOf(name))}`;
  return {
    span: decl.ref,
    severity: 'warning',
    message: `on some builds the compiler chooses the overload of ${given} by the types of ${code(host.name)}, and ${outcome}`,
    notes: [
      { message: `it picks at random among the nodes that have ${kind}`, location: owner.file.locate(host.decl) },
    ],
    hint: wrapHint(dependency),
    ...renamingAdvice(dependency),
  };
}
