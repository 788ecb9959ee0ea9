// A user's `#extern` gives a function of the runtime another signature. It then behaves like the library's component.
import { componentRunBy } from '../../releases/index.js';
import { directiveOf, DIRECTIONS, type Component, type Direction } from '../../semantic/index.js';
import type { Socket, Sockets } from './circuit.js';
import { socketNamed } from './ports.js';

const portNames = (component: Component, direction: Direction): string =>
  component
    .ports(direction)
    .map(({ name, isArray }) => (isArray ? `[${name}]` : name))
    .sort()
    .join();

/** The library component with the same function and the same ports. The runtime finds a port by its name. */
export function libraryTwinOf(own: Component): Component | undefined {
  const { program, release } = own.file;
  const [runtimeFunction, ...others] = directiveOf(own.decl, 'extern')?.args.flat() ?? [];
  const libraryName = runtimeFunction && others.length === 0 && componentRunBy(release, runtimeFunction.text);
  if (!libraryName) return undefined;
  const [name, path = 'builtin'] = libraryName.split('.').reverse();
  const entity = program.libraryPackage(path)?.get(name as string);
  if (entity?.kind !== 'component') return undefined;
  return entity.overloads.find((twin) => DIRECTIONS.every((side) => portNames(twin, side) === portNames(own, side)));
}

/** A behaviour takes the ports in the order in which the library declares them. */
export function inOrderOf(twin: Component, sockets: Sockets): Sockets {
  const sorted = (side: Direction): Socket[] =>
    twin.ports(side).flatMap(({ name }) => socketNamed(sockets[side], name) ?? []);
  return { in: sorted('in'), out: sorted('out') };
}
