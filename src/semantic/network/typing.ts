// What type leaves each sender, what each receiver expects, and whether the two fit.
import { OPERATORS, UNION_AWARE } from '../../releases/index.js';
import type { ConstExpr, NamedType, Selector } from '../../syntax/index.js';
import { ANY, taggedUnion, unfold, UNKNOWN, type Mismatch, type Tag, type Type } from '../../typesystem/index.js';
import { concatMap } from '../lists.js';
import { writtenConstantAt } from '../queries/constants.js';
import { sendersOf } from '../queries/origins.js';
import { fieldType, resolveWritten, tagOf } from '../types.js';
import { inputOf, type Endpoint, type Node } from './graph.js';
import type { Network } from './network.js';

/** One type of message that can reach a receiver. */
export interface Offer {
  readonly type: Type;
  /** The written sender that it comes from. */
  readonly from: Endpoint;
  /** False where the compiler looks at another sender only: the first of a fan-in before a selector, or of a ternary. */
  readonly isChecked: boolean;
}

export interface Transfer extends Offer {
  readonly to: Endpoint;
  readonly expected: Type;
  readonly mismatch: Mismatch | undefined;
}

/** The most elements that the compiler can number in one fan. */
export const MAX_FAN = 256;

export function offersTo(network: Network, to: Endpoint | undefined): Offer[] {
  return to ? offersFrom(network, to.edge.from) : [];
}

export function offersFrom(network: Network, from: Endpoint): Offer[] {
  const type = sentType(network, from);
  return type ? [{ type, from, isChecked: true }] : passedOffers(network, from);
}

/** The type that a sender has by itself. Undefined if that depends on what its node is sent. */
function sentType(network: Network, from: Endpoint): Type | undefined {
  const { node, port } = from;
  const { form } = node;
  const { program } = network.file;
  switch (form.kind) {
    case 'in':
    case 'out':
    case 'unknown':
      return port.type;
    case 'declared':
      return port.name === 'case' && isUnionAware(network, node, 'switch') ? caseType(from) : port.type;
    case 'constant':
      return constantType(network, form.syntax);
    case 'range':
      return program.builtinType('stream', program.builtinType('int'));
    case 'binary':
      return OPERATORS[form.syntax.operator.text].sendsBool ? program.builtinType('bool') : undefined;
    case 'union':
      return writtenType(network, form.syntax.type);
    default:
      return undefined;
  }
}

function passedOffers(network: Network, from: Endpoint): Offer[] {
  const { node } = from;
  const { form } = node;
  const into = (name: string, slot?: Endpoint['slot']): Offer[] => offersTo(network, inputOf(node, name, slot));
  switch (form.kind) {
    case 'fan-in':
      return concatMap((node.inports[0]?.uses ?? []).slice(0, MAX_FAN), (use) => offersTo(network, use));
    case 'selector': {
      // Two selectors in a row are a fault of their own.
      const data = inputOf(node, 'data');
      const isAtFault = !data || sendersOf(data).some((sender) => sender.node.form.kind === 'selector');
      if (isAtFault) return [{ type: UNKNOWN, from, isChecked: true }];
      return into('data').map(({ type, isChecked }, index) => ({
        type: selectedType(type, form.syntax),
        from,
        isChecked: isChecked && index === 0,
      }));
    }
    case 'binary':
      return into('left').map((left) => ({ ...left, from }));
    case 'ternary':
      return [...into('then'), ...into('else').map((other) => ({ ...other, isChecked: false }))];
    case 'switch':
      if (from.port.name === 'else') return into('data');
      return into('case', from.slot).map((pattern) => ({ ...pattern, type: branchType(network, pattern) }));
    default:
      return into('data');
  }
}

export function selectedType(type: Type, { path }: Selector): Type {
  return path.reduce((outer, { text }) => fieldType(outer, text) ?? UNKNOWN, type);
}

export function writtenType({ file, component }: Network, type: NamedType): Type {
  return resolveWritten(file, type, component.ownBindings);
}

function constantType(network: Network, expr: ConstExpr): Type {
  const { file } = network;
  switch (expr.kind) {
    case 'const-name': {
      const entity = file.lookUp(expr.ref);
      return entity.kind === 'const' ? entity.type : UNKNOWN;
    }
    case 'tag': {
      const type = writtenType(network, expr.type);
      if (!file.release.has('narrowTagLiterals')) return type;
      const tag = tagOf(type, expr.tag.text);
      const payload = expr.payload && constantType(network, expr.payload);
      // A tag or payload that is at fault is reported by itself.
      const isAtFault = !tag || (payload && !(tag.payload && file.program.subtyping.fits(payload, tag.payload)));
      return isAtFault ? UNKNOWN : taggedUnion({ [tag.name]: payload });
    }
    case 'list':
    case 'struct':
      return UNKNOWN;
    default:
      return file.program.builtinType(expr.kind);
  }
}

/** A branch of a `switch` block carries its pattern's type, or the payload if the pattern is a bare tag. */
function branchType(network: Network, { type, from }: Offer): Type {
  const { form } = from.node;
  if (form.kind !== 'constant' || form.syntax.kind !== 'tag' || form.syntax.payload) return type;
  if (!network.file.release.has('unionSenders')) return type;
  const tag = tagOf(type, form.syntax.tag.text);
  return tag ? (tag.payload ?? type) : UNKNOWN;
}

/** Whether the compiler types a node by the tags that it is sent. It goes by the name alone, so a user's `Switch` counts. */
export function isUnionAware({ file }: Network, node: Node, kind: keyof typeof UNION_AWARE): boolean {
  const ref = node.instance?.decl.ref;
  if (ref?.name.text !== UNION_AWARE[kind] || !file.release.has('unionNodes')) return false;
  return kind === 'switch' || (ref.qualifier?.text ?? 'builtin') === 'builtin';
}

/** The first type argument of a declared node. */
export function argumentOf(node: Node): Type {
  const [argument = UNKNOWN] = node.instance?.bindings.values() ?? [];
  return argument;
}

/** The tag of the node's union that a constant names on one of its inports. */
function tagSentTo(node: Node, inport: string, slot?: Endpoint['slot']): Tag | undefined {
  const value = writtenConstantAt(inputOf(node, inport, slot))?.value;
  return value?.kind === 'tag' ? tagOf(argumentOf(node), value.tag) : undefined;
}

function caseType({ node, slot }: Endpoint): Type {
  const type = argumentOf(node);
  if (unfold(type).kind !== 'tagged-union') return type;
  const tag = tagSentTo(node, 'case', slot);
  return tag ? (tag.payload ?? type) : UNKNOWN;
}

/** Whether a receiver takes a tag to look for or to build with: `case` of a `Switch`, `tag` of a `Union`. */
export function takesTag(network: Network, { node, port }: Endpoint): boolean {
  if (port.name === 'case') return isUnionAware(network, node, 'switch');
  return port.name === 'tag' && isUnionAware(network, node, 'union');
}

/** A tag without a value that only names the tag. Its type is not compared. */
export function isTagPattern(network: Network, { node: { form } }: Endpoint, to: Endpoint): boolean {
  const isBareTag = form.kind === 'constant' && form.value.kind === 'tag' && !form.value.payload;
  return isBareTag && network.file.release.has('narrowTagLiterals') && takesTag(network, to);
}

/** The types that every message to a receiver must fit. Selectors and operators make demands of their own. */
export function expectedAt(network: Network, to: Endpoint): Type[] {
  const { node, port } = to;
  const { form } = node;
  switch (form.kind) {
    case 'out':
      return [port.type];
    case 'declared':
      if (port.name !== 'data' || !isUnionAware(network, node, 'union')) return [port.type];
      return [tagSentTo(node, 'tag')?.payload ?? UNKNOWN];
    case 'ternary':
      return port.name === 'if' ? [network.file.program.builtinType('bool')] : [];
    case 'union':
      return [tagOf(writtenType(network, form.syntax.type), form.syntax.tag.text)?.payload ?? UNKNOWN];
    case 'switch': {
      const patterns = port.name === 'data' ? (node.port('in', 'case')?.uses ?? []) : [];
      const offers = patterns.flatMap((pattern) => offersTo(network, pattern));
      return [...new Set(offers.flatMap(({ type, isChecked }) => (isChecked ? type : [])))];
    }
    default:
      return [];
  }
}

export function transfersOf(network: Network): Transfer[] {
  const { subtyping } = network.file.program;
  const transfers: Transfer[] = [];
  for (const { to, connection } of network.edges) {
    if (!connection) continue;
    for (const expected of expectedAt(network, to)) {
      for (const { type, from, isChecked } of offersTo(network, to)) {
        if (isTagPattern(network, from, to)) continue;
        const mismatch = expected === ANY ? undefined : subtyping.check(type, expected);
        transfers.push({ type, from, isChecked, to, expected, mismatch });
      }
    }
  }
  return transfers;
}
