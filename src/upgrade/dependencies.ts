// Keeps each injected dependency fitting its interface, when the ports of either have changed.
import { libraryNameOf, traitsOf, type LibraryEntity } from '../releases/index.js';
import {
  DIRECTIONS,
  interfaceNodeOf,
  isInterface,
  localReferencesTo,
  type Component,
  type Direction,
  type Instance,
} from '../semantic/index.js';
import { editText, type TextEdit } from '../syntax/index.js';
import { ANY } from '../typesystem/index.js';
import { attach, connect, Draft, into, link, port } from './draft.js';
import { handleNewErrors } from './errors.js';
import { printBody } from './print.js';
import type { Scope } from './scope.js';
import { isOverloaded, ownPortNames, successorFor, writeComponent, type Successor } from './successors.js';
import { writeType } from './types.js';

/** A port of an interface, and the dependency's port that meets it. */
interface Pairing {
  readonly direction: Direction;
  /** In the target release; empty if it has no name there. */
  readonly wanted: string;
  /** In the dependency's own release. */
  readonly own: string;
}

interface Contract {
  readonly pairings: readonly Pairing[];
  readonly hasErrorPort: boolean;
}

function contractOf(dependency: Instance, scope: Scope): Contract | undefined {
  const node = interfaceNodeOf(dependency);
  if (!node?.callee || !dependency.callee || isInterface(dependency)) return undefined;
  const [before, after, own] = [ownPortNames(node), successorFor(node, scope), ownPortNames(dependency)];
  const pairings = DIRECTIONS.flatMap((direction) =>
    before[direction].flatMap((name) => {
      const [wanted, met] = [after.rename(direction, name), name || own[direction].find((other) => other !== 'err')];
      return wanted !== undefined && met !== undefined && own[direction].includes(met)
        ? { direction, wanted, own: met }
        : [];
    }),
  );
  return { pairings, hasErrorPort: after.ports.out.includes('err') };
}

/** How a component of the user's own is changed, because all it does is to meet an interface that has changed. */
export interface HandlerChange {
  readonly outport: readonly [before: string, after: string];
}

/** Undefined unless the component is private, and used only in its own file and only for such interfaces. */
export function handlerChangeOf(component: Component, scope: Scope): HandlerChange | undefined {
  const { entity, file, outports } = component;
  const [outport, other] = outports;
  if (file !== scope.file || entity.isPublic || !outport?.name || other) return undefined;
  const uses = localReferencesTo(entity).length;
  const handlers = file.networks.flatMap(({ instances }) =>
    instances.filter((instance) => instance.callee === component && instance.parent),
  );
  const wanted = handlers.map((handler) => {
    const node = interfaceNodeOf(handler);
    const hasChanged = node && successorFor(node, scope).hasNewError;
    return hasChanged ? contractOf(handler, scope)?.pairings.find(({ direction }) => direction === 'out')?.wanted : '';
  });
  const [name] = wanted;
  const isOnlyHandler = handlers.length === uses && wanted.every((each) => each === name);
  return name && isOnlyHandler ? { outport: [outport.name, name] } : undefined;
}

/** The braces after a node's component, with the comments in them. */
export function writeDependencies(host: Instance, scope: Scope): string {
  const { ref, typeArgsSpan, guard, end } = host.decl;
  const start = (typeArgsSpan ?? ref).end;
  const edits = host.dependencies.map((dependency): TextEdit => {
    const { decl } = dependency;
    const span = { start: (decl.name ?? decl.ref).start - start, end: (decl.guard?.start ?? decl.end) - start };
    return { ...span, text: writeDependency(dependency, host, scope) };
  });
  return editText(scope.file.source.text.slice(start, guard?.start ?? end), edits).trim();
}

/** The name of the interface node that a dependency fills, in the target release. */
function keyOf(dependency: Instance, host: LibraryEntity | undefined): string {
  const node = interfaceNodeOf(dependency);
  const [only, other] = host?.kind === 'component' ? (host.overloads[0]?.dependencies ?? []) : [];
  return (node && only && !other ? only.node : node?.name) ?? dependency.name;
}

function writeDependency(dependency: Instance, host: Instance, scope: Scope): string {
  const successor = successorFor(dependency, scope);
  const { entity: libraryHost } = successorFor(host, scope);
  const others = host.owner.allInstances.filter((instance) => instance.parent && instance !== dependency);

  // The compiler chooses an overload by the interface of any node that is given a dependency of the same name. A name
  // sets this one apart from those without. It reads only the library's interfaces reliably, and no type parameter.
  const isNamed = (other: Instance): boolean => other.name !== '' || isOverloaded(successorFor(other, scope));
  const hasNamesake = others.some(
    (other) => isNamed(other) && interfaceNodeOf(other)?.name === interfaceNodeOf(dependency)?.name,
  );
  const isUnreadable = !dependency.isOverloaded && (!libraryHost || host.owner.decl.typeParams.length > 0);
  const isAmbiguous = isOverloaded(successor) && (hasNamesake || isUnreadable);
  const handsDown = libraryHost && traitsOf(scope.target, libraryNameOf(libraryHost))?.handsDown;
  const needsName = dependency.name !== '' || handsDown || (isOverloaded(successor) && others.length > 0);
  const name = needsName ? keyOf(dependency, libraryHost) : '';

  const contract = contractOf(dependency, scope);
  const component = writeComponent(dependency, successor, scope) + writeDependencies(dependency, scope);
  const needsAdapter = contract && (isAmbiguous || !meets(dependency, successor, contract, scope));
  const text = needsAdapter ? adapterFor(dependency, successor, component, contract, scope) : component;
  return name ? `${name} ${text}` : text;
}

function meets(dependency: Instance, successor: Successor, contract: Contract, scope: Scope): boolean {
  const { callee } = dependency;
  if (callee?.kind === 'component' && handlerChangeOf(callee, scope)) return true;
  if (successor.newInports.length > 0 || (successor.hasNewError && !contract.hasErrorPort)) return false;
  return contract.pairings.every(({ direction, wanted, own }) =>
    ['', successor.rename(direction, own)].includes(wanted),
  );
}

/** A component around the dependency that has the ports of the interface, with plain types. */
function adapterFor(
  dependency: Instance,
  successor: Successor,
  component: string,
  contract: Contract,
  scope: Scope,
): string {
  const { callee, bindings, decl } = dependency;
  const { ports, hasNewError, newInports } = successor;
  const draft = new Draft();
  const node = draft.declare(successor.entity?.name ?? decl.ref.name.text, { component, ports, hasNewError });
  const declared: Record<Direction, string[]> = { in: [], out: [] };
  for (const { direction, wanted, own } of contract.pairings) {
    const type =
      callee
        ?.ports(direction)
        .find(({ name }) => name === own)
        ?.typeWith(bindings) ?? ANY;
    const [outer, inner] = [port(undefined, wanted || own), port(node, successor.rename(direction, own) ?? own)];
    declared[direction].push(`${outer.port} ${writeType(type, scope.file)}`);
    draft.append(direction === 'in' ? connect(outer, into(inner)) : connect(inner, into(outer)));
  }
  const trigger = draft.statements[0]?.connections[0]?.receivers ?? [];
  attach(trigger, ...newInports.map(([name, literal]) => link(literal, into(port(node, name)))));
  const passesErrors = contract.hasErrorPort && hasNewError;
  if (passesErrors) declared.out.push('err error');
  handleNewErrors(draft, scope, passesErrors);

  const text = `(${declared.in.join(', ')}) (${declared.out.join(', ')}) ${printBody(draft)}`;
  return scope.helper({ name: `${decl.ref.name.text}Handler`, key: text, declare: (name) => `def ${name}${text}` });
}
