// The demands of selectors and operators on what they are sent.
import { OPERATORS } from '../../../releases/index.js';
import {
  baseName,
  fieldType,
  inputOf,
  isStream,
  offersTo,
  operandFaultOf,
  type Network,
  type Node,
  type Offer,
} from '../../../semantic/index.js';
import type { Binary, Selector } from '../../../syntax/index.js';
import { unfold, type Type } from '../../../typesystem/index.js';
import type { Report } from '../../rule.js';
import { nameIn } from '../../support/library.js';
import { errorIf } from '../../support/severity.js';
import { showEndpoint, showType } from '../../support/show.js';
import { didYouMean } from '../../support/suggest.js';
import { code, codeList } from '../../support/words.js';
import { asFloat } from './advice.js';

export function selectorFaults(network: Network, node: Node, { path }: Selector): Report[] {
  for (const offer of offersTo(network, inputOf(node, 'data'))) {
    let { type } = offer;
    for (const name of path) {
      const field = fieldType(type, name.text);
      if (!field)
        return [{ span: name, ...missingField(network, offer, type, name), severity: errorIf(offer.isChecked) }];
      type = field;
    }
  }
  return [];
}

function missingField(
  network: Network,
  offer: Offer,
  type: Type,
  name: Selector['path'][number],
): Omit<Report, 'span'> {
  const struct = unfold(type);
  const labels = [{ span: offer.from.span, message: `sends ${showType(offer.type)}` }];
  if (struct.kind === 'record') {
    const names = struct.fields.map((field) => field.name);
    const hint = names.length > 0 ? `select ${codeList(names, 'or')}` : 'add the field to the struct';
    return { message: `${showType(type)} has no field ${code(name.text)}`, labels, hint, ...didYouMean(name, names) };
  }
  const { release } = network.file;
  const hint =
    release.has('unionStreams') && isStream(type, network.file)
      ? `a stream item is a union in Neva ${release.name}: handle items with ${code(nameIn(release, 'streams.Map'))}, or with a \`Switch\` on \`Data\``
      : struct.kind === 'any'
        ? `give ${showEndpoint(network, offer.from)} a struct type; \`any\` has no known fields`
        : baseName(type) === 'dict'
          ? 'look up a key of a `dict` with a `Get` node'
          : 'remove the selector, or send it a struct';
  return { message: `${showType(type)} is not a struct, so it has no field ${code(name.text)}`, labels, hint };
}

export function operandFaults(network: Network, node: Node, { operator }: Binary): Report[] {
  const fault = operandFaultOf(network, node, operator.text);
  if (!fault) return [];
  if (fault.kind === 'unsuited') {
    const { operand: wrong } = fault;
    const allowed = OPERATORS[operator.text].operands ?? [];
    const suited = Object.entries(OPERATORS).flatMap(([text, { operands }]) =>
      operands?.includes(baseName(wrong.type) ?? '') ? text : [],
    );
    return [
      {
        span: wrong.from.span,
        message: `${code(operator.text)} takes ${codeList(allowed, 'or')}, but ${showEndpoint(network, wrong.from)} is of type ${showType(wrong.type)}`,
        hint: `use an operand of such a type, or an operator for ${showType(wrong.type)}, such as ${codeList([...suited.slice(0, 3), '=='], 'or')}`,
        severity: errorIf(wrong.isChecked),
      },
    ];
  }
  const { left, right } = fault;
  const float = [left, right].map(({ from }) => asFloat(network, from)).find(Boolean);
  const isNumeric = [left, right].every(({ type }) => ['int', 'float'].includes(baseName(type) ?? ''));
  const isRefused = network.file.release.has('matchedOperands');
  return [
    {
      span: node.span,
      message: `${code(operator.text)} needs two operands of one type, but gets ${showType(left.type)} and ${showType(right.type)}`,
      notes: isRefused
        ? []
        : [{ message: 'the compiler overlooks this, and the program panics as soon as both operands arrive' }],
      ...((isNumeric && float) || { hint: 'convert one of them; Neva never does so by itself' }),
    },
  ];
}
