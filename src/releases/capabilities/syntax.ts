import type { ReleaseRange } from '../range.js';

/** What a release's parser accepts. */
export const SYNTAX = {
  /** A lone word in a port list is a type, and the port has no name. Without this, it names a port of type `any`. */
  unnamedPorts: '0.29..',
  enums: '..0.31',
  /** `int | string` */
  barUnions: '..0.31',
  /** `#extern(int add_i, float add_f)` */
  directiveArgumentLists: '..0.31',
  taggedUnions: '0.32..',
  /** Binary and ternary senders. */
  expressions: '..0.33',
  ranges: '..0.33',
  switchBlocks: '..0.33',
  /** `Shape::Circle(:radius)` wraps any sender, not only a literal. */
  unionSenders: '0.32..0.33',
  deferredConnections: '..0.34',
  /** `:parts => n:parts` */
  arrowBypass: '..0.34',
  /** `:parts[*] -> n:parts[*]` */
  starBypass: '0.35..',
  slot255: '..0.34',
  /** `maybe<int>::None` */
  tagTypeArguments: '0.40..',
  /** `#bind_type(list<T>)` */
  bindType: '0.41..',
  /** Unknown and repeated directives are ignored. Without this, names and arguments are checked. */
  looseDirectives: '..0.40',
  /** List and struct literals parse in a network, though the analyzer refuses them. */
  compositeSenders: '0.34..',
  /** `[a] -> b` */
  singleSenderLists: '..0.38',
  repeatedImportBlocks: '..0.39',
  importComments: '0.34..',
  /** Imports and nodes may share a line, with or without commas. */
  inlineImportsAndNodes: '..0.40',
  unionTagCommas: '0.32..0.40',
  /** In a struct literal. */
  trailingEntryCommas: '0.34..',
  /** In type parameters, type arguments, ports, list literals, and lists of senders and receivers. */
  trailingCommas: '0.41..',
  lineEndAfterFirstListItem: '0.41..',
} as const satisfies Record<string, ReleaseRange>;
