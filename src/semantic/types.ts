// From types as Neva writes them to the type engine's values, and questions about the results.
import type { Location, NamedType, Span, TypeExpr, TypeParam } from '../syntax/index.js';
import {
  ANY,
  partsOf,
  unfold,
  UNKNOWN,
  type Bindings,
  type Definition,
  type Parameter,
  type ReferenceType,
  type Scope,
  type Tag,
  type Type,
} from '../typesystem/index.js';
import type { Entity, TypeEntity } from './entities.js';
import type { FileModel } from './file.js';
import { lastOfEachName, reachable } from './lists.js';
import { memoize } from './memoize.js';

/** The type parameters in scope. */
export interface ParameterNames {
  has(name: string): boolean;
}

export const NO_BINDINGS: Bindings = new Map();

/** Names are looked up while a type is converted, so a reference carries its definition as `meta`. */
export const SCOPE: Scope = {
  lookup: ({ meta }) => (meta ? { definition: meta as Definition, scope: SCOPE } : undefined),
};

export function referTo(entity: TypeEntity, args: readonly Type[], qualifier?: string): ReferenceType {
  if (qualifier === undefined) return { kind: 'reference', name: entity.name, args, meta: entity.definition };
  return { kind: 'reference', name: `${qualifier}.${entity.name}`, args, meta: entity.qualifiedDefinition };
}

/** Where a component or constant is written as a type, the compiler treats it as a new base type. */
const asBaseType = memoize((entity: Entity): ReferenceType => {
  const { name } = entity;
  const definition: Definition = { name, parameters: [], meta: entity };
  return { kind: 'reference', name, args: [], meta: definition };
});

export const isParameter = ({ ref }: NamedType, parameters: ParameterNames): boolean =>
  !ref.qualifier && parameters.has(ref.name.text);

/**
 * The engine's form of a written type. What names nothing, or has the wrong number of arguments, is unknown.
 * Records, unions, fields and tags have their location as `meta`.
 */
export function convertType(file: FileModel, expr: TypeExpr, parameters: ParameterNames): Type {
  const convert = (part: TypeExpr): Type => convertType(file, part, parameters);
  const at = (span: Span): Location | undefined => file.locate(span);
  switch (expr.kind) {
    case 'named': {
      if (isParameter(expr, parameters)) {
        return expr.args.length > 0 ? UNKNOWN : { kind: 'reference', name: expr.ref.name.text, args: [] };
      }
      const entity = file.lookUp(expr.ref);
      if (entity.kind === 'unresolved') return UNKNOWN;
      if (entity.kind !== 'type') return expr.args.length > 0 ? UNKNOWN : asBaseType(entity);
      if (entity.decl.typeParams.length !== expr.args.length) return UNKNOWN;
      return entity.libraryName === 'any' ? ANY : referTo(entity, expr.args.map(convert), expr.ref.qualifier?.text);
    }
    case 'struct': {
      const fields = expr.fields.map(({ name, type }) => ({ name: name.text, type: convert(type), meta: at(type) }));
      return { kind: 'record', fields: lastOfEachName(fields), meta: at(expr) };
    }
    case 'tagged-union': {
      const tags = expr.tags.map((tag) => ({
        name: tag.name.text,
        payload: tag.type && convert(tag.type),
        meta: at(tag),
      }));
      return { kind: 'tagged-union', tags: lastOfEachName(tags), meta: at(expr) };
    }
    case 'enum':
      return { kind: 'enum', members: [...new Set(expr.members.map(({ text }) => text))], meta: at(expr) };
    case 'bar-union':
      return { kind: 'union', members: expr.members.map(convert), meta: at(expr) };
  }
}

/** A constraint sees only the parameters before it. */
export function convertParameters(file: FileModel, typeParams: readonly TypeParam[]): Parameter[] {
  const earlier = new Set<string>();
  return typeParams.map(({ name, constraint }) => {
    const parameter = { name: name.text, constraint: constraint && convertType(file, constraint, earlier) };
    earlier.add(name.text);
    return parameter;
  });
}

const SCALARS = ['bool', 'int', 'float', 'string'] as const;
const RECURSIVE_CONTAINERS = new Set(['list', 'dict', 'maybe']);

export function defineType(entity: TypeEntity): Definition {
  const { file, decl, libraryName } = entity;
  // Converted on first use: a type may name itself, and a long line of aliases must not become a deep recursion.
  let parameters: Parameter[] | undefined;
  let body: Type | undefined;
  return {
    name: entity.name,
    get parameters() {
      return (parameters ??= convertParameters(file, decl.typeParams));
    },
    get body() {
      if (!decl.body) return libraryName === undefined ? UNKNOWN : undefined;
      return (body ??= convertType(file, decl.body, new Set(decl.typeParams.map(({ name }) => name.text))));
    },
    permitsRecursion: RECURSIVE_CONTAINERS.has(libraryName ?? ''),
    scalar: SCALARS.find((name) => name === libraryName),
    meta: entity,
  };
}

/** Unknown if it does not resolve; the rules on declarations say why. */
export function resolve(file: FileModel, type: Type, bindings: Bindings = NO_BINDINGS): Type {
  const result = file.program.resolver.resolve(type, SCOPE, bindings);
  return result.ok ? result.value : UNKNOWN;
}

export function resolveWritten(file: FileModel, expr: TypeExpr, bindings: Bindings = NO_BINDINGS): Type {
  if (expr.kind === 'named' && expr.args.length === 0 && !expr.ref.qualifier) {
    const bound = bindings.get(expr.ref.name.text);
    if (bound) return bound;
    const entity = file.lookUp(expr.ref);
    if (entity.kind === 'type') return entity.resolve();
  }
  return resolve(file, convertType(file, expr, bindings), bindings);
}

export const entityOf = (definition: Definition): Entity => definition.meta as Entity;

/** `int`, `list` and so on, if the resolved type is a base type. */
export function baseName(type: Type): string | undefined {
  const unfolded = unfold(type);
  return unfolded.kind === 'instance' ? entityOf(unfolded.definition).name : undefined;
}

export function fieldType(type: Type, name: string): Type | undefined {
  const unfolded = unfold(type);
  if (unfolded.kind === 'unknown') return unfolded;
  return unfolded.kind === 'record' ? unfolded.fields.find((field) => field.name === name)?.type : undefined;
}

/** The types directly inside a written type. */
export function writtenPartsOf(expr: TypeExpr): readonly TypeExpr[] {
  switch (expr.kind) {
    case 'named':
      return expr.args;
    case 'struct':
      return expr.fields.map(({ type }) => type);
    case 'tagged-union':
      return expr.tags.flatMap(({ type }) => type ?? []);
    case 'bar-union':
      return expr.members;
    case 'enum':
      return [];
  }
}

/** A written type and every type inside it. */
export const typesIn = (expr: TypeExpr): TypeExpr[] => [...reachable([expr], writtenPartsOf)];

export const namesIn = (expr: TypeExpr): NamedType[] =>
  expr.kind === 'named' && expr.args.length === 0 ? [expr] : typesIn(expr).filter((type) => type.kind === 'named');

/** The tags of a union or the members of an enum. Undefined for any other type. */
export function tagNamesOf(type: Type): readonly string[] | undefined {
  const shape = unfold(type);
  if (shape.kind === 'enum') return shape.members;
  return shape.kind === 'tagged-union' ? shape.tags.map(({ name }) => name) : undefined;
}

export function tagOf(type: Type, name: string): Tag | undefined {
  const union = unfold(type);
  return union.kind === 'tagged-union' ? union.tags.find((tag) => tag.name === name) : undefined;
}

/** Whether some part of a type is unknown, because of a fault that is reported elsewhere. */
export const hasUnknownPart = (type: Type): boolean =>
  [...reachable([type], partsOf)].some(({ kind }) => kind === 'unknown');
