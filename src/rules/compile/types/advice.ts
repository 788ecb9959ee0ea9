// What to do about a message whose type its receiver does not take.
import { CONVERTERS, counterpartIn } from '../../../releases/index.js';
import {
  baseName,
  fieldType,
  hasUnknownPart,
  isMain,
  isStream,
  streamItemOf,
  tagOf,
  writtenConstantAt,
  type Endpoint,
  type FileModel,
  type Network,
  type Port,
  type Transfer,
} from '../../../semantic/index.js';
import { replace, unsafeFix, type TypeExpr } from '../../../syntax/index.js';
import { unfold, type Mismatch, type Type } from '../../../typesystem/index.js';
import { firstThatWorks, type Advice } from '../../rule.js';
import { nameIn, qualifiedName } from '../../support/library.js';
import { retype } from '../../support/network-edit.js';
import { useWorkingSignature, useWrittenTypes } from '../../support/own-native.js';
import { showType, typeText } from '../../support/show.js';
import { aNode, code } from '../../support/words.js';
import { describePath } from './explain.js';

/** `int`, `list`, `stream` and so on. */
const kindOf = (type: Type, file: FileModel): string | undefined =>
  baseName(type) ?? (isStream(type, file) ? 'stream' : type.alias?.name);

const EXAMPLES: Readonly<Record<string, string>> = {
  int: '1',
  float: '1.5',
  string: "'text'",
  bool: 'true',
  list: '[…]',
  dict: '{ key: … }',
};

/** How a literal of a type is written. */
export function exampleOf(type: Type): string | undefined {
  const unfolded = unfold(type);
  if (unfolded.kind === 'record')
    return `{ ${unfolded.fields
      .slice(0, 4)
      .map(({ name }) => `${name}: …`)
      .join(', ')} }`;
  const member =
    unfolded.kind === 'enum'
      ? unfolded.members[0]
      : unfolded.kind === 'tagged-union'
        ? unfolded.tags[0]?.name
        : undefined;
  return member ? `${typeText(type)}::${member}` : EXAMPLES[baseName(type) ?? ''];
}

/** The type argument that gives a node's port a type, if the port is `T` or `container<T>` of the only parameter. */
export function argumentFor({ node, definition }: Port, type: Type): Type | undefined {
  const [parameter, other] = node.instance?.callee?.decl.typeParams ?? [];
  const written = definition?.decl.type;
  if (!parameter || other || !definition || written?.kind !== 'named') return undefined;
  const isParameter = (expr: TypeExpr | undefined): boolean =>
    expr?.kind === 'named' && expr.ref.name.text === parameter.name.text;
  if (isParameter(written)) return type;
  if (!isParameter(written.args[0]) || kindOf(type, definition.file) !== written.ref.name.text) return undefined;
  return streamItemOf(type, definition.file) ?? (type.kind === 'instance' ? type.args : type.alias?.args)?.[0];
}

/** The type argument that gives a node's port another type. */
function retyped({ node, port }: Endpoint, type: Type): Advice | undefined {
  const argument = argumentFor(port, type);
  return node.instance && argument && !hasUnknownPart(argument) ? retype(node.instance, typeText(argument)) : undefined;
}

/** The same for an own port. */
export function redeclared(network: Network, { node, port }: Endpoint, type: Type): Advice | undefined {
  const written = port.definition?.decl.type;
  if (!node.isOwn || isMain(network.component) || !written || hasUnknownPart(type)) return undefined;
  // `any` would hide the mismatch from this component, and hand it on to its users.
  if (type.kind === 'any' && port.direction === 'in') return undefined;
  const text = `${port.isArray ? `[${port.name}]` : port.name} ${typeText(type)}`.trim();
  return {
    hint: `declare the port as ${code(text)}`,
    fix: unsafeFix(`Write ${code(text)}`, [replace(written, typeText(type))]),
    // Users outside the module rely on the type.
    isHintOnly: network.component.entity.isPublic,
  };
}

/** The same number as a float, where an integer literal is sent. */
export function asFloat(network: Network, from: Endpoint): Advice | undefined {
  const literal = writtenConstantAt(from)?.syntax;
  if (literal?.kind !== 'int') return undefined;
  const text = `${network.textOf(literal)}.0`;
  return { hint: `write ${code(text)}`, fix: unsafeFix(`Write ${code(text)}`, [replace(literal, text)]) };
}

const isScalar = (type: Type): boolean => ['int', 'float', 'string', 'bool'].includes(baseName(type) ?? '');

function forLiteral(network: Network, { from, expected }: Transfer): string | undefined {
  const { form } = from.node;
  if (form.kind !== 'constant' || form.syntax.kind === 'const-name') return undefined;
  if (form.syntax.kind !== 'tag')
    return isScalar(expected)
      ? `send a literal of type ${showType(expected)}, such as ${code(exampleOf(expected) ?? '')}`
      : undefined;
  const lacksPayload = !form.syntax.payload && tagOf(expected, form.syntax.tag.text)?.payload;
  return (lacksPayload && `give it its payload: ${code(`${network.textOf(form.syntax)}(…)`)}`) || undefined;
}

/** The library component that turns one type into the other, as the release calls it. */
export function converterOf(file: FileModel, from: Type, to: Type): string | undefined {
  const converter = counterpartIn(file.release, CONVERTERS[`${kindOf(from, file)} ${kindOf(to, file)}`] ?? '');
  return converter && qualifiedName(converter);
}

function forShape({ file }: Network, { type, expected }: Transfer): string | undefined {
  const { release, program } = file;
  const converter = converterOf(file, type, expected);
  if (converter) return `convert it with ${aNode(converter)} in between`;
  const sent = unfold(type);
  const fits = (part: Type | undefined): boolean => part !== undefined && program.subtyping.fits(part, expected);
  if (fits(streamItemOf(type, file))) {
    if (fieldType(type, 'data')) return 'select the value of each item with `-> .data ->`';
    return `handle each item with a ${code(nameIn(release, 'streams.Map'))} or ${code(nameIn(release, 'streams.ForEach'))} node`;
  }
  const field = sent.kind === 'record' ? sent.fields.find((candidate) => fits(candidate.type)) : undefined;
  if (field) return `select a field, as in ${code(`-> .${field.name} ->`)}`;
  if (sent.kind === 'tagged-union' && sent.tags.some(({ payload }) => fits(payload)))
    return 'take the payload out with a `Switch` on the tag';
  const wanted = unfold(expected);
  const tag =
    wanted.kind === 'tagged-union'
      ? wanted.tags.find(({ payload }) => payload && program.subtyping.fits(type, payload))
      : undefined;
  if (!tag) return undefined;
  const literal = `${typeText(expected)}::${tag.name}`;
  return release.has('unionNodes')
    ? `wrap it with a ${code(`Union<${typeText(expected)}>`)} node that is sent the tag ${code(literal)}`
    : `wrap it: ${code(`${literal}(…)`)}`;
}

function forAny(network: Network, { from, to, expected }: Transfer): string {
  const isSignal = from.node.isOwn && isScalar(expected) && network.file.release.has('chainedConstants');
  const chain = `${network.textOf(from.span)} -> ${exampleOf(expected)} -> ${network.textOf(to.span)}`;
  return isSignal
    ? `; to use it as a signal, let it trigger a constant: ${code(chain)}`
    : `: make the sender's type ${showType(expected)}`;
}

function forStructure({ reason, path }: Mismatch): string {
  if (reason.kind === 'missing-field') return `add the field ${code(reason.field.name)} to the sender's type`;
  if (reason.kind === 'extra-tag' || reason.kind === 'extra-member') return "add it to the receiver's type";
  const place = describePath(path);
  return place && `give ${place} the same type on both sides`;
}

/** A declaration is only suggested if the program then has no new error, so that two hints cannot lead in a circle. */
export function adviseOn(network: Network, transfer: Transfer, mismatch: Mismatch): Advice {
  const { from, to, type, expected } = transfer;
  const float = baseName(expected) === 'float' && asFloat(network, from);
  if (float) return float;
  const flawed = [to.node, from.node].find(({ traits }) => traits?.workingSignature);
  const argument = argumentFor(from.port, expected);
  const workarounds = flawed?.instance
    ? [retype(flawed.instance, 'any'), useWorkingSignature(network, flawed)]
    : [from.node.instance && argument && useWrittenTypes(from.node.instance, [argument])];
  const atSender = retyped(from, expected) ?? (flawed ? undefined : redeclared(network, from, expected));
  const atReceiver = retyped(to, type) ?? (flawed ? undefined : redeclared(network, to, type));
  const prefixed = (prefix: string, advice: Advice | undefined): Advice | undefined =>
    advice && { ...advice, hint: prefix + advice.hint };

  if (mismatch.sub.kind === 'any' && !mismatch.sub.alias) {
    const lead = '`any` fits only `any`';
    const declarations = [atSender, atReceiver].map((advice) => prefixed(`${lead}: `, advice));
    return firstThatWorks(...declarations, ...workarounds, { hint: lead + forAny(network, transfer) });
  }
  const change = forLiteral(network, transfer) ?? forShape(network, transfer);
  const declarations = [atReceiver, atSender].map((advice) => prefixed(change ? `${change}, or ` : '', advice));
  const otherwise = [change, forStructure(mismatch)].filter(Boolean).join(', or ');
  return firstThatWorks(...declarations, ...workarounds, {
    hint: otherwise || `send a message of type ${showType(expected)}, or convert it in a node in between`,
  });
}
