import { flowOf } from '../../flow/index.js';
import {
  constantAt,
  directiveOf,
  fieldType,
  inputOf,
  nearest,
  nodesOf,
  offersTo,
  type Network,
  type Node,
  type Offer,
  type Value,
} from '../../semantic/index.js';
import { unfold, type Type } from '../../typesystem/index.js';
import { defineRule, type Report } from '../rule.js';
import { showType } from '../support/show.js';
import { code, codeList } from '../support/words.js';
import { withSimulated } from './causes/index.js';

export default defineRule({
  id: 'missing-bound-field',
  group: 'runtime',
  severity: 'error',
  summary: 'A `Field` node is bound to a field that its messages do not have.',
  check(file) {
    const reports = nodesOf(file, 'field').flatMap(({ network, node }) => checkPath(network, node) ?? []);
    return withSimulated(file, 'missing-bound-field', reports);
  },
});

function pathOf(value: Value): string[] | undefined {
  const names = value.kind === 'list' ? value.items.flatMap((item) => (item.kind === 'string' ? item.value : [])) : [];
  return value.kind === 'list' && names.length === value.items.length ? names : undefined;
}

/** The first name on a path that its type lacks. `any` and `struct {}` stand for messages of unknown shape. */
function firstMissing(path: readonly string[], start: Type): { name: string; owner: Type } | undefined {
  let owner = start;
  for (const name of path) {
    const shape = unfold(owner);
    if (shape.kind === 'any' || shape.kind === 'union' || (shape.kind === 'record' && shape.fields.length === 0)) break;
    const inner = fieldType(owner, name);
    if (!inner) return { name, owner };
    owner = inner;
  }
  return undefined;
}

/** A message may have more fields than its type lists. Only a constant shows which it really has. */
function surelyLacks(path: readonly string[], { from }: Offer): boolean | undefined {
  let value = constantAt(from)?.value;
  for (const name of path) {
    if (!value || value.kind === 'unknown') return undefined;
    value = value.kind === 'struct' ? value.entries.get(name) : undefined;
    if (!value) return true;
  }
  return false;
}

function checkPath(network: Network, node: Node): Report | undefined {
  const constant = node.instance?.boundConstant;
  const path = constant && pathOf(constant.value);
  const flow = path && flowOf(network);
  if (!node.instance || !constant || !path || !flow) return undefined;
  const offers = offersTo(network, inputOf(node, 'data'));
  const [missing] = offers.flatMap(
    (offer) => (surelyLacks(path, offer) !== false && firstMissing(path, offer.type)) || [],
  );
  if (!missing) return undefined;

  const shape = unfold(missing.owner);
  const fields = shape.kind === 'record' ? shape.fields.map(({ name }) => name) : [];
  const meant = nearest(missing.name, fields);
  const choices = (meant ? [meant] : fields).map((name) => `'${name}'`);
  return {
    span: directiveOf(node.instance.decl, 'bind')?.args[0]?.[0] ?? node.span,
    severity: 'warning',
    message: `${code(node.name)} reads the field ${code(missing.name)}, which ${showType(missing.owner)} does not have`,
    hint:
      choices.length > 0
        ? `write ${codeList(choices, 'or')} in ${code(constant.name)}`
        : `end ${code(constant.name)} before ${code(`'${missing.name}'`)}`,
    notes: [{ message: `the path is ${code(constant.name)}`, location: constant.file.locate(constant.decl.value) }],
  };
}
