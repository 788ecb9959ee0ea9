// The engine and the model side by side, over the same definitions.
import {
  ANY,
  nominal,
  parseDefinitions,
  parseType,
  printType,
  Resolver,
  scopeOf,
  standardScope,
} from '../../src/typesystem/index.js';
import { DEFINITIONS, VARIABLES } from './generators.js';
import { Model } from './model.js';
import { valueOf } from './support.js';

export function worldOf(more: any[] = [], options = {}) {
  const definitions = [...valueOf(parseDefinitions(DEFINITIONS)), ...more];
  const [{ parameters }] = valueOf(parseDefinitions(VARIABLES));
  const scope = scopeOf(definitions, standardScope());
  const resolver = new Resolver(options);
  const variables = valueOf(resolver.declareVariables(parameters, scope));
  const asNominal = parameters.map(({ name, constraint = ANY }) => nominal(name, constraint));
  return {
    scope,
    resolver,
    variables,
    subtyping: resolver.subtyping,
    model: new Model([...definitions, ...asNominal], options),
    resolved: (type) => valueOf(resolver.resolve(type, scope, variables)),
  };
}

/** A resolved type as it would be written, which is how the model reads it. */
export const reparsed = (type) => valueOf(parseType(printType(type)));
