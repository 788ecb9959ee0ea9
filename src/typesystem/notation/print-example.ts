import type { Call, Example } from '../values/example.js';
import { braced, enclosed, printLabel, printScalar, printTree, printType, printTypeName } from './print.js';
import type { Fragment, PrintOptions } from './print.js';
import { intersectionOf } from '../structure.js';
import type { Type } from '../types.js';

/** An array shows its repeats up to this length, and otherwise says how long it is. */
const LONGEST_ARRAY_SHOWN = 8;

/** One line, such as `{ age: 0, tags: list['a'] }`. */
export function printExample(example: Example, { maxLength }: Pick<PrintOptions, 'maxLength'> = {}): string {
  return printTree(example, (part) => fragmentsOf(part, maxLength), maxLength);
}

function* fragmentsOf(example: Example, maxLength: number | undefined): Generator<Fragment<Example>, void> {
  const printAll = (types: readonly Type[]): string => printType(intersectionOf(types), { aliases: true, maxLength });

  switch (example.kind) {
    case 'scalar':
      return yield printScalar(example.value);
    case 'member':
      return yield printLabel(example.name);
    case 'tag':
      return yield* [printLabel(example.name), ...(example.payload ? ['(', example.payload, ')'] : [])];
    case 'record':
      return yield* braced('{', [...example.fields], ([name, value]) => [`${printLabel(name)}: `, value], '}');
    case 'tuple':
      return yield* enclosed('(', example.items, example.items.length === 1 ? ',)' : ')');
    case 'array': {
      const { elements, length } = example;
      const isCut = length > Math.max(elements.length, LONGEST_ARRAY_SHOWN);
      if (isCut) return yield* enclosed('[', elements, `, … up to length ${length}]`);
      const repeats = Array.from({ length: length - elements.length }, () => elements.slice(-1));
      return yield* enclosed('[', elements.concat(...repeats), ']');
    }
    case 'collection': {
      const { definition, elements } = example;
      yield printTypeName(definition.name);
      if (definition.collection === 'list') return yield* enclosed('[', elements, ']');
      return yield* braced(' {', elements, (element, index) => [`'key${index + 1}': `, element], '}');
    }
    case 'function':
      return yield* braced('function {', example.calls, fragmentsOfCall, '}');
    case 'branded':
      return yield* [example.value, ` as ${printAll(example.brands)}`];
    case 'opaque':
      return yield `some ${printAll(example.types)}`;
  }
}

function fragmentsOfCall({ args, result }: Call): Fragment<Example>[] {
  return [...enclosed('(', args, ')'), ...(result ? [' -> ', result] : [' fails'])];
}
