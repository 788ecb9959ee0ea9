import type { ReleaseRange } from '../range.js';

/** What a release's analyzer accepts or checks. */
export const ANALYSIS = {
  // Manifests
  /** A dependency keyed `std` is refused. Without this, the standard library silently replaces it. */
  refusesStandardKey: '0.33..',
  /** The compiler takes itself for the release before, and so refuses a manifest that names its own. */
  refusesOwnVersion: '0.36..0.36',

  // Types and constants
  /** `list<list<int>>` */
  nestedBaseTypes: '0.41..',
  /** A tag with a payload fits the same tag without one. */
  payloadFitsBareTag: '0.40..',
  /** A type that recurs through `maybe` stops fitting itself once it has been a node's type argument. */
  unrollsMaybeArguments: '0.35..',
  /** The same for a union that recurs through `list`. */
  unrollsListArguments: '0.41..',
  /** `[]` in a constant. */
  emptyListConstants: '0.32..',
  /** A constant of type `any`, `dict` or `maybe` may hold any literal. */
  uncheckedConstantTypes: '..0.31',
  unionConstants: '0.34..',

  // Declarations and nodes
  docTags: '0.37..',
  /** `@inport _` documents an unnamed port. */
  unnamedPortDocTags: '0.41..',
  /** A node without a name is called after its component. */
  unnamedNodes: '..0.34',
  /** A node that leaves out its only type argument gets `any`. */
  implicitAnyArgument: '..0.37',
  /** A node may not name the component that it stands in without a qualifier. */
  refusesSelfReference: '0.34..',
  /** The outport of an `#autoports` node is `res`. Without this it is `msg`. */
  autoportsSendOnRes: '0.29..',
  /** A component hands its dependencies down to its own nodes, by name. */
  inheritedDependencies: '0.29..',

  // Overloads
  /** Repeated `def`s in one file are overloads. Without this, the last one wins. */
  overloads: '0.32..',
  /** An overloaded neighbour narrows the choice only if its overloads agree on a type. Without this, all their types must be met. */
  neighbourOverloadsMustAgree: '0.35..',
  /** The type that a selector sends narrows the choice for the node after it. */
  overloadsSeeSelectors: '0.35..',
  /** An inport at the end of a chain is matched against the link before it. Without this, against the second link. */
  overloadsSeePreviousLink: '0.34..',
  /** The interface that a dependency fills narrows the choice even if the user's file cannot name it. */
  overloadsSeeForeignInterfaces: '0.34..',

  // Networks
  /** `7 -> :res`: the constant sends for ever. */
  untriggeredConstants: '..0.33',
  /** `:sig -> 7 -> :res` */
  chainedConstants: '0.27..',
  /** `Union` and `Switch` nodes take their port types from the tags that they are sent. */
  unionNodes: '0.34..',
  /** A union literal is checked, and has the type of its one tag. */
  narrowTagLiterals: '0.40..',
  /** On a guarded node, an omitted outport name means the one that is not `err`. Without this, either. */
  guardPicksResult: '0.32..',
  /** Both operands must be of one type. Without this, each is checked alone. */
  matchedOperands: '0.33..',
  selectorAfterRange: '0.32..',
  /** An expression may be a `switch` pattern, or be followed by a selector. */
  expressionsAnywhere: '0.28..',
} as const satisfies Record<string, ReleaseRange>;
