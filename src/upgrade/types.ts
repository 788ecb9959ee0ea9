// The types that new nodes need, written so that they mean the same in the file that gets the node.
import { LIBRARY, libraryEntity, libraryNameOf, migrationOf } from '../releases/index.js';
import {
  baseName,
  offersTo,
  resolveWritten,
  streamItemOf,
  type Endpoint,
  type FileModel,
  type Network,
} from '../semantic/index.js';
import { parseType } from '../syntax/index.js';
import { ANY, unfold, type Type } from '../typesystem/index.js';
import type { Scope } from './scope.js';

/** The narrowest of some types that all of them fit. */
function commonType(types: readonly Type[], { program: { subtyping } }: FileModel): Type {
  return types.find((wide) => types.every((type) => subtyping.fits(type, wide))) ?? ANY;
}

/** The type of all that some receivers are sent. */
export function typeAt(network: Network, ...ends: (Endpoint | undefined)[]): Type {
  const offers = ends.flatMap((to) => offersTo(network, to));
  return commonType(
    offers.map(({ type }) => type),
    network.file,
  );
}

/** Whether the type, or one at any depth inside it, passes a test. */
export function holds(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === 'instance') return type.args.some((arg) => holds(arg, test));
  if (type.kind === 'record') return type.fields.some((field) => holds(field.type, test));
  return type.kind === 'tagged-union' && type.tags.some(({ payload }) => payload && holds(payload, test));
}

/** As a node's type argument, such a type stops fitting itself from 0.35 on. `error` is one. */
export const recursThroughMaybe = (type: Type): boolean =>
  holds(type, (part) => baseName(part) === 'maybe' && holds(part, ({ kind }) => kind === 'recursive'));

/** An alias is named as in the file that used it, so here it may need a qualifier, or be out of reach. */
function writeAlias(type: Type, file: FileModel): string | undefined {
  if (!type.alias) return undefined;
  const { subtyping } = file.program;
  const name = type.alias.name.replace(/^.*\./, '') + writeArguments(type.alias.args, file);
  return [name, ...[...file.imports.keys()].map((qualifier) => `${qualifier}.${name}`)].find((text) => {
    const written = parseType(text);
    const meant = written && resolveWritten(file, written);
    return meant && meant.kind !== 'unknown' && subtyping.fits(meant, type) && subtyping.fits(type, meant);
  });
}

const writeArguments = (args: readonly Type[], file: FileModel): string =>
  args.length > 0 ? `<${args.map((arg) => writeType(arg, file)).join(', ')}>` : '';

/** By its name where the file can name it, and otherwise by its structure. */
export function writeType(type: Type, file: FileModel): string {
  const alias = writeAlias(type, file);
  if (alias) return alias;
  const item = streamItemOf(type, file);
  if (item) return `stream${writeArguments([item], file)}`;
  const block = (members: readonly string[]): string => `{\n${members.join('\n')}\n}`;
  switch (type.kind) {
    case 'instance':
      return baseName(type) + writeArguments(type.args, file);
    case 'record':
      // The library's signals were empty structs, and are now of any type.
      if (type.fields.length === 0 && type.meta === undefined) return 'any';
      return `struct ${block(type.fields.map((field) => `${field.name} ${writeType(field.type, file)}`))}`;
    case 'enum':
      return `union ${block(type.members)}`;
    case 'tagged-union':
      return `union ${block(type.tags.map(({ name, payload }) => `${name} ${payload ? writeType(payload, file) : ''}`))}`;
    default:
      return 'any';
  }
}

export const writeTypeArgument = (type: Type, file: FileModel): string =>
  recursThroughMaybe(type) ? 'any' : writeType(type, file);

/** The library's name for a struct that it declares, also behind the user's aliases: `streams.ZipResult`. */
export function libraryStructOf(type: Type, file: FileModel): string | undefined {
  const struct = unfold(type);
  // Only the user's own structs have a location.
  if (struct.kind !== 'record' || struct.meta !== undefined) return undefined;
  let name = type.alias?.name;
  let home = file;
  for (let hops = 0; name !== undefined && hops < MAX_ALIASES; hops++) {
    const written = parseType(name);
    const entity = written?.kind === 'named' ? home.lookUp(written.ref) : undefined;
    if (entity?.kind !== 'type') return libraryNameFor(name, file);
    if (entity.libraryName) return entity.libraryName;
    const { body } = entity.decl;
    home = entity.file;
    name = body?.kind === 'named' ? home.source.slice(body.ref) : undefined;
  }
  return undefined;
}

const MAX_ALIASES = 16;

/** In a library signature, a type of the same package has no qualifier. */
const libraryNameFor = (name: string, { release }: FileModel): string | undefined =>
  LIBRARY.filter((row) => row.kind === 'type' && row.name === name && release.isIn(row.releases)).map(libraryNameOf)[0];

/** The later names of a struct's fields, where the target has renamed them. */
export function renamedFields(type: Type, { file, target }: Scope): Readonly<Record<string, string>> | undefined {
  const name = libraryStructOf(type, file);
  const hasChanged = name && libraryEntity(file.release, name) !== libraryEntity(target, name);
  return hasChanged ? migrationOf(name).fields : undefined;
}
