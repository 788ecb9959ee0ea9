// How the style guide spells each kind of name.
import type { Release } from '../../releases/index.js';
import type { Entity } from '../../semantic/index.js';
import { replace, safeFix, type Fix, type Span } from '../../syntax/index.js';
import { lettersOf, toCamelCase, toLowerCamelCase, toSnakeCase } from './casing.js';
import { code } from './words.js';

export interface Convention {
  /** Follows "is not in". */
  readonly title: string;
  readonly pattern: RegExp;
  readonly convert: (name: string) => string;
}

export const SNAKE_CASE: Convention = {
  title: '`lower_snake_case`',
  pattern: /^[a-z\d]+(_[a-z\d]+)*$/,
  convert: toSnakeCase,
};
export const CAMEL_CASE: Convention = { title: '`CamelCase`', pattern: /^[A-Z][A-Za-z\d]*$/, convert: toCamelCase };

const LOWER_CAMEL_CASE: Convention = {
  title: '`lowerCamelCase`',
  pattern: /^[a-z][A-Za-z\d]*$/,
  convert: toLowerCamelCase,
};
const LOWER_CASE: Convention = { title: 'lower case', pattern: /^[^A-Z]*$/, convert: toSnakeCase };
const ONE_WORD: Convention = { title: 'one lower-case word', pattern: /^[a-z\d]*$/, convert: lettersOf };
const INTERFACE_CASE: Convention = {
  title: '`CamelCase` after an `I`',
  pattern: /^I[A-Z][A-Za-z\d]*$/,
  convert: (name) => toCamelCase(name).replace(/^(?!I[A-Z])/, 'I'),
};

export const ENTITY_CONVENTIONS: Readonly<Record<Entity['kind'], Convention>> = {
  const: SNAKE_CASE,
  type: CAMEL_CASE,
  component: CAMEL_CASE,
  interface: INTERFACE_CASE,
};

export const nodeConvention = (release: Release): Convention =>
  release.has('snakeCaseNodes') ? SNAKE_CASE : LOWER_CAMEL_CASE;
export const portConvention = (release: Release): Convention => (release.has('shortNames') ? ONE_WORD : LOWER_CASE);

/** The keywords of any release, and the names of the component's own ports in a network. */
const RESERVED = new Set('import pub type struct interface const def true false enum union switch in out'.split(' '));

/** Whether it can name something in every release. */
export const isUsableName = (name: string): boolean => /^[A-Za-z]\w*$/.test(name) && !RESERVED.has(name);

/** Writes a name over each span. A span may be listed twice, as a link is the end of two edges. */
export function rename(spans: Iterable<Span>, name: string): Fix {
  return safeFix(
    `Rename it to ${code(name)}`,
    [...new Set(spans)].map((span) => replace(span, name)),
  );
}
