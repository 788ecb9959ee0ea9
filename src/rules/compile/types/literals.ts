// Whether a literal, to its full depth, is a value of a type.
import {
  baseName,
  resolveWritten,
  stopsBuild,
  tagNamesOf,
  tagOf,
  type ConstEntity,
  type FileModel,
} from '../../../semantic/index.js';
import type { ConstExpr, StructLiteral } from '../../../syntax/index.js';
import { alternativesOf, unfold, type Bindings, type RecordType, type Type } from '../../../typesystem/index.js';
import type { Report } from '../../rule.js';
import { errorIf } from '../../support/severity.js';
import { showType } from '../../support/show.js';
import { didYouMean } from '../../support/suggest.js';
import { code, codeList } from '../../support/words.js';
import { exampleOf } from './advice.js';
import { mismatchNotes } from './explain.js';
import { isUndecided } from './verdicts.js';

export interface LiteralContext {
  /** "constant `limit`", "field `x`" */
  readonly what: string;
  /** Whether the compiler checks the literal's outermost form here. It never looks further in. */
  readonly isChecked: boolean;
  /** Whether an integer passes for a float. */
  readonly convertsInts: boolean;
  readonly bindings?: Bindings;
}

const FORMS = {
  bool: 'a bool',
  int: 'an integer',
  float: 'a float',
  string: 'a string',
  list: 'a list',
  struct: 'a struct',
  tag: 'a tag',
};

function hasFormOf({ kind }: ConstExpr, type: Type, { convertsInts }: LiteralContext): boolean {
  const base = baseName(type);
  if (kind === 'struct') return type.kind === 'record' || base === 'dict';
  if (kind === 'tag') return type.kind === 'enum' || type.kind === 'tagged-union';
  return base === kind || (kind === 'int' && base === 'float' && convertsInts);
}

export function literalFaults(file: FileModel, literal: ConstExpr, expected: Type, place: LiteralContext): Report[] {
  const type = unfold(expected);
  if (type.kind === 'any' || type.kind === 'unknown') return [];
  if (literal.kind === 'const-name') return namedFaults(file, literal, expected, place);
  const inner = (what: string): LiteralContext => ({ ...place, what, isChecked: false });
  if (type.kind === 'union') {
    const fits = alternativesOf(type).some(
      (member) => hasFormOf(literal, unfold(member), place) || member.kind === 'any',
    );
    if (fits) return [];
  } else if (type.kind === 'instance' && baseName(type) === 'maybe' && type.args[0]) {
    return literalFaults(file, literal, type.args[0], inner(place.what));
  } else if (hasFormOf(literal, type, place)) {
    const item = type.kind === 'instance' ? type.args[0] : undefined;
    if (literal.kind === 'list' && item)
      return literal.items.flatMap((part) => literalFaults(file, part, item, inner('an item of this list')));
    if (literal.kind === 'tag') return tagFaults(file, literal, type, place);
    if (literal.kind !== 'struct') return [];
    if (type.kind === 'record') return fieldFaults(file, literal, type, inner);
    return literal.entries.flatMap(({ key, value }) =>
      item ? literalFaults(file, value, item, inner(`the value of ${code(key.text)}`)) : [],
    );
  }
  const example = baseName(type) === 'bytes' ? undefined : exampleOf(expected);
  const hint =
    baseName(type) === 'bytes'
      ? '`bytes` has no literals: keep a `string` and convert it with a `bytes.FromString` node'
      : `${example ? `write a literal such as ${code(example)}, or ` : ''}change the type`;
  return [
    {
      span: literal,
      message: `${place.what} must be of type ${showType(expected)}, but this is ${FORMS[literal.kind]}`,
      hint,
      severity: errorIf(place.isChecked),
    },
  ];
}

function namedFaults(
  file: FileModel,
  name: Extract<ConstExpr, { kind: 'const-name' }>,
  expected: Type,
  place: LiteralContext,
): Report[] {
  const constant = file.lookUp(name.ref);
  if (constant.kind !== 'const') return [];
  const mismatch = file.program.subtyping.check(constant.type, expected);
  if (!mismatch || isUndecided(mismatch)) return [];
  return [
    {
      span: name,
      message: `${place.what} must be of type ${showType(expected)}, but ${code(file.source.slice(name))} is of type ${showType(constant.type)}`,
      notes: mismatchNotes(mismatch, constant.type, expected),
      hint: 'name a constant of that type, or change the type',
      severity: errorIf(place.isChecked),
    },
  ];
}

/** A tag that its own type has, but the expected one does not, or not without a payload. */
function tagFaults(
  file: FileModel,
  literal: Extract<ConstExpr, { kind: 'tag' }>,
  expected: Type,
  place: LiteralContext,
): Report[] {
  const has = (type: Type): boolean => tagNamesOf(type)?.includes(literal.tag.text) ?? false;
  const payload = tagOf(expected, literal.tag.text)?.payload;
  if (payload && !literal.payload && place.isChecked && place.bindings && file.release.has('narrowTagLiterals')) {
    const name = file.source.slice(literal);
    const message = `${code(name)} needs a payload of type ${showType(payload)}`;
    return [{ span: literal, message, hint: `write ${code(`${name}(…)`)}` }];
  }
  if (has(expected) || !has(unfold(resolveWritten(file, literal.type, place.bindings)))) return [];
  return [
    {
      span: literal,
      message: `${place.what} must be of type ${showType(expected)}, which has no ${code(literal.tag.text)}`,
      hint: `write a literal such as ${code(exampleOf(expected) ?? '')}, or change the type`,
      severity: errorIf(place.isChecked && place.bindings !== undefined),
    },
  ];
}

function fieldFaults(
  file: FileModel,
  literal: StructLiteral,
  type: RecordType,
  inner: (what: string) => LiteralContext,
): Report[] {
  const values = new Map(literal.entries.map(({ key, value }) => [key.text, value]));
  const reports = type.fields.flatMap(({ name, type: wanted }) => {
    const value = values.get(name);
    return value ? literalFaults(file, value, wanted, inner(`field ${code(name)}`)) : [];
  });
  const missing = type.fields.filter(({ name }) => !values.has(name)).map(({ name }) => name);
  if (missing.length === 0) return reports;
  const declared = new Set(type.fields.map(({ name }) => name));
  const extra = literal.entries.find(({ key }) => !declared.has(key.text));
  const report: Report = {
    span: extra?.key ?? { start: literal.start, end: literal.start + 1 },
    message: `this ${showType(type)} lacks the ${missing.length > 1 ? 'fields' : 'field'} ${codeList(missing)}`,
    hint: `add ${codeList(missing.map((name) => `${name}: …`))}; a missing field has no default, and reading it fails`,
    ...(extra && didYouMean(extra.key, missing)),
    severity: 'warning',
  };
  return [report, ...reports];
}

/** What kind of type the release allows no literal constant of, if the constant's is one. */
export function forbiddenConstantType({
  file: { release },
  declaredType,
  decl,
}: ConstEntity): 'any' | 'maybe' | 'union' | undefined {
  const type = unfold(declaredType);
  if (decl.value.kind === 'const-name') return undefined;
  if (type.kind === 'union' || type.kind === 'tagged-union') return release.has('unionConstants') ? undefined : 'union';
  if (release.has('uncheckedConstantTypes')) return undefined;
  return type.kind === 'any' ? 'any' : baseName(type) === 'maybe' ? 'maybe' : undefined;
}

export function* constantFaults(file: FileModel): Generator<Report> {
  for (const entity of file.entities) {
    if (entity.kind !== 'const' || forbiddenConstantType(entity)) continue;
    const { declaredType, decl } = entity;
    const base = baseName(declaredType);
    const isUnchecked =
      decl.value.kind === 'const-name' ||
      (file.release.has('uncheckedConstantTypes') && base !== undefined && !(base in FORMS));
    const place = { what: `constant ${code(entity.name)}`, isChecked: !isUnchecked, convertsInts: true };
    for (const report of literalFaults(file, decl.value, declaredType, place))
      yield stopsBuild(file, report.span) ? { ...report, severity: 'error' } : report;
  }
}
