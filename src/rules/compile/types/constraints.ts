import { convertType, SCOPE, type FileModel, type Instance, type Reference } from '../../../semantic/index.js';
import type { Span, TypeExpr } from '../../../syntax/index.js';
import type { Bindings, ResolveError } from '../../../typesystem/index.js';
import type { Report } from '../../rule.js';
import { severityAt } from '../../support/severity.js';
import { showType, typeText } from '../../support/show.js';
import { code } from '../../support/words.js';
import { mismatchNotes } from './explain.js';
import { isSpellingOnly, refusedMismatch } from './verdicts.js';

type ConstraintError = Extract<ResolveError, { kind: 'constraint' }>;

function describe(span: Span, generic: string, { parameter, argument, constraint, mismatch }: ConstraintError): Report {
  const wanted = typeText(constraint) === 'struct {}' ? 'a struct' : showType(constraint);
  return {
    span,
    message: `${code(generic)} needs ${wanted} for its type parameter ${code(parameter.name)}, but is given ${showType(argument)}`,
    notes: isSpellingOnly(mismatch)
      ? [{ message: 'the compiler tells base types apart by their spelling' }]
      : mismatchNotes(mismatch, argument, constraint),
    hint: `write a type argument that fits ${showType(constraint)}`,
  };
}

function inType(file: FileModel, { type, site, target }: Reference): Report | undefined {
  if (!type || !site || target.kind !== 'type' || target.file.package.isLibrary) return undefined;
  const errorOf = (expr: TypeExpr, bindings: Bindings): ResolveError | undefined => {
    const result = file.program.resolver.resolve(convertType(file, expr, bindings), SCOPE, bindings);
    return result.ok ? undefined : result.error;
  };
  const error = errorOf(type, site.bindings);
  // A fault in an argument, or in the generic whatever its arguments, is reported there.
  if (error?.kind !== 'constraint' || target.error || type.args.some((arg) => errorOf(arg, site.bindings)))
    return undefined;
  const isOwn = target.definition.parameters.includes(error.parameter);
  const report = describe((isOwn && type.args[error.index]) || type, error.reference?.name ?? target.name, error);
  return { ...report, severity: severityAt(site) };
}

function onNode(file: FileModel, instance: Instance): Report | undefined {
  const { argumentError: error, decl, hasImplicitArgument } = instance;
  if (error?.kind !== 'constraint' || (hasImplicitArgument && instance.needsWrittenArgument)) return undefined;
  const report = describe(decl.typeArgs[error.index] ?? decl.ref, file.source.slice(decl.ref), error);
  if (!refusedMismatch(file, error.argument, error.constraint)) return { ...report, severity: 'warning' };
  return hasImplicitArgument
    ? { ...report, notes: [{ message: 'a type argument that is left out is `any`; it is never inferred' }] }
    : report;
}

/** Type arguments that do not fit the constraint of their parameter. */
export function constraintFaults(file: FileModel): Report[] {
  const reports: Report[] = [];
  for (const reference of file.references) {
    const report = reference.type?.args.length ? inType(file, reference) : undefined;
    if (report) reports.push(report);
  }
  for (const { instances } of file.networks) {
    for (const instance of instances) {
      const report = instance.argumentError && onNode(file, instance);
      if (report) reports.push(report);
    }
  }
  return reports;
}
