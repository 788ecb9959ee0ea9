// Forms of a network that the compiler refuses, or crashes on, although they make sense.
import { OPERATORS } from '../../../releases/index.js';
import {
  expectedAt,
  hasUnknownPart,
  inputOf,
  isUnionAware,
  MAX_FAN,
  offersTo,
  outputsOf,
  receiversOf,
  sendersOf,
  type Endpoint,
  type Network,
  type Node,
} from '../../../semantic/index.js';
import { insert, replace, safeFix, unsafeFix, type ConstExpr } from '../../../syntax/index.js';
import { unfold } from '../../../typesystem/index.js';
import { firstThatWorks, type Advice, type Report } from '../../rule.js';
import { insertLineAfter } from '../../support/layout.js';
import { NetworkEdit } from '../../support/network-edit.js';
import { addressOf, showType, typeText } from '../../support/show.js';
import { code } from '../../support/words.js';

const isCompound = (value: ConstExpr | undefined): boolean => value?.kind === 'list' || value?.kind === 'struct';

function beforeSelector(network: Network, node: Node, from: Endpoint): Report | undefined {
  const { release } = network.file;
  const { form } = from.node;
  const { span } = node;
  if (form.kind === 'selector') {
    const joined = network.textOf(from.span) + network.textOf(span);
    const isAdjacent = from.edge.to.node === node;
    return {
      span,
      message: 'the compiler crashes on a selector straight after a selector',
      hint: `join them: ${code(joined)}`,
      fix: isAdjacent
        ? safeFix('Join the selectors', [replace({ start: from.span.end, end: span.start }, '')])
        : undefined,
    };
  }
  const isPayload =
    form.kind === 'switch'
      ? release.has('unionSenders') && isTagCase(from)
      : from.port.name === 'case' && isUnionAware(network, from.node, 'switch');
  const isExpression = (form.kind === 'binary' || form.kind === 'ternary') && !release.has('expressionsAnywhere');
  const after = isPayload
    ? 'a case of a switch'
    : isExpression
      ? 'an expression'
      : form.kind === 'range' && !release.has('selectorAfterRange')
        ? 'a range'
        : undefined;
  const [offer] = offersTo(network, inputOf(node, 'data'));
  if (!after || !offer || unfold(offer.type).kind !== 'record') return undefined;
  const edit = new NetworkEdit(network);
  const pass = `${edit.library('Pass')}<${typeText(offer.type)}>`;
  const hint = `put a ${code(pass)} node in between`;
  const fix = edit.insert(span.start, `${edit.addNode('pass', pass)} -> `).fix('Add a `Pass` node');
  return {
    span,
    message: `Neva ${release.name} refuses a selector straight after ${after}`,
    ...firstThatWorks({ hint, fix }, { hint }),
  };
}

function isTagCase({ node, slot }: Endpoint): boolean {
  const pattern =
    node.form.kind === 'switch' && typeof slot === 'number' ? node.form.syntax.cases[slot]?.stages[0] : undefined;
  return pattern?.kind === 'tag';
}

/** The type is taken from the receiver, or for a tag from the literal itself. */
function asNamedConstant(network: Network, node: Node): Advice {
  const { form, span } = node;
  const { file, component } = network;
  const [expected] = outputsOf(node)
    .flatMap(receiversOf)
    .flatMap((to) => expectedAt(network, to));
  const tagged = form.kind === 'constant' && form.syntax.kind === 'tag' ? network.textOf(form.syntax.type) : undefined;
  const type = tagged ?? (expected && expected.kind !== 'any' && !hasUnknownPart(expected) ? typeText(expected) : '…');
  let name = 'value';
  for (let count = 2; file.package.get(name); count++) name = `value${count}`;
  const declaration = `const ${name} ${type} = ${network.textOf(span)}`;
  const hint = `declare it as a constant, ${code(declaration)}, and send ${code(`$${name}`)}`;
  const edits = [replace(span, `$${name}`), insertLineAfter(file.source, component.decl, `\n${declaration}`)];
  return firstThatWorks(type !== '…' && { hint, fix: unsafeFix(`Declare ${code(name)}`, edits) }, { hint });
}

function limitsOf(network: Network, node: Node): Report | undefined {
  const { form, span } = node;
  const { release } = network.file;
  switch (form.kind) {
    case 'selector': {
      const data = inputOf(node, 'data');
      const [from] = data ? sendersOf(data) : [];
      return from && beforeSelector(network, node, from);
    }
    case 'constant': {
      const { syntax } = form;
      const isRefused = isCompound(syntax)
        ? !release.has('untriggeredConstants')
        : syntax.kind === 'tag' && isCompound(syntax.payload) && release.has('unionConstants');
      if (!isRefused) return undefined;
      return {
        span,
        message: `a ${isCompound(syntax) ? 'list or struct literal' : 'tag with a list or struct'} cannot be a sender`,
        ...asNamedConstant(network, node),
      };
    }
    case 'fan-in':
    case 'fan-out':
      if (form.syntax.items.length <= MAX_FAN) return undefined;
      return {
        span: form.syntax.items[MAX_FAN] ?? span,
        message: `a fan can have at most ${MAX_FAN} elements`,
        hint: 'split it into smaller ones, joined by `Pass` nodes',
      };
    case 'deferred': {
      const { stages, isArrowBypass } = form.syntax.connection;
      const [first] = stages;
      if (
        !release.has('deferredConnections') ||
        !first ||
        !(isArrowBypass || (first.kind === 'fan' && first.items.length > 1))
      )
        return undefined;
      if (isArrowBypass)
        return {
          span: form.syntax.connection,
          message: 'the compiler crashes on a bypass inside braces',
          hint: 'move the bypass out of the braces',
        };
      return {
        span: first,
        message: 'the compiler crashes on a fan-in directly inside braces',
        hint: `join the senders outside, as in ${code(`${network.textOf(first)} -> pass`)} with a \`Pass\` node, and defer \`pass\``,
      };
    }
    case 'binary': {
      const [left] = offersTo(network, inputOf(node, 'left'));
      const kind = left && unfold(left.type).kind;
      if (
        !left ||
        !release.has('unionSenders') ||
        OPERATORS[form.syntax.operator.text].operands ||
        (kind !== 'record' && kind !== 'tagged-union')
      )
        return undefined;
      return {
        span,
        message: `Neva ${release.name} crashes on ${code(form.syntax.operator.text)} with ${showType(left.type)} on the left`,
        hint: `compare them with an ${code(`${node.builtin}<${typeText(left.type)}>`)} node`,
      };
    }
    case 'switch': {
      const patterns = release.has('expressionsAnywhere') ? [] : form.syntax.cases.map(({ stages }) => stages[0]);
      const expression = patterns.find((pattern) => pattern?.kind === 'binary' || pattern?.kind === 'ternary');
      return (
        expression && {
          span: expression,
          message: `Neva ${release.name} crashes on an expression as a \`switch\` case`,
          hint: 'send the expression to a `Pass` node, and use that node as the case',
        }
      );
    }
    case 'declared':
      return onDeclared(network, node);
    default:
      return undefined;
  }
}

function onDeclared(network: Network, node: Node): Report | undefined {
  const { callee } = node.instance ?? {};
  if (callee?.kind === 'component' && callee.hasAutoports) {
    const use = node.inports.length === 1 ? node.inports[0]?.uses.find(({ address }) => !address?.port) : undefined;
    if (!use) return undefined;
    const address = code(addressOf(use.port));
    return {
      span: use.span,
      message: `the build fails if the inport of the struct builder ${code(node.name)} is not named`,
      hint: use.isLink ? `split the chain, and end the first connection with ${address}` : `write ${address}`,
      fix: use.isLink ? undefined : safeFix(`Write ${address}`, [insert(use.span.end, `:${use.port.name}`)]),
    };
  }
  if (!callee || callee.decl.typeParams.length > 0 || !isUnionAware(network, node, 'switch')) return undefined;
  const use = node.port('out', 'case')?.uses[0];
  return (
    use && {
      span: use.span,
      message:
        'the compiler takes every component named `Switch` for the builtin one, and crashes on its `case` outport',
      hint: 'rename the component or the outport',
    }
  );
}

export function formLimits(network: Network): Report[] {
  const reports: Report[] = [];
  for (const node of network.nodes) {
    const report = limitsOf(network, node);
    if (report) reports.push(report);
  }
  return reports;
}
