import type { ReleaseRange } from '../range.js';

/** What a release's style guide asks for, where the guides differ. */
export const STYLE = {
  /** Nodes are named in `lower_snake_case`. Without this, in `lowerCamelCase`. */
  snakeCaseNodes: '0.31..',
  /** A name has few words, and a port name is one short word. */
  shortNames: '..0.30',
  camelCaseTags: '0.35..',
  nodesNamedAfterComponents: '0.34..',
  /** A port without a payload is called `sig`. Without this, `data` and `res` of type `any` are signals too. */
  signalsCalledSig: '..0.30',
  /** The sides of a yes/no branch are `then` and `else`. */
  thenElseOutports: '0.31..',
  /** `data` is for generic input only. Without this, it is the name of any sole input. */
  dataForGenericInput: '0.35..',
  /** The only port on a side of an interface has no name. */
  unnamedInterfacePorts: '0.41..',
} as const satisfies Record<string, ReleaseRange>;
