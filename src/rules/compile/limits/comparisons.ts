// Pairs of types that fit, but that the compiler's comparison refuses.
import {
  argumentOf,
  baseName,
  inputOf,
  isParameter,
  isUnionAware,
  memoize,
  namesIn,
  offersTo,
  tagOf,
  type Endpoint,
  type Network,
  type Node,
  type Transfer,
} from '../../../semantic/index.js';
import { partsOf, unfold, type Subtyping, type Type } from '../../../typesystem/index.js';
import { firstThatWorks, type Advice, type Report } from '../../rule.js';
import { retype } from '../../support/network-edit.js';
import { useWrittenTypes } from '../../support/own-native.js';
import { showEndpoint, showType, typeText } from '../../support/show.js';
import { code } from '../../support/words.js';
import { findInPairs, isSpellingOnly } from '../types/verdicts.js';

type Limit = Advice & {
  readonly reason: string;
  /** The node that is to blame for all its connections. */
  readonly node?: Node;
};

const contains = (test: (type: Type) => boolean): ((type: Type) => boolean) => {
  const inside: (type: Type) => boolean = memoize((type: Type) => partsOf(type).some(search));
  const search = (type: Type): boolean => test(type) || (partsOf(type).length > 0 && inside(type));
  return search;
};
const hasBarUnion = contains(({ kind }) => kind === 'union');
const hasRecursion = contains(({ kind }) => kind === 'recursive');

// `error` and `maybe` may go by an alias, so they are known by shape: only the library's types have no location
// (`meta`), and `error` is its only recursive struct.
const isError = (type: Type): boolean => type.kind === 'record' && !type.meta && hasRecursion(type);
const isMaybe = (type: Type): boolean => type.kind === 'tagged-union' && !type.meta && !!tagOf(type, 'Some');
const isPlain = (type: Type): boolean => type.kind === 'any' || (type.kind === 'instance' && type.args.length === 0);
const hasError = contains(isError);
const hasErrorInMaybe = contains((type) => isMaybe(type) && hasError(type));

/** The compiler compares `A | B` member by member, counts the members, and does not flatten a union in a union. */
function barUnionLimit(subtyping: Subtyping, sent: Type, expected: Type): Limit | undefined {
  return findInPairs(sent, expected, (sub, sup): Limit | undefined => {
    if (sub.kind === 'unknown' || sup.kind === 'unknown' || (sub.kind !== 'union' && sup.kind !== 'union'))
      return undefined;
    if (sup.kind !== 'union')
      return {
        reason: 'a union fits only another union or `any`',
        hint: `write ${showType(sup)} in place of ${showType(sub)}`,
      };
    const members = sub.kind === 'union' ? sub.members : [sub];
    if (members.length > sup.members.length) {
      return {
        reason: 'a union never fits one with fewer members',
        hint: `list the same members in ${showType(sub)} and ${showType(sup)}`,
      };
    }
    const hasPartner = (member: Type): boolean =>
      sup.members.includes(member) ||
      sup.members.some((other) => subtyping.fits(member, other) && !barUnionLimit(subtyping, member, other));
    if (members.every(hasPartner)) return undefined;
    return { reason: 'a union inside a union counts as one member', hint: 'write the members of the inner union out' };
  });
}

/** Whether a port gets a recursive type from its node's type argument, which the compiler unrolls one level further. */
function isUnrolled(network: Network, { node, port }: Endpoint): boolean {
  if (node.form.kind === 'selector')
    return offersTo(network, inputOf(node, 'data'))
      .slice(0, 1)
      .some(({ from }) => from.node.form.kind !== 'selector' && isUnrolled(network, from));
  const { instance } = node;
  if (!instance) return false;
  const written = port.definition?.decl.type;
  if (!written || (port.name === 'case' && isUnionAware(network, node, 'switch')))
    return hasRecursion(argumentOf(node));
  return namesIn(written).some((type) => {
    const argument = isParameter(type, instance.bindings) && instance.bindings.get(type.ref.name.text);
    return argument && hasRecursion(argument);
  });
}

function unrollingLimit(network: Network, { from, to, type, expected }: Transfer): Limit | undefined {
  const { release } = network.file;
  if (!release.has('unrollsMaybeArguments') || !hasRecursion(type) || !hasRecursion(expected)) return undefined;
  const isSenderUnrolled = isUnrolled(network, from);
  if (isSenderUnrolled === isUnrolled(network, to)) return undefined;
  const recursive = findInPairs(type, expected, (sub, sup) => {
    const inner = [...partsOf(sub), ...partsOf(sup)].find(({ kind }) => kind === 'recursive');
    if (!inner) return undefined;
    const isUnionInList =
      baseName(sub) === 'list' && unfold(inner).kind === 'tagged-union' && release.has('unrollsListArguments');
    return isUnionInList || sub.alias?.name === 'maybe' ? inner : undefined;
  });
  if (!recursive) return undefined;
  const { node } = isSenderUnrolled ? from : to;
  const { instance } = node;
  const args = instance?.writtenArgs.map((arg) => (hasRecursion(arg) ? 'any' : typeText(arg))) ?? [];
  const name = showType(recursive);
  const impossible = `Neva ${release.name} cannot send ${name} through this node: declare a component whose ports name that type, or send only the fields that are needed`;
  return {
    reason: `the recursive type ${name} no longer fits itself once it has been a node's type argument`,
    node,
    ...firstThatWorks(
      instance && retype(instance, args.join(', ')),
      instance && useWrittenTypes(instance, instance.writtenArgs),
      { hint: impossible },
    ),
  };
}

function limitOf(network: Network, transfer: Transfer): Limit | undefined {
  const { mismatch, type, expected } = transfer;
  if (mismatch) {
    if (!isSpellingOnly(mismatch)) return undefined;
    const name = baseName(mismatch.sub) ?? '';
    return {
      reason: `the compiler takes ${code(`builtin.${name}`)} and ${code(name)} for different types`,
      hint: `write ${code(name)} without \`builtin.\` on both sides`,
    };
  }
  if (isPlain(type) && isPlain(expected)) return undefined;
  const { release, program } = network.file;
  if (release.has('unrollsMaybeArguments') && (hasErrorInMaybe(type) || hasErrorInMaybe(expected))) {
    return {
      reason: 'it cannot compare a type that has an `error` inside a `maybe`',
      hint: 'send the error on a port of its own, or declare a union with the tags `Some` and `None` in place of the `maybe`',
    };
  }
  if (
    expected.kind === 'any' ||
    (expected.kind === 'instance' && expected.args.length === 0 && type.kind === 'instance')
  )
    return undefined;
  if (release.has('barUnions') && (hasBarUnion(type) || hasBarUnion(expected)))
    return barUnionLimit(program.subtyping, type, expected);
  return unrollingLimit(network, transfer);
}

export function comparisonLimits(network: Network): Report[] {
  const reports: Report[] = [];
  let blamed: Set<Node> | undefined;
  for (const transfer of network.transfers) {
    const limit = transfer.isChecked ? limitOf(network, transfer) : undefined;
    if (!limit || (limit.node && blamed?.has(limit.node))) continue;
    const { from, to } = transfer;
    const { reason, node, ...advice } = limit;
    if (node) (blamed ??= new Set()).add(node);
    reports.push({
      span: from.span,
      message: `Neva ${network.file.release.name} refuses to connect ${showEndpoint(network, from)} to ${showEndpoint(network, to)}: ${reason}`,
      labels: to.address ? [{ span: to.span, message: `expects ${showType(transfer.expected)}` }] : [],
      ...advice,
    });
  }
  return reports;
}
