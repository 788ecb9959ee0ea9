// Large inputs for the built type engine. Each case starts from text and a cold cache, and fails on a wrong verdict.
import { explainError, loadDefinitions, loadType, Resolver, simplify, Subtyping } from '../dist/typesystem.mjs';
import type { LoadError, Result, Type } from '../src/typesystem/index.js';

const MEMBERS = 10_000;
const LEVELS = 100;
const DOUBLINGS = 40;

export function valueOf<Value>(result: Result<Value, LoadError>): Value {
  if (!result.ok) throw new Error(explainError(result.error));
  return result.value;
}

/** A type, a strictly wider one, and the definitions that they use. */
type Input = [narrow: string, wide: string, definitions?: string];

/** The wide union lists the members in the opposite order, and its last one is the only one that the narrow lacks. */
function unions(member: (index: number) => string): Input {
  const members = Array.from({ length: MEMBERS }, (_, index) => member(index));
  return [members.join(' | '), [...members.toReversed(), member(MEMBERS)].join(' | ')];
}

function nested(innermost: string): string {
  return `${'struct { next list<string | '.repeat(LEVELS)}${innermost}${'> }'.repeat(LEVELS)}`;
}

/** `name0` has the given body, and each further alias uses the one before it twice. */
function doubling(name: string, first: string, double: (previous: string) => string, parameters = ''): string {
  const rest = Array.from(
    { length: DOUBLINGS },
    (_, n) => `type ${name}${n + 1}${parameters} ${double(`${name}${n}`)}`,
  );
  return [`type ${name}0${parameters} ${first}`, ...rest, ''].join('\n');
}

function doublings(double: (previous: string) => string): Input {
  const definitions = doubling('A', 'struct { x 1 }', double) + doubling('B', 'struct { x int }', double);
  return [`A${DOUBLINGS}`, `B${DOUBLINGS}`, definitions];
}

function genericDoublings(): Input {
  const double = (half: string): string => `struct { l ${half}<struct { v T }>, r ${half}<struct { v T }> }`;
  return [`G${DOUBLINGS}<1>`, `G${DOUBLINGS}<int>`, doubling('G', 'T', double, '<T>')];
}

const INPUTS: Record<string, () => Input> = {
  'unions of 10,000 ints': () => unions((index) => `${2 * index}`),
  'unions of 10,000 strings': () => unions((index) => `'s${index}'`),
  'unions of 10,000 records': () => unions((index) => `struct { kind ${index}, id int }`),
  'types nested 100 deep': () => [nested('1'), nested('int')],
  'records that double 40 times': () => doublings((half) => `struct { l ${half}, r ${half} }`),
  'unions that double 40 times': () => doublings((half) => `list<${half}> | dict<${half}>`),
  'generics that double 40 times': genericDoublings,
};

type Load = (text: string) => Type;

/** Each says whether the engine gave the right answer. */
const QUESTIONS: Record<string, (load: Load, narrow: string, wide: string) => boolean> = {
  fits: (load, narrow, wide) => new Subtyping().fits(load(narrow), load(wide)),
  'does not fit': (load, narrow, wide) => {
    const mismatch = new Subtyping().check(load(wide), load(narrow));
    return mismatch !== undefined && mismatch.reason.kind !== 'limit';
  },
  simplify: (load, narrow) => simplify(load(narrow)).ok,
};

export const typeBenchmarks: { name: string; run: () => void }[] = Object.entries(INPUTS).flatMap(([title, input]) =>
  Object.entries(QUESTIONS).map(([question, isAnsweredRightly]) => ({
    name: `${title}: ${question}`,
    run(): void {
      const [narrow, wide, definitions = ''] = input();
      const resolver = new Resolver();
      const scope = valueOf(loadDefinitions(definitions, { resolver }));
      const load: Load = (text) => valueOf(loadType(text, { scope, resolver }));
      if (!isAnsweredRightly(load, narrow, wide)) throw new Error(`wrong answer to "${title}: ${question}"`);
    },
  })),
);
