// The library components that the compiler puts in the place of operators and the other forms of a network.

export interface OperatorFacts {
  readonly component: string;
  /** The base types that it takes. Undefined if it takes any. */
  readonly operands?: readonly string[];
  /** Without this, it sends the type of its left operand. */
  readonly sendsBool?: boolean;
}

const NUMBERS = ['int', 'float'];
const ORDERED = ['int', 'float', 'string'];

const operators = {
  '+': { component: 'Add', operands: ORDERED },
  '<': { component: 'Lt', operands: ORDERED, sendsBool: true },
  '>': { component: 'Gt', operands: ORDERED, sendsBool: true },
  '<=': { component: 'Le', operands: ORDERED, sendsBool: true },
  '>=': { component: 'Ge', operands: ORDERED, sendsBool: true },
  '==': { component: 'Eq', sendsBool: true },
  '!=': { component: 'Ne', sendsBool: true },
  '-': { component: 'Sub', operands: NUMBERS },
  '*': { component: 'Mul', operands: NUMBERS },
  '/': { component: 'Div', operands: NUMBERS },
  '%': { component: 'Mod', operands: ['int'] },
  '**': { component: 'Pow', operands: ['int'] },
  '&': { component: 'BitAnd', operands: ['int'] },
  '|': { component: 'BitOr', operands: ['int'] },
  '^': { component: 'BitXor', operands: ['int'] },
  '&&': { component: 'And', operands: ['bool'], sendsBool: true },
  '||': { component: 'Or', operands: ['bool'], sendsBool: true },
};

export type Operator = keyof typeof operators;

export const OPERATORS: Readonly<Record<Operator, OperatorFacts>> = operators;

/** By the kind of form in the port graph. */
// prettier-ignore
export const FORM_COMPONENTS: Readonly<Partial<Record<string, string>>> = {
  constant: 'New', 'fan-in': 'FanIn', 'fan-out': 'FanOut', selector: 'Field', range: 'Range',
  ternary: 'Ternary', switch: 'Switch', deferred: 'Lock', union: 'UnionWrapV1',
};

/** The components whose port types the compiler works out from the tags that they are sent. */
export const UNION_AWARE = { switch: 'Switch', union: 'Union' } as const;
