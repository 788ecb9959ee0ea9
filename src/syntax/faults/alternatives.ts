// What to write in place of a construct that the release lacks.
import type { Release } from '../../releases/index.js';
import { indentationAt, type Fix, type SourceFile, type Span } from '../source.js';
import type * as Tree from '../tree.js';
import { deeper, insert, remove, replace, safeFix, unsafeFix } from '../edits.js';
import { excerpt } from './wording.js';

export type Advice = Pick<Tree.SyntaxFault, 'hint' | 'fix'>;

// prettier-ignore
const OPERATOR_NODES: Readonly<Record<Tree.BinaryOperator, string>> = {
  '+': 'Add', '-': 'Sub', '*': 'Mul', '/': 'Div', '%': 'Mod', '**': 'Pow', '&': 'BitAnd', '|': 'BitOr', '^': 'BitXor',
  '>': 'Gt', '<': 'Lt', '>=': 'Ge', '<=': 'Le', '==': 'Eq', '!=': 'Ne', '&&': 'And', '||': 'Or',
};

const CONSTANTS = new Set(['bool', 'int', 'float', 'string', 'tag', 'const-name']);

export const NAMED_CONSTANT: Advice = { hint: 'declare the value with `const name Type = …`, and send `$name`' };

const listed = (connections: readonly string[]): string => connections.map((text) => `\`${text}\``).join(', ');

/** A fix that rewrites the whole span would lose these. */
const holdsComment = (source: SourceFile, span: Span): boolean => source.slice(span).includes('//');

/** A connection into a port of a new node. The releases that need such a node also need a trigger for a constant. */
function feed(source: SourceFile, sender: Tree.Stage, port: string): string {
  return `${CONSTANTS.has(sender.kind) ? '… -> ' : ''}${excerpt(source, sender)} -> ${port}`;
}

export function namedPort(source: SourceFile, port: Tree.PortDecl): Advice {
  const fix = unsafeFix('Name the port `data`', [insert(port.start, 'data ')]);
  return { hint: `give it a name: \`data ${excerpt(source, port)}\``, fix };
}

export function enumAsUnion(source: SourceFile, type: Tree.EnumType): Advice {
  const indentation = indentationAt(source, type.start);
  const tags = type.members.map(({ text }) => `${deeper(indentation)}${text}\n`).join('');
  const fix = safeFix('Write a `union`', [replace(type, `union {\n${tags}${indentation}}`)]);
  return {
    hint: 'write `union { … }` with each member on a line of its own',
    fix: holdsComment(source, type) ? undefined : fix,
  };
}

export function unionAsEnum(source: SourceFile, type: Tree.TaggedUnionType): Advice {
  const payloads = type.tags.flatMap((tag) => (tag.type ? excerpt(source, tag.type) : []));
  if (payloads.length > 0) {
    const members = [...new Set(payloads)].slice(0, 4).join(' | ');
    return {
      hint: `write the payload types without tags, joined by \`|\` (\`${members}\`), or use an \`enum\` for the tags alone`,
    };
  }
  const text = `enum { ${type.tags.map(({ name }) => name.text).join(', ')} }`;
  const isMechanical = type.tags.length > 0 && !holdsComment(source, type);
  return {
    hint: isMechanical && text.length < 80 ? `write \`${text}\`` : 'write `enum { … }` with commas between the members',
    fix: isMechanical ? safeFix('Write an `enum`', [replace(type, text)]) : undefined,
  };
}

export function barAsTags(source: SourceFile, { members }: Tree.BarUnionType): Advice {
  const tags = members.slice(0, 2).map((member, index) => {
    const name = member.kind === 'named' ? member.ref.name.text : `case${index + 1}`;
    return `${name.charAt(0).toUpperCase()}${name.slice(1)} ${excerpt(source, member)}`;
  });
  return {
    hint: `write \`union { … }\` with a tag for each member on a line of its own, such as ${listed(tags)}; or \`any\`, which needs no tags at the senders`,
  };
}

export function memberWithoutPayload(source: SourceFile, { type, tag }: Tree.TagLiteral | Tree.UnionSender): Advice {
  return {
    hint: `an enum member carries no value: write \`${excerpt(source, type)}::${tag.text}\`, or the value alone`,
  };
}

export function plainTag(source: SourceFile, { type, tag }: Tree.TagLiteral): Advice {
  return { hint: `declare an alias, \`type Alias ${excerpt(source, type)}\`, and write \`Alias::${tag.text}\`` };
}

export function unionNode(source: SourceFile, release: Release, sender: Tree.UnionSender): Advice {
  if (!release.has('taggedUnions')) return memberWithoutPayload(source, sender);
  const type = excerpt(source, sender.type);
  const connections = [feed(source, sender.payload, 'wrap:data'), `… -> ${type}::${sender.tag.text} -> wrap:tag`];
  return { hint: `declare a node \`wrap Union<${type}>\`, connect ${listed(connections)}, and send from \`wrap:res\`` };
}

export function operatorNode(source: SourceFile, expression: Tree.Binary | Tree.Ternary): Advice {
  const component = expression.kind === 'binary' ? OPERATOR_NODES[expression.operator.text] : 'Ternary';
  const node = component.charAt(0).toLowerCase() + component.slice(1);
  const operands =
    expression.kind === 'binary'
      ? Object.entries({ left: expression.left, right: expression.right })
      : Object.entries({ if: expression.condition, then: expression.then, else: expression.else });
  const typeArgs = ['Eq', 'Ne', 'Ternary'].includes(component) ? '<…>' : '';
  const connections = listed(operands.map(([port, operand]) => feed(source, operand, `${node}:${port}`)));
  const isNested = operands.some(([, { kind }]) => kind === 'binary' || kind === 'ternary');
  const rest = isNested ? '; each inner expression needs a node of its own' : '';
  return {
    hint: `declare a node \`${node} ${component}${typeArgs}\`, connect ${connections}, and send from \`${node}:res\`${rest}`,
  };
}

export function rangeNode({ from, to }: Tree.RangeSender): Advice {
  const trigger = `… -> [${from.value} -> range:from, ${to.value} -> range:to]`;
  return {
    hint: `import \`streams\`, declare a node \`range streams.Range\`, connect \`${trigger}\`, and send from \`range:res\``,
  };
}

export function switchNode(source: SourceFile, { cases: [first], fallback }: Tree.SwitchBlock): Advice {
  const rest = ({ end }: Span, next: Span | undefined): string =>
    next ? excerpt(source, { start: next.start, end }) : '…';
  const [pattern, receiver] = first?.stages ?? [];
  const firstCase =
    first && pattern ? [feed(source, pattern, 'sw:case[0]'), `sw:case[0] -> ${rest(first, receiver)}`] : [];
  const otherwise = `sw:else -> ${fallback ? rest(fallback, fallback.stages[0]) : '…'}`;
  return {
    hint: `declare a node \`sw Switch<…>\` and send to \`sw:data\`; give each case a slot (${listed(firstCase)}), and write \`${otherwise}\` for \`_\``,
  };
}

export function lockNode(source: SourceFile, deferred: Tree.Deferred): Advice {
  const { connection } = deferred;
  const [first, second] = connection.stages as [Tree.Stage, Tree.Stage];
  if (CONSTANTS.has(first.kind)) {
    const hint = `a constant waits for its trigger by itself, so drop the braces: \`… -> ${excerpt(source, connection)}\``;
    return { hint, fix: unwrap(source, 'Remove the braces', deferred, connection) };
  }
  const connections = [
    feed(source, first, 'lock:data'),
    `lock -> ${excerpt(source, { start: second.start, end: connection.end })}`,
  ];
  return {
    hint: `declare a node \`lock Lock<…>\`, send the trigger to \`lock:sig\`, and connect ${listed(connections)}`,
  };
}

export function starBypass(source: SourceFile, { stages }: Tree.Chain): Advice {
  const [sender, receiver] = stages as [Tree.Stage, Tree.Stage];
  const edits = [replace({ start: sender.end, end: receiver.start }, '[*] -> '), insert(receiver.end, '[*]')];
  return {
    hint: `write \`${excerpt(source, sender)}[*] -> ${excerpt(source, receiver)}[*]\``,
    fix: safeFix('Write `[*]`', edits),
  };
}

export function arrowBypass(source: SourceFile, sender: Tree.Address | undefined, receiver: Tree.Address): Advice {
  if (!sender?.port || !receiver.port) return { hint: 'join two whole array ports by name: `:parts => node:parts`' };
  const [from, to] = [sender, receiver].map(({ node, port }) => `${node?.text ?? ''}:${port?.text}`);
  const span = { start: sender.start, end: receiver.end };
  const fix = safeFix('Write `=>`', [replace(span, `${from} => ${to}`)]);
  return { hint: `write \`${from} => ${to}\``, fix: holdsComment(source, span) ? undefined : fix };
}

export function senderWithoutBrackets(source: SourceFile, fan: Tree.Fan): Advice {
  const item = fan.items[0] as Span;
  const followsName = /\w/.test(source.text.charAt(fan.start - 1));
  if (followsName) return { hint: 'if this is meant as a slot, write its number, as in `node:port[0]`' };
  return {
    hint: `write \`${excerpt(source, item)}\` without the brackets`,
    fix: unwrap(source, 'Remove the brackets', fan, item),
  };
}

function unwrap(source: SourceFile, title: string, outer: Span, inner: Span): Fix | undefined {
  const brackets = [
    { start: outer.start, end: inner.start },
    { start: inner.end, end: outer.end },
  ];
  return brackets.some((span) => holdsComment(source, span)) ? undefined : safeFix(title, brackets.map(remove));
}
