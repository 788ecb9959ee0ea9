import {
  baseName,
  receiversOf,
  sendersOf,
  type Component,
  type Direction,
  type Instance,
  type Interface,
  type Network,
  type OverloadFailure,
  type PortType,
} from '../../semantic/index.js';
import type { Type } from '../../typesystem/index.js';
import { defineRule, firstThatWorks, type Advice, type Report } from '../rule.js';
import { showType, signatureText, writtenName } from '../support/show.js';
import { aNode, code, listOf } from '../support/words.js';
import { asFloat, converterOf, redeclared } from './types/advice.js';
import { isOverloadFaultReportedElsewhere } from './types/overloads.js';

function describePortTypes(portTypes: readonly PortType[]): string {
  const phrases = portTypes
    .filter(({ direction, type }) => direction === 'in' || type.kind !== 'any')
    .map(
      ({ direction, port, type }) =>
        `${direction === 'in' ? 'takes' : 'sends'} ${showType(type)}${port ? ` on ${code(port)}` : ''}`,
    );
  return listOf([...new Set(phrases)]);
}

/** What to change so that the overload which misses by the fewest ports fits. */
function adviseOnNearest(network: Network, instance: Instance, portTypes: readonly PortType[]): Advice {
  const { file, component } = network;
  const { name, entity } = instance;
  const [parameter] = portTypes.flatMap(({ type }) =>
    type.alias && component.ownBindings.has(type.alias.name) ? type.alias.name : [],
  );
  if (parameter) {
    const choice = `an overload is chosen once, not for each ${code(parameter)}`;
    return {
      hint: `${choice}: write a plain type in place of ${code(parameter)}, or make ${code(name)} an interface node and inject ${code(writtenName(instance))} where the type is known`,
    };
  }
  const node = network.declared.get(name);
  const misfitsOf = (overload: Component | Interface): Misfit[] =>
    portTypes.flatMap(({ direction, port, type }) => {
      const declared = overload
        .ports(direction)
        .find((other, _, all) => (port ? other.name === port : all.length === 1));
      const own = declared?.typeWith(overload.bind(instance.writtenArgs));
      if (!declared || !own) return [];
      const fits = direction === 'in' ? file.program.subtyping.fits(type, own) : file.program.subtyping.fits(own, type);
      return fits ? [] : { direction, port: declared.name, own, other: type };
    });
  const nearest = (entity?.overloads ?? [])
    .map(misfitsOf)
    .filter(({ length }) => length > 0)
    .sort((a, b) => a.length - b.length);
  const choices = nearest.filter(({ length }) => length === nearest[0]?.length).flatMap(([misfit]) => misfit ?? []);
  const [first] = choices;
  if (!first || !node) return { hint: `wire ${code(name)} with the ports and types of one overload` };
  const address = ({ port }: Misfit): string => code(`${name}:${port}`);
  const edits = choices.flatMap((misfit) => {
    const [end] = node.port(misfit.direction, misfit.port)?.uses ?? [];
    const [neighbour] = end ? (misfit.direction === 'in' ? sendersOf : receiversOf)(end) : [];
    const float = end && baseName(misfit.own) === 'float' && asFloat(network, end);
    if (float)
      return { ...float, hint: `${float.hint} for ${address(misfit)}; Neva never converts a number by itself` };
    return (neighbour && redeclared(network, neighbour, misfit.own)) ?? [];
  });
  const changes = choices.slice(0, 2).map((misfit) => {
    const { direction, own, other } = misfit;
    const converter = direction === 'in' ? converterOf(file, other, own) : converterOf(file, own, other);
    const change =
      direction === 'in'
        ? `send ${address(misfit)} a message of type ${showType(own)}`
        : `let ${address(misfit)} go to a receiver of type ${showType(own)}`;
    return converter ? `put ${aNode(converter)} ${direction === 'in' ? 'before' : 'after'} ${address(misfit)}` : change;
  });
  const untyped =
    first.direction === 'in' && first.other.kind === 'any'
      ? '; `any` fits no overload, so declare the sender with its real type'
      : '';
  return firstThatWorks(...edits, { hint: changes.join(', or ') + untyped });
}

/** A port of an overload whose type does not fit that of its neighbour. */
interface Misfit {
  readonly direction: Direction;
  readonly port: string;
  readonly own: Type;
  readonly other: Type;
}

function describe(network: Network, instance: Instance, { fitting, portTypes }: OverloadFailure): Report {
  const { decl, name, entity, parent } = instance;
  const written = code(network.textOf(decl.ref));
  const listed = fitting.length > 0 ? fitting : entity?.kind === 'component' ? entity.overloads : [];
  const notes = listed.slice(0, 6).map((overload) => ({
    message: `${fitting.length > 0 ? 'it could be' : 'there is'} ${code(signatureText(overload))}`,
    location: overload.file.locate(overload.decl.name),
  }));
  if (fitting.length > 0) {
    return {
      span: decl.ref,
      message: `several overloads of ${written} fit ${parent ? 'this dependency' : `node ${code(name)}`}`,
      notes,
      hint: parent
        ? `inject a component of your own, with plain port types, that holds the ${written} node`
        : 'give one of its ports a neighbour with a plain type, such as a `Pass<int>` node',
    };
  }
  const wiring = describePortTypes(portTypes);
  return {
    span: decl.ref,
    message: `no overload of ${written} ${wiring || `has the ports that ${code(name)} is wired by`}`,
    notes,
    ...(parent
      ? { hint: 'inject a component whose ports fit the interface' }
      : adviseOnNearest(network, instance, portTypes)),
  };
}

export default defineRule({
  id: 'unresolved-overload',
  group: 'compile',
  severity: 'error',
  summary: 'No overload of a component fits the way a node is wired, or several do.',
  fix: 'unsafe',
  *check(file) {
    for (const network of file.networks) {
      for (const instance of network.instances) {
        const failure = instance.overloadFailure;
        if (!failure || failure.fitting.length === 1 || isOverloadFaultReportedElsewhere(network, instance, failure))
          continue;
        yield describe(network, instance, failure);
      }
    }
  },
});
