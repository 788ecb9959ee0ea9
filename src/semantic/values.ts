import type { ConstExpr } from '../syntax/index.js';
import type { Type } from '../typesystem/index.js';
import type { FileModel } from './file.js';
import { baseName } from './types.js';

/** What a constant holds, with the names of other constants followed. */
export type Value =
  | { readonly kind: 'bool'; readonly value: boolean }
  | { readonly kind: 'int'; readonly value: bigint }
  | { readonly kind: 'float'; readonly value: number }
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'list'; readonly items: readonly Value[] }
  | { readonly kind: 'struct'; readonly entries: ReadonlyMap<string, Value> }
  | { readonly kind: 'tag'; readonly tag: string; readonly payload: Value | undefined }
  | { readonly kind: 'unknown' };

/** Constants inside constants are followed this deep, which keeps the stack small; the rest is unknown. */
const MAX_DEPTH = 400;
let depth = 0;

/** `type` is the declared one: it makes a float of `const half float = 1`. */
export function evaluate(file: FileModel, expr: ConstExpr, type?: Type): Value {
  if (expr.kind === 'int' && type && baseName(type) === 'float') return { kind: 'float', value: Number(expr.value) };
  if ('value' in expr) return expr;
  if (depth >= MAX_DEPTH) return { kind: 'unknown' };
  depth++;
  try {
    switch (expr.kind) {
      case 'list':
        return { kind: 'list', items: expr.items.map((item) => evaluate(file, item)) };
      case 'struct':
        return { kind: 'struct', entries: new Map(expr.entries.map((e) => [e.key.text, evaluate(file, e.value)])) };
      case 'tag':
        return { kind: 'tag', tag: expr.tag.text, payload: expr.payload && evaluate(file, expr.payload) };
      case 'const-name': {
        const entity = file.lookUp(expr.ref);
        return entity.kind === 'const' ? entity.value : { kind: 'unknown' };
      }
    }
  } finally {
    depth--;
  }
}
