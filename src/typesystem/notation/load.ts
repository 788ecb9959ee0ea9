import { ref, scopeOf, UNKNOWN } from '../builders.js';
import type { ResolveError } from '../resolution/errors.js';
import { Resolver } from '../resolution/resolver.js';
import { standardScope } from '../standard.js';
import type { Definition, Result, Scope, Type } from '../types.js';
import { firstFaultOf, repeats, type ValidationError } from '../validate.js';
import { parseDefinitions, parseType } from './parse.js';
import type { NotationError } from './scanner.js';

export interface LoadOptions {
  /** The names that the text may use; the standard scope by default. */
  readonly scope?: Scope | undefined;
  readonly resolver?: Resolver | undefined;
  /** A name for the text, which the spans repeat. */
  readonly source?: string | undefined;
}

/** `meta` says where; it is a `Span` unless the fault lies in a definition that was not parsed from text. */
export type LoadError = (NotationError | ValidationError | ResolveError) & { readonly meta: unknown };

/** Parses, validates and resolves a type. */
export function loadType(text: string, options: LoadOptions = {}): Result<Type, LoadError> {
  const { scope = standardScope(), resolver = new Resolver(), source } = options;
  const parsed = parseType(text, source);
  if (!parsed.ok) return parsed;
  const malformed = firstFaultOf(parsed.value);
  if (malformed) return { ok: false, error: malformed };
  const resolved = resolver.resolve(parsed.value, scope);
  return resolved.ok ? resolved : { ok: false, error: located(resolved.error, parsed.value.meta) };
}

/** Parses definitions, checks each one whether or not it is used, and returns a scope that adds them. */
export function loadDefinitions(text: string, options: LoadOptions = {}): Result<Scope, LoadError> {
  const { scope: parent = standardScope(), resolver = new Resolver(), source } = options;
  const parsed = parseDefinitions(text, source);
  if (!parsed.ok) return parsed;
  const definitions = parsed.value;
  const malformed = repeats('definition', definitions)[0] ?? definitions.map(firstFaultOf).find(Boolean);
  if (malformed) return { ok: false, error: malformed };

  const scope = scopeOf(definitions, parent);
  for (const definition of definitions) {
    const error = faultInside(definition, scope, resolver);
    if (error) return { ok: false, error: located(error, definition.meta) };
  }
  return { ok: true, value: scope };
}

/** Unknown arguments fit every constraint, so only what would fail with any arguments is found. */
function faultInside({ name, parameters }: Definition, scope: Scope, resolver: Resolver): ResolveError | undefined {
  const resolved = resolver.resolve(ref(name, ...parameters.map(() => UNKNOWN)), scope);
  return resolved.ok ? undefined : resolved.error;
}

function located(error: ResolveError, fallback: unknown): LoadError {
  return { ...error, meta: error.reference?.meta ?? fallback };
}
