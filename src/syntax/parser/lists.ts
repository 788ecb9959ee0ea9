// What may stand between the items of each kind of bracket.
import type { Capability } from '../../releases/index.js';

/** Always, never, or in the releases with a capability. */
export type Permission = boolean | Capability;

export interface ListRules {
  /** The items and one of them, for messages. */
  readonly items: string;
  readonly item: string;
  readonly example: string;
  readonly closer: string;
  readonly canBeEmpty: boolean;
  /** It holds exactly one thing, so the rules below do not apply. */
  readonly holdsOne: boolean;
  /** What may stand between two items: a comma, a line end alone, or only blanks. */
  readonly comma: Permission;
  readonly lineEnd: boolean;
  readonly sameLine: Permission;
  readonly trailingComma: Permission;
  readonly lineEndBeforeComma: boolean;
  readonly lineEndAfterFirst: Permission;
  readonly comments: Permission;
}

type Names = [items: string, item: string, example: string];

const byComma = (closer: string, [items, item, example]: Names, rules?: Partial<ListRules>): ListRules => ({
  items,
  item,
  example,
  closer,
  canBeEmpty: true,
  holdsOne: false,
  comma: true,
  lineEnd: false,
  sameLine: false,
  trailingComma: 'trailingCommas',
  lineEndBeforeComma: true,
  lineEndAfterFirst: true,
  comments: false,
  ...rules,
});

const byLine = (names: Names, rules?: Partial<ListRules>): ListRules =>
  byComma('}', names, { comma: false, lineEnd: true, trailingComma: false, ...rules });

const inline = 'inlineImportsAndNodes';
const INLINE = { comma: inline, sameLine: inline, trailingComma: inline, comments: true } as const;
const HOLDS_ONE = { holdsOne: true } as const;
const STRICT = { canBeEmpty: false, lineEndBeforeComma: false } as const;

export const LISTS = {
  imports: byLine(['imports', 'an import', 'fmt'], {
    ...INLINE,
    lineEndBeforeComma: false,
    comments: 'importComments',
  }),
  typeParams: byComma('>', ['type parameters', 'a type parameter', '<T, U>']),
  typeArgs: byComma('>', ['type arguments', 'a type argument', 'list<int>'], STRICT),
  fields: byLine(['struct fields', 'a field', 'age int']),
  members: byComma('}', ['enum members', 'an enum member', 'enum { On, Off }'], { ...STRICT, trailingComma: false }),
  tags: byLine(['union tags', 'a tag', 'Circle float'], { comma: 'unionTagCommas' }),
  ports: byComma(')', ['ports', 'a port', '(data int, [parts] string)']),
  items: byComma(']', ['list items', 'a value', '[1, 2]'], { lineEndAfterFirst: 'lineEndAfterFirstListItem' }),
  entries: byComma('}', ['struct entries', 'a key', '{ age: 30 }'], { trailingComma: 'trailingEntryCommas' }),
  fan: byComma(']', ['senders or receivers', 'a sender or receiver', '[a, b]'], { lineEndAfterFirst: false }),
  nodes: byLine(['nodes', 'a node', 'println fmt.Println<int>'], INLINE),
  injected: byLine(['injected nodes', 'a node to inject', 'Wrap{inner Step}'], { ...INLINE, canBeEmpty: false }),
  connections: byLine(['connections', 'a connection', ':start -> :stop'], { sameLine: true, comments: true }),
  cases: byLine(['`switch` cases', 'a case', '1 -> one'], { canBeEmpty: false }),
  deferred: byComma('}', ['deferred connections', 'a connection', '{ a -> b }'], HOLDS_ONE),
  expression: byComma(')', ['operands', 'an operand', '(a + b)'], HOLDS_ONE),
  payload: byComma(')', ['payloads', 'a payload', 'Shape::Circle(1.5)'], HOLDS_ONE),
  directive: byComma(')', ['arguments', 'an argument', '#bind(name)'], HOLDS_ONE),
};
