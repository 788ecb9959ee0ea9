import { ANY, func, tuple } from '../builders.js';
import { asLimitError } from '../limits.js';
import type { ResolveError } from '../resolution/errors.js';
import { Resolver } from '../resolution/resolver.js';
import { standardScope } from '../standard.js';
import { intersectionOf, partsOf, unionOf } from '../structure.js';
import type { Mismatch } from '../subtyping/mismatch.js';
import type { Bindings, Parameter, Result, Scope, Type, VariableType } from '../types.js';
import { BoundCollector } from './bounds.js';
import { tidied } from './cases.js';

export interface InferOptions {
  /** Where the parameters and the expected types are read; the standard scope by default. */
  readonly scope?: Scope | undefined;
  readonly resolver?: Resolver | undefined;
  /** For the parameters of the generics around this one. */
  readonly bindings?: Bindings | undefined;
}

/** `mismatch` is that of a call with the best type arguments that were found. */
export type InferError = ResolveError | { readonly kind: 'mismatch'; readonly mismatch: Mismatch };

/**
 * Type arguments for the call of a generic function: the least with which each resolved type of `actual` fits the
 * written one of `expected`. They are checked against the constraints and the call, so what is returned is right.
 */
export function inferArguments(
  parameters: readonly Parameter[],
  expected: readonly Type[],
  actual: readonly Type[],
  options: InferOptions = {},
): Result<Bindings, InferError> {
  const { scope = standardScope(), resolver = new Resolver(), bindings: outer } = options;
  let guessed: Result<Type[], ResolveError>;
  try {
    guessed = guessArguments(parameters, tuple(...expected), actual, { scope, resolver, bindings: outer });
  } catch (thrown) {
    return { ok: false, error: asLimitError(thrown) };
  }
  if (!guessed.ok) return guessed;

  const bound = resolver.bind(parameters, guessed.value, scope, outer);
  if (!bound.ok) return bound;
  const signature = resolver.resolve(func(expected, ANY), scope, bound.value);
  if (!signature.ok) return signature;
  const mismatch = resolver.subtyping.check(signature.value, func(actual, ANY));
  if (!mismatch) return bound;
  return { ok: false, error: mismatch.reason.kind === 'limit' ? mismatch.reason : { kind: 'mismatch', mismatch } };
}

function guessArguments(
  parameters: readonly Parameter[],
  expected: Type,
  actual: readonly Type[],
  { scope, resolver, bindings: outer }: { scope: Scope; resolver: Resolver; bindings: Bindings | undefined },
): Result<Type[], ResolveError> {
  const declared = resolver.declareVariables(parameters, scope, outer);
  if (!declared.ok) return declared;
  const pattern = resolver.resolve(expected, scope, declared.value);
  if (!pattern.ok) return pattern;
  const variables = parameters.map(({ name }) => declared.value.get(name) as VariableType);

  const collector = new BoundCollector(variables, resolver.subtyping);
  collector.collect(partsOf(pattern.value), actual);
  // In `<A, B list<A>>`, what `B` must hold says what `A` must.
  for (const variable of variables.toReversed()) {
    const { lower } = collector.boundsOf(variable);
    if (lower.length > 0) collector.collect([variable.constraint], [unionOf(lower)]);
  }

  const bindings = new Map(outer);
  const args: Type[] = [];
  for (const [index, variable] of variables.entries()) {
    const { lower, upper } = collector.boundsOf(variable);
    const constraint = resolver.resolve(parameters[index]?.constraint ?? ANY, scope, bindings);
    if (!constraint.ok) return constraint;
    const solution = lower.length > 0 ? unionOf(lower) : intersectionOf([...upper, constraint.value]);
    const argument = tidied(solution, resolver.subtyping);
    args.push(argument);
    bindings.set(variable.parameter.name, argument);
  }
  return { ok: true, value: args };
}
