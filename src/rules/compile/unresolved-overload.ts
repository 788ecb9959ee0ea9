import type { Instance, Network, OverloadFailure, PortType } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { showType, signatureText } from '../support/show.js';
import { code, listOf } from '../support/words.js';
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
    hint: parent
      ? 'inject a component whose ports fit the interface'
      : `wire ${code(name)} with the ports and types of one overload`,
  };
}

export default defineRule({
  id: 'unresolved-overload',
  group: 'compile',
  severity: 'error',
  summary: 'No overload of a component fits the way a node is wired, or several do.',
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
