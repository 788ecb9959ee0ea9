// What the component of a declared node is called in the target release, and what its ports are called there.
import { libraryNameOf, migrationOf, successorOf, type LibraryEntity, type Migration } from '../releases/index.js';
import { baseName, type Direction, type Instance } from '../semantic/index.js';
import type { PortNames } from './draft.js';
import { LIBRARY_HELPERS } from './helpers.js';
import { portNamesOf, type Scope } from './scope.js';
import { renamedFields } from './types.js';

export interface Successor {
  /** Undefined if the node keeps its component as it is written. */
  readonly entity?: LibraryEntity;
  readonly ports: PortNames;
  /** The new name of a port. Undefined for a trigger that went. */
  readonly rename: (direction: Direction, name: string) => string | undefined;
  /** The literals for its new inports. */
  readonly newInports: readonly (readonly [port: string, literal: string])[];
  readonly hasNewError: boolean;
}

export function ownPortNames({ callee, bindings }: Instance): PortNames {
  const namesOn = (direction: Direction): string[] => callee?.ports(direction).map(({ name }) => name) ?? [];
  const [struct] = bindings.values();
  const hasFields = callee?.kind === 'component' && callee.hasAutoports && struct?.kind === 'record';
  return { in: hasFields ? struct.fields.map(({ name }) => name) : namesOn('in'), out: namesOn('out') };
}

export function successorFor(instance: Instance, scope: Scope): Successor {
  const old = ownPortNames(instance);
  const unchanged: Successor = { ports: old, rename: (_, name) => name, newInports: [], hasNewError: false };
  const name = instance.entity?.libraryName;
  const [argument] = instance.bindings.values();
  const entity = name && successorOf(scope.target, name, argument && baseName(argument));
  if (!entity) return unchanged;

  const fields =
    instance.entity?.traits?.operation === 'struct' && argument ? renamedFields(argument, scope) : undefined;
  const migration: Migration = { ...migrationOf(name), ...(fields && { inports: fields }) };
  const declared = portNamesOf(entity);
  const isStruct = instance.entity?.traits?.operation === 'struct';
  const ports = isStruct ? { ...declared, in: old.in.map((field) => fields?.[field] ?? field) } : declared;
  const rename: Successor['rename'] = (direction, port) => {
    const later = (direction === 'in' ? migration.inports : migration.outports)?.[port];
    return [port, later, ''].find((candidate) => candidate !== undefined && ports[direction].includes(candidate));
  };
  const isKept = (direction: Direction) => (port: string) => rename(direction, port) !== undefined;
  const hasAllPorts =
    old.in.filter((port) => port !== migration.droppedTrigger).every(isKept('in')) && old.out.every(isKept('out'));
  const newInports = Object.entries(migration.newInports ?? {}).filter(
    ([port]) => ports.in.includes(port) && !old.in.includes(port),
  );
  const lacksInput = old.in.length > 0 && old.in.length + newInports.length < ports.in.length;
  // A successor that does the job in another way is for the user to wire, as the finding's hint says.
  if (!hasAllPorts || lacksInput) return unchanged;
  return { entity, ports, rename, newInports, hasNewError: ports.out.includes('err') && !old.out.includes('err') };
}

export const isOverloaded = ({ entity }: Successor): boolean =>
  entity?.kind === 'component' && entity.overloads.length > 1;

/** The component's name and type arguments. `argument` takes the place of the only one. */
export function writeComponent(instance: Instance, successor: Successor, scope: Scope, argument?: string): string {
  const { entity } = successor;
  const { source } = scope.file;
  const { ref, typeArgs } = instance.decl;
  const helper = entity ? undefined : LIBRARY_HELPERS[instance.entity?.libraryName ?? ''];
  const isRenamed = entity && libraryNameOf(entity) !== instance.entity?.libraryName;
  const name = helper ? scope.helper(helper) : isRenamed ? scope.nameOf(entity) : source.slice(ref);

  const signatures = entity?.kind === 'component' ? entity.overloads : entity?.kind === 'interface' ? [entity] : [];
  const counts = signatures.map(({ typeParams }) => typeParams.length);
  const count = counts.includes(typeArgs.length)
    ? typeArgs.length
    : (counts[0] ?? instance.callee?.decl.typeParams.length);
  // What an omitted type argument meant is `any`.
  const args = Array.from({ length: count ?? 0 }, (_, index) => {
    const written = typeArgs[index];
    return argument ?? (written ? source.slice(written) : 'any');
  });
  return args.length > 0 ? `${name}<${args.join(', ')}>` : name;
}
