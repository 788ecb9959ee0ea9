import type { Endpoint, Node } from '../../../semantic/index.js';
import { constantsInto } from './constants.js';

export interface Template {
  readonly from: Endpoint;
  /** The numbers of its placeholders, ascending and each once. */
  readonly placeholders: readonly number[];
}

/** The constant templates that a `Printf` node is sent. */
export function templatesOf(node: Node): Template[] {
  return constantsInto(node, 'tpl').flatMap(({ value, from }) => {
    if (value.kind !== 'string') return [];
    const numbers = new Set(value.value.match(/(?<=\$)\d+/g)?.map(Number));
    return [{ from, placeholders: [...numbers].sort((a, b) => a - b) }];
  });
}
