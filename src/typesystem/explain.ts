import type { InferError } from './checking/infer.js';
import { LIMITS, type Limit } from './limits.js';
import { printLabel, printType } from './notation/print.js';
import type { NotationError } from './notation/scanner.js';
import { partsOf } from './structure.js';
import type { Mismatch, Step } from './subtyping/mismatch.js';
import type { Type } from './types.js';
import type { ValidationError } from './validate.js';

const STEPS_AT_EACH_END = 6;

function quote(type: Type): string {
  return `\`${printType(type, { aliases: true, maxLength: 80 })}\``;
}

function label(name: string): string {
  return `\`${printLabel(name)}\``;
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** One line, such as "field `user`, field `age`: `string` is not `int`". */
export function explainMismatch(mismatch: Mismatch): string {
  const words = explainAt(mismatch.path, mismatch);
  // In a recursive type each closest member has a closest member of its own, so their paths are told as one.
  const path: Step[] = [];
  let innermost = mismatch;
  while (innermost.reason.kind === 'no-member' && innermost.reason.closest) {
    innermost = innermost.reason.closest;
    path.push(...innermost.path);
  }
  return innermost === mismatch ? words : `${words}; against the closest, ${explainAt(path, innermost)}`;
}

function explainAt(path: readonly Step[], mismatch: Mismatch): string {
  const steps = path.map(explainStep);
  const hidden = steps.length - 2 * STEPS_AT_EACH_END;
  if (hidden > 1) steps.splice(STEPS_AT_EACH_END, hidden, `${hidden} more steps`);
  return steps.length > 0 ? `${steps.join(', ')}: ${explainReason(mismatch)}` : explainReason(mismatch);
}

function explainStep(step: Step): string {
  switch (step.kind) {
    case 'field':
    case 'tag':
      return `${step.kind} ${label(step.name)}`;
    case 'argument': {
      const { name, parameters } = step.definition;
      const variance = parameters[step.index]?.variance ?? 'out';
      const adjective = { out: '', in: 'contravariant ', inout: 'invariant ' }[variance];
      return `${adjective}argument ${parameters.length > 1 ? `${step.index + 1} ` : ''}of \`${name}\``;
    }
    case 'element':
    case 'result':
      return step.kind;
    case 'member':
    case 'item':
    case 'parameter':
      return `${step.kind} ${step.index + 1}`;
  }
}

function explainReason(mismatch: Mismatch): string {
  const { reason } = mismatch;
  const [sub, sup] = [quote(mismatch.sub), quote(mismatch.sup)];
  switch (reason.kind) {
    case 'different':
      if (mismatch.sub.kind === 'reference') return `${sub} must be resolved before it is compared`;
      if (mismatch.sup.kind === 'reference') return `${sup} must be resolved before it is compared`;
      if (mismatch.sup.kind === 'variable')
        return `${sub} is not ${sup}, which may stand for any type that fits ${quote(mismatch.sup.constraint)}`;
      return mismatch.sup.kind === 'nominal' ? `${sub} is not the nominal type ${sup}` : `${sub} is not ${sup}`;
    case 'missing-field':
      return `${sub} lacks the field ${label(reason.field.name)} of ${sup}`;
    case 'optional-field':
      return `${sub} may lack the field ${label(reason.field.name)} of ${sup}`;
    case 'unlisted-field':
      return `${sub} is open, so it may have a field ${label(reason.field.name)} that is not ${quote(reason.field.type)}`;
    case 'extra-field':
      return `${sup} is closed and has no field ${label(reason.field.name)}`;
    case 'open-record':
      return `${sub} may have further fields, but ${sup} is closed`;
    case 'extra-tag':
      return `${sup} has no tag ${label(reason.tag.name)}`;
    case 'tag-payload': {
      const [withPayload, bare] = reason.sub.payload ? [sub, sup] : [sup, sub];
      return `tag ${label(reason.sub.name)} has a payload in ${withPayload}, but none in ${bare}`;
    }
    case 'extra-member':
      return `${sup} has no member ${label(reason.member)}`;
    case 'enum-order':
      return `${sup} does not start with the members of ${sub} in the same order`;
    case 'too-short':
      return `${sub} is shorter than ${sup}`;
    case 'too-long':
      return `${sub} may be longer than ${sup}`;
    case 'item-count':
      return `${sub} has ${count(partsOf(mismatch.sub).length, 'item')}, but ${sup} has ${partsOf(mismatch.sup).length}`;
    case 'parameter-count':
      return `${sub} takes ${count(partsOf(mismatch.sub).length - 1, 'argument')}, not ${partsOf(mismatch.sup).length - 1}`;
    case 'missing-item':
      return `${sub} is not a tuple with an item at index ${reason.index}`;
    case 'no-elements':
      return `${sub} is not an array or a collection`;
    case 'no-member':
      return `${sub} fits no member of ${sup}`;
    case 'limit':
      return explainLimit(reason.limit);
  }
}

function explainLimit(limit: Limit): string {
  const amount = LIMITS[limit];
  return {
    depth: `the type is nested more than ${amount} levels deep`,
    expansions: `the type expands to more than ${amount} different types`,
    alternatives: `the type multiplies out to more than ${amount} alternatives`,
    comparisons: `the types take more than ${amount} comparisons`,
    steps: `the types take more than ${amount} steps to compare`,
  }[limit];
}

/** One line on any failure of the parser, the validator, the resolver, inference or `simplify`. */
export function explainError(error: NotationError | InferError | ValidationError): string {
  switch (error.kind) {
    case 'syntax':
      return error.message;
    case 'unknown-name':
      return `unknown type \`${error.reference.name}\``;
    case 'argument-count': {
      const subject = error.reference ? `\`${error.reference.name}\` takes` : 'expected';
      return `${subject} ${count(error.expected, 'type argument')}, but got ${error.actual}`;
    }
    case 'constraint': {
      const { argument, constraint, parameter, mismatch } = error;
      const headline = `${quote(argument)} does not fit the constraint ${quote(constraint)} of \`${parameter.name}\``;
      const { reason } = mismatch;
      const saysNoMore =
        mismatch.path.length === 0 && (reason.kind === 'different' || (reason.kind === 'no-member' && !reason.closest));
      return saysNoMore ? headline : `${headline}: ${explainMismatch(mismatch)}`;
    }
    case 'mismatch':
      return explainMismatch(error.mismatch);
    case 'cycle': {
      const names = [...error.cycle, ...error.cycle.slice(0, 1)].map(({ name }) => `\`${name}\``);
      const route = error.cycle.length > 1 ? `: ${names.join(' -> ')}` : '';
      return `\`${error.reference.name}\` is defined in terms of itself${route}`;
    }
    case 'growing-recursion':
      return `\`${error.definition.name}\` refers to itself with ever larger type arguments`;
    case 'limit':
      return explainLimit(error.limit);
    case 'repeated':
      return `${error.what} \`${error.name}\` is repeated`;
    case 'too-small': {
      const noun = error.type.kind === 'array' ? 'element' : error.type.kind === 'tagged-union' ? 'tag' : 'member';
      return `${quote(error.type)} needs at least ${count(error.minimum, noun)}`;
    }
    case 'malformed-number':
      return error.type.kind === 'array'
        ? 'the length of an array must be a whole number below 2^53'
        : 'a float must be finite';
    case 'malformed-interval': {
      const hasString = [error.type.min, error.type.max].some((end) => typeof end === 'string');
      return `the ends of ${quote(error.type)} must be ${hasString ? 'both strings or both numbers' : 'both ints or both floats'}`;
    }
    case 'permit-with-body':
      return `\`${error.definition.name}\` has a body, so it cannot permit recursion`;
    case 'variance-on-alias':
      return `\`${error.definition.name}\` is an alias, so its variance follows from its body and cannot be declared`;
    case 'nominal-without-body':
      return `the nominal type \`${error.definition.name}\` needs a body`;
    case 'malformed-collection':
      return `\`${error.definition.name}\` is a collection, so it needs one covariant parameter and no body`;
    case 'malformed-scalar':
      return `\`${error.definition.name}\` stands for a scalar kind, so it can have neither a body nor parameters`;
  }
}
