// Puts a question to the type engine.
import { terminalSafeLine } from '../../../src/reporters/text.js';
import { SourceFile } from '../../../src/syntax/index.js';
import {
  explainError,
  explainMismatch,
  loadDefinitions,
  loadType,
  not,
  printExample,
  printType,
  Resolver,
  simplify,
  type LoadError,
  type Span,
  type Subtyping,
  type Type,
} from '../../../src/typesystem/index.js';
import type { Relation, TypeAnswer, TypeQuestion } from '../protocol.js';

const PRINTING = { maxLength: 1000 };

export function compareTypes(question: TypeQuestion): TypeAnswer {
  const resolver = new Resolver();
  const scope = loadDefinitions(question.definitions, { resolver, source: 'definitions' });
  if (!scope.ok) return invalid(scope.error, question, 'definitions');
  const sub = loadType(question.sub, { scope: scope.value, resolver, source: 'sub' });
  if (!sub.ok) return invalid(sub.error, question, 'sub');
  const sup = loadType(question.sup, { scope: scope.value, resolver, source: 'sup' });
  if (!sup.ok) return invalid(sup.error, question, 'sup');

  const { subtyping } = resolver;
  const mismatch = subtyping.check(sub.value, sup.value);
  const reason = mismatch && terminalSafeLine(explainMismatch(mismatch));
  if (reason && mismatch.reason.kind === 'limit') return { verdict: 'undecided', reason };
  return {
    verdict: mismatch ? 'does not fit' : 'fits',
    reason,
    counterexample: mismatch?.counterexample && terminalSafeLine(printExample(mismatch.counterexample, PRINTING)),
    relation: relationOf(sub.value, sup.value, !mismatch, subtyping),
    simplified: [plainest(sub.value), plainest(sup.value)],
  };
}

/** A fault may lie in a definition that the `field` uses. */
function invalid(error: LoadError, question: TypeQuestion, field: keyof TypeQuestion): TypeAnswer {
  const { source = field, start } = error.meta as Span;
  const faulty = source as keyof TypeQuestion;
  const { line, column } = new SourceFile('', question[faulty]).positionAt(start);
  const reason = terminalSafeLine(`${explainError(error)} (line ${line}, column ${column})`);
  return { verdict: 'invalid', field: faulty, reason };
}

/** Undefined where the engine cannot tell. */
function relationOf(sub: Type, sup: Type, fits: boolean, subtyping: Subtyping): Relation | undefined {
  const converse = subtyping.decide(sup, sub);
  if (converse === 'undecided') return undefined;
  if (converse === 'yes') return fits ? 'equal' : 'around';
  if (fits) return 'inside';
  const shared = subtyping.decide(sub, not(sup));
  return shared === 'undecided' ? undefined : shared === 'yes' ? 'apart' : 'overlapping';
}

function plainest(type: Type): string {
  const simplified = simplify(type);
  return terminalSafeLine(printType(simplified.ok ? simplified.value : type, PRINTING));
}
