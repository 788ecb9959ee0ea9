// Constants that pass the analysis, and stop the build as soon as a program sends them.
import type { Span } from '../../syntax/index.js';
import { memoize, reachable, referencesTo, type Component, type ConstEntity, type FileModel } from '../index.js';
import { baseNameOf, partsOfConstant, type ConstantPart } from './constant-parts.js';
import { isInProgram } from './programs.js';

/**
 * Why the compiler cannot build a part of a constant.
 *
 * | Reason          | Example                                                                    |
 * | --------------- | -------------------------------------------------------------------------- |
 * | `vague-type`    | `[2]` in `const c list<any> = [1, [2]]`                                    |
 * | `surplus-field` | `[2]` in `const c struct { a int } = { a: 1, b: [2] }`                     |
 * | `too-deep`      | the third level of a tree                                                  |
 * | `payload`       | `[2]` in `Shape::Path([2])`                                                |
 * | `empty-list`    | `[]` in `{ items: [] }`                                                    |
 * | `mistake`       | a name, tag or literal that does not suit its place, whatever the compiler |
 */
export type BuildFault = 'vague-type' | 'surplus-field' | 'too-deep' | 'payload' | 'empty-list' | 'mistake';

/** Whether the compiler needs its type to build it. */
function needsType({ literal, file }: ConstantPart): boolean {
  if (literal.kind === 'tag') return literal.payload !== undefined && file.release.has('typedPayloads');
  return literal.kind === 'list' || (literal.kind === 'struct' && literal.entries.length > 0);
}

function isTakenByType({ literal, type }: ConstantPart): boolean {
  const expr = type?.expr;
  if (literal.kind === 'tag')
    return expr?.kind === 'tagged-union' && expr.tags.some((tag) => tag.type && tag.name.text === literal.tag.text);
  return expr?.kind === 'named' ? expr.args.length > 0 : expr?.kind === 'struct' && literal.kind === 'struct';
}

export function buildFaultOf(part: ConstantPart): BuildFault | undefined {
  const { literal, file, type, outer } = part;
  const { release } = file;
  if (literal.kind === 'const-name') return file.lookUp(literal.ref).kind === 'const' ? undefined : 'mistake';
  if (!needsType(part)) return undefined;
  if (outer?.literal.kind === 'tag' && !release.has('typedPayloads'))
    return release.has('unionConstants') ? 'payload' : undefined;
  if (outer && literal.kind === 'list' && literal.items.length === 0 && !release.has('emptyListConstants'))
    return 'empty-list';
  if (isTakenByType(part)) return undefined;
  if (!type) return outer?.literal.kind === 'struct' ? 'surplus-field' : 'mistake';
  const base = baseNameOf(type);
  if (base === 'any' || type.expr.kind === 'bar-union') return 'vague-type';
  return type.isCutOff && !base ? 'too-deep' : 'mistake';
}

/** The constants that name this one at any remove, and itself. With `aliasesOnly`, those that are defined as it. */
function withHolders(constant: ConstEntity, aliasesOnly: boolean): ConstEntity[] {
  const holdersOf = (held: ConstEntity): ConstEntity[] =>
    [...referencesTo(held)].flatMap(({ owner }) =>
      owner.kind === 'const' && (!aliasesOnly || owner.next === held) ? owner : [],
    );
  return [...reachable([constant], holdersOf)];
}

const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** The components that send a constant or bind it to a node, under any of its names. */
export function componentsSending(constant: ConstEntity): Component[] {
  return withHolders(constant, true)
    .flatMap((alias) => [...referencesTo(alias)])
    .flatMap(({ owner, ref }) =>
      owner.kind === 'component' ? owner.overloads.filter(({ decl }) => contains(decl, ref)) : [],
    );
}

const mistakesIn = memoize((constant: ConstEntity): readonly ConstantPart[] =>
  partsOfConstant(constant).filter((part) => buildFaultOf(part) === 'mistake'),
);

/** Whether a mistake at this place in a constant, which the analysis overlooks, stops the build of some program. */
export function stopsBuild(file: FileModel, span: Span): boolean {
  const constant = file.entities.find(({ decl }) => contains(decl, span));
  if (constant?.kind !== 'const') return false;
  const isThere = (part: ConstantPart): boolean =>
    part.file === file && part.literal.start < span.end && span.start < part.literal.end;
  return withHolders(constant, false).some(
    (holder) => mistakesIn(holder).some(isThere) && componentsSending(holder).some((user) => isInProgram(user)),
  );
}
