// Converts the messages whose shape has changed, so that each receiver still gets what it got before.
import { CONVERTERS, libraryEntity } from '../releases/index.js';
import { baseName, fieldType, sendersOf, type Endpoint, type Node } from '../semantic/index.js';
import type { Selector } from '../syntax/index.js';
import { UNKNOWN, type Type } from '../typesystem/index.js';
import { interpose, type Link, type Receiver } from './draft.js';
import { memberNames } from './helpers.js';
import { mayShow, type Rewrite } from './rewrite.js';
import { holds, libraryStructOf, renamedFields, typeAt, writeType } from './types.js';

export function convertMessages(rewrite: Rewrite): void {
  for (const to of rewrite.writtenEnds) {
    if (to.node.form.kind === 'selector') convertSelector(rewrite, to, to.node.form.syntax);
    else keepPrintedText(rewrite, to);
  }
  for (const node of rewrite.network.declared.values()) convertPorts(rewrite, node);
}

/** An enum's member was printed as its name, and a union's tag is printed as JSON. */
function keepPrintedText(rewrite: Rewrite, to: Endpoint): void {
  const { network, scope } = rewrite;
  const type = typeAt(network, to);
  const hasChanged = (part: Type): boolean => part.kind === 'enum' || renamedFields(part, scope) !== undefined;
  const hasPrinter = to.node.instance?.dependencies.some(({ entity }) => entity?.traits?.prints);
  if (!(hasPrinter || mayShow(to)) || !holds(type, hasChanged)) return;

  const name = writeType(type, network.file);
  const takesAny = to.port.type.kind === 'any';
  if (type.kind !== 'enum' || name.includes('{') || hasPrinter || !(takesAny || rewrite.isUntyped(to.node))) {
    rewrite.warn(to, `Neva ${scope.target.name} prints this value differently from ${network.file.release.name}`);
    return;
  }
  if (!takesAny) rewrite.loosen(to.node);
  interpose(rewrite.declareHelper(memberNames(name, type.members)), rewrite.receiverAt(to));
}

/** Does nothing unless the library has a converter between these two base types. */
function convert(rewrite: Rewrite, from: string | undefined, to: string | undefined, receivers: Receiver[]): void {
  const converter = CONVERTERS[`${from} ${to}`];
  const [first, ...others] = receivers;
  if (!converter || !first) return;
  const node = rewrite.draft.declare(converter.replace(/^.*\./, ''), rewrite.scope.libraryNode(converter));
  interpose(node, first, ...others);
}

/** `io.ReadAll` sent a `string`, and sends `bytes`. */
function convertPorts(rewrite: Rewrite, node: Node): void {
  const { entity, rename } = rewrite.successors.get(node) ?? {};
  const [signature, other] = entity?.kind === 'component' ? entity.overloads : [];
  if (!signature || other) return;
  for (const { direction, name, type, uses } of [...node.inports, ...node.outports]) {
    const ports = direction === 'in' ? signature.inports : signature.outports;
    const [before, after] = [baseName(type), ports.find((port) => port.name === rename?.(direction, name))?.type];
    if (!CONVERTERS[`${before} ${after}`]) continue;
    const receivers = uses.map(({ edge }) => rewrite.receiverAt(edge.to));
    if (direction === 'in') convert(rewrite, before, after, receivers);
    else convert(rewrite, after, before, receivers);
  }
}

/** Follows the fields of library structs that have a new name or type, such as `.body` of an `http.Response`. */
function convertSelector(rewrite: Rewrite, to: Endpoint, { path }: Selector): void {
  const { network, scope } = rewrite;
  const selector = rewrite.receiverAt(to) as Link;
  let [outer, type] = [UNKNOWN, typeAt(network, to)] as [Type, Type];
  selector.text = '';
  for (const { text } of path) {
    selector.text += `.${renamedFields(type, scope)?.[text] ?? text}`;
    [outer, type] = [type, fieldType(type, text) ?? UNKNOWN];
  }
  const struct = libraryEntity(scope.target, libraryStructOf(outer, network.file) ?? '');
  const field = struct?.kind === 'type' ? struct.type?.match(`\n${path.at(-1)?.text} (\\w+)`)?.[1] : undefined;
  convert(rewrite, field, baseName(type), selector.receivers);

  // A selector does not see the type of a `Switch` node's case.
  const isAfterCase = sendersOf(to).some(({ node, port }) => node.traits?.shape === 'switch' && port.isArray);
  if (isAfterCase) interpose(rewrite.pass(typeAt(network, to)), selector);
}
