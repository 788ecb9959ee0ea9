/** What the grammar can find missing, in words to follow "expected", and how it is written. */
export const EXPECTATIONS = {
  declaration: ['a declaration', 'start it with `def`, `type`, `const`, `interface` or `import`'],
  declarationEnd: [
    'the declaration to end',
    'remove the rest of the line, or start a new line if it is another declaration',
  ],
  importBlock: ['`{`', 'list the imports in braces, one to a line: `import { fmt }`'],
  package: ['a package name', 'write an import as `fmt`, `@:path/in/module` or `dependency:path`'],
  name: ['a name', 'a name consists of letters, digits and `_`, and does not start with a digit'],
  type: ['a type', 'write a type such as `int`, `list<string>` or `struct { … }` on the same line'],
  constType: ["the constant's type", 'a constant always states its type: `const limit int = 3`'],
  equals: ['`=` and a value', 'write a constant as `const limit int = 3`'],
  value: ['a value', "write a literal such as `3`, `'text'`, `[1, 2]` or `{ x: 1 }`, or another constant's name"],
  literal: ['a literal as the payload', "write the value itself: a payload cannot be another constant's name"],
  tag: ['`::` and a tag', 'write a tag as `Shape::Circle`'],
  colon: ['`:` and a value', 'write an entry as `key: value`'],
  inports: ['the inports in parentheses', 'write both lists of ports after the name: `(data int) (res int)`'],
  outports: ['the outports in parentheses', 'write both lists of ports after the name: `(data int) (res int)`'],
  arrayPort: [
    'a port name and `]`',
    'write an array port as `[parts] int`, and a port for one list as `parts list<int>`',
  ],
  body: ['`{` to open the body', 'write the nodes and connections in braces after the two lists of ports'],
  directive: ["a directive's name", 'write a directive as `#bind(name)`, and a comment with `//`'],
  node: ['a node', 'write a node as its name and its component: `println fmt.Println<int>`'],
  nodeEnd: ['the node to end', 'write a node as its name and its component, one to a line: `println fmt.Println<int>`'],
  arrow: ['`->`', 'write a connection as `sender -> receiver`'],
  receiver: ['a receiver', 'name a node or port to receive the messages: `node`, `node:port` or `:port`'],
  port: ["a port's name", 'write `node:port`, or `:port` for a port of this component'],
  undotted: [
    '`:` before a port',
    'write `node:port` for a port, `$pkg.name` for a constant, or `node -> .field` for a field',
  ],
  constName: ["a constant's name", 'write `$name` for a constant, and a literal without `$`'],
  bound: ['an integer to end the range', 'write a range with two integer literals: `1..5`'],
  operator: ['an operator', 'parentheses hold exactly one operation: `(a + b)` or `(ok ? a : b)`'],
  otherwise: ['`:` and the other branch', 'write a ternary as `(ok ? a : b)`'],
} as const satisfies Record<string, readonly [what: string, hint: string]>;

/** Besides those, the innermost list can lack an item or a delimiter, or lie too deep. */
export type Expectation = keyof typeof EXPECTATIONS | 'item' | 'delimiter' | 'lessNesting';
