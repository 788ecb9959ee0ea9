// What to do about a message whose type its receiver does not take.
import { CONVERTERS, counterpartIn } from '../../../releases/index.js';
import {
  baseName,
  fieldType,
  isMain,
  isStream,
  streamItemOf,
  type Endpoint,
  type FileModel,
  type Network,
  type Port,
  type Transfer,
} from '../../../semantic/index.js';
import { replace, unsafeFix, type TypeExpr } from '../../../syntax/index.js';
import { unfold, type Mismatch, type Type } from '../../../typesystem/index.js';
import type { Advice } from '../../rule.js';
import { nameIn, qualifiedName } from '../../support/library.js';
import { showType, typeText } from '../../support/show.js';
import { code } from '../../support/words.js';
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

/** The node declaration that gives a port another type. */
function retyped(network: Network, { node, port }: Endpoint, type: Type): string | undefined {
  const argument = argumentFor(port, type);
  return (
    node.instance && argument && code(`${node.name} ${network.textOf(node.instance.decl.ref)}<${typeText(argument)}>`)
  );
}

function forLiteral(network: Network, transfer: Transfer): Advice | undefined {
  const { from, to, type, expected } = transfer;
  const { form } = from.node;
  if (form.kind !== 'constant' || form.syntax.kind === 'const-name') return undefined;
  const text = network.textOf(form.syntax);
  if (form.syntax.kind === 'tag')
    return form.syntax.payload || unfold(expected).kind !== 'tagged-union'
      ? undefined
      : { hint: `give it its payload: ${code(`${text}(…)`)}` };
  const exact = form.syntax.kind === 'int' && baseName(expected) === 'float' ? `${text}.0` : undefined;
  if (exact)
    return { hint: `write ${code(exact)}`, fix: unsafeFix(`Write ${code(exact)}`, [replace(form.syntax, exact)]) };
  const example = ['int', 'float', 'string', 'bool'].includes(baseName(expected) ?? '')
    ? exampleOf(expected)
    : undefined;
  const node = retyped(network, to, type);
  return example
    ? {
        hint: `send a literal of type ${showType(expected)}, such as ${code(example)}${node ? `, or declare ${node}` : ''}`,
      }
    : undefined;
}

function forShape({ file }: Network, { type, expected }: Transfer): string | undefined {
  const { release, program } = file;
  const converter = counterpartIn(release, CONVERTERS[`${kindOf(type, file)} ${kindOf(expected, file)}`] ?? '');
  if (converter) return `convert it with a ${code(qualifiedName(converter))} node in between`;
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

export function adviseOn(network: Network, transfer: Transfer, mismatch: Mismatch): Advice {
  const { from, to, type, expected } = transfer;
  const literal = forLiteral(network, transfer);
  if (literal) return literal;
  const redeclared = ({ node, port }: Endpoint, wanted: Type): string | undefined =>
    node.isOwn && !isMain(network.component)
      ? `the port as ${code(`${port.name} ${typeText(wanted)}`.trim())}`
      : undefined;
  const atSender = retyped(network, from, expected) ?? redeclared(from, expected);
  const atReceiver = retyped(network, to, type) ?? redeclared(to, type);
  if (mismatch.sub.kind === 'any') {
    const example =
      from.node.isOwn && ['int', 'float', 'string', 'bool'].includes(baseName(expected) ?? '') && exampleOf(expected);
    const chain = `${network.textOf(from.span)} -> ${example} -> ${network.textOf(to.span)}`;
    const trigger =
      example && network.file.release.has('chainedConstants')
        ? `; to use it as a signal, let it trigger a constant: ${code(chain)}`
        : '';
    const declaration = atSender ?? atReceiver;
    return {
      hint: `\`any\` fits only \`any\`${declaration ? `: declare ${declaration}` : trigger || `: make the sender's type ${showType(expected)}`}`,
    };
  }
  const place = describePath(mismatch.path);
  const declaration = atReceiver ?? atSender;
  const structural =
    mismatch.reason.kind === 'missing-field'
      ? `add the field ${code(mismatch.reason.field.name)} to the sender's type`
      : mismatch.reason.kind === 'extra-tag' || mismatch.reason.kind === 'extra-member'
        ? "add it to the receiver's type"
        : place && `give ${place} the same type on both sides`;
  const options = [forShape(network, transfer), declaration && `declare ${declaration}`, structural].filter(Boolean);
  return {
    hint:
      options.slice(0, 2).join(', or ') ||
      `send a message of type ${showType(expected)}, or convert it in a node in between`,
  };
}
