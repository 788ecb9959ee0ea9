// The compiler takes a generic type directly inside itself for endless recursion.
import { releasesWith } from '../../../releases/index.js';
import { isResolvedByCompiler, memoize, type FileModel, type Network } from '../../../semantic/index.js';
import type { NamedType, Span, TypeExpr } from '../../../syntax/index.js';
import { partsOf, unfold, type InstanceType, type Type } from '../../../typesystem/index.js';
import type { Report } from '../../rule.js';
import { showType, typeText } from '../../support/show.js';
import { code } from '../../support/words.js';

const baseTypeNote = (): Report['notes'] => [{ message: `this is allowed in Neva ${releasesWith('nestedBaseTypes')}` }];
const wrapInStruct = (inner: string): string =>
  `put a struct in between, as in ${code(`type Wrapped struct { items ${inner} }`)}; an alias does not help`;

/** The types that stand directly in a written type: unions do not count as a level. */
function directlyIn(type: TypeExpr): NamedType[] {
  if (type.kind === 'bar-union') return type.members.flatMap(directlyIn);
  if (type.kind === 'tagged-union') return type.tags.flatMap((tag) => (tag.type ? directlyIn(tag.type) : []));
  return type.kind === 'named' ? [type] : [];
}

function writtenNesting(file: FileModel): Report[] {
  const reports: Report[] = [];
  for (const { type, site, target } of file.references) {
    if (!type || !site || type.args.length === 0 || target.kind !== 'type') continue;
    const isBase = !target.decl.body;
    if (isBase && file.release.has('nestedBaseTypes')) continue;
    const inner = type.args
      .flatMap(directlyIn)
      .find(({ ref }) => ref.name.text === type.ref.name.text && ref.qualifier?.text === type.ref.qualifier?.text);
    if (!inner || !isResolvedByCompiler(site)) continue;
    const text = file.source.slice(inner);
    reports.push({
      span: inner,
      message: `Neva ${file.release.name} refuses a ${code(target.name)} directly inside a ${code(target.name)}`,
      notes: isBase ? baseTypeNote() : [],
      hint: isBase
        ? wrapInStruct(text)
        : `name the inner type, as in ${code(`type Inner ${text}`)}, and write ${code(`${file.source.slice(type.ref)}<Inner>`)}`,
    });
  }
  return reports;
}

/** A base type that stands directly inside itself, anywhere in a resolved type. */
const selfNested: (type: Type) => InstanceType | undefined = memoize((type: Type) => {
  if (type.kind === 'instance') {
    const inside = new Set(type.args);
    for (const part of inside) {
      const inner = unfold(part);
      if (inner.kind === 'instance' && inner.definition === type.definition) return inner;
      if (inner.kind === 'union' || inner.kind === 'tagged-union')
        for (const member of partsOf(inner)) inside.add(member);
    }
  }
  for (const part of partsOf(type)) {
    const found = selfNested(part);
    if (found) return found;
  }
  return undefined;
});

/** The types that the compiler compares in a network, each with the place that brings it in. */
function* comparedTypes(network: Network): Generator<[Type, Span]> {
  for (const { writtenArgs, decl } of network.instances) {
    for (const [index, type] of writtenArgs.entries()) yield [type, decl.typeArgs[index] ?? decl];
  }
  for (const { from, to, type, expected } of network.transfers) {
    yield [type, (from.node.isOwn && from.port.definition?.decl.type) || from.span];
    yield [expected, (to.node.isOwn && to.port.definition?.decl.type) || to.span];
  }
}

export function nestingLimits(file: FileModel): Report[] {
  const reports = writtenNesting(file);
  if (reports.length > 0 || file.release.has('nestedBaseTypes')) return reports;
  const reported = new Set<string>();
  for (const network of file.networks) {
    for (const [type, span] of comparedTypes(network)) {
      const inner = selfNested(type);
      if (!inner || reported.has(typeText(inner))) continue;
      reported.add(typeText(inner));
      const name = code(inner.definition.name);
      const message = `Neva ${file.release.name} refuses ${showType(type)}, because it has a ${name} directly inside a ${name}`;
      reports.push({ span, message, notes: baseTypeNote(), hint: wrapInStruct(typeText(inner)) });
    }
  }
  return reports;
}
