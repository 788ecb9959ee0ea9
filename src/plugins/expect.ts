// Checks of what a plugin hands us. Each gives the value back with its type, or throws a `Malformed`.

/** A plugin, a rule or a report is not as the API describes it. */
export class Malformed extends Error {}

function show(value: unknown): string {
  if (value === undefined) return 'missing';
  if (value === '') return 'empty';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return `\`'${value.slice(0, 80)}'\``;
  return typeof value === 'object' && value !== null ? 'an object' : `\`${String(value)}\``;
}

export function refuse(value: unknown, what: string, expected: string): never {
  throw new Malformed(`${what} must be ${expected}, but is ${show(value)}`);
}

export function object(value: unknown, what: string, expected = 'an object'): Readonly<Record<string, unknown>> {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? (value as Record<string, unknown>) : refuse(value, what, expected);
}

export const list = (value: unknown, what: string): readonly unknown[] =>
  Array.isArray(value) ? [...(value as unknown[])] : refuse(value, what, 'a list');

export const text = (value: unknown, what: string, pattern = /\S/, expected = 'a string'): string =>
  typeof value === 'string' && pattern.test(value) ? value : refuse(value, what, expected);

export const oneOf = <Choice>(value: unknown, what: string, choices: readonly Choice[]): Choice =>
  choices.find((choice) => choice === value) ??
  refuse(value, what, `one of ${choices.map((choice) => `\`${choice}\``).join(', ')}`);

/** `false` counts as missing too, since JavaScript writes `fix: canFix && …`. */
export const optional = <Result>(value: unknown, read: (value: unknown) => Result): Result | undefined =>
  value === undefined || value === null || value === false ? undefined : read(value);
