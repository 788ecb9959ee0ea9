// What the parser reads as a name. The printer quotes everything else.

export const KEYWORDS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'any',
  'never',
  'not',
  'struct',
  'enum',
  'union',
  'true',
  'false',
]);

export const VARIANCES: ReadonlySet<string> = /* @__PURE__ */ new Set(['in', 'out', 'inout']);

/** The offset after the name that starts at `start`, or `start` if none does. A name is letters, digits and `_`. */
export function endOfName(text: string, start: number): number {
  let end = start;
  for (let code = text.charCodeAt(end); isAsciiLetter(code) || (end > start && isDigit(code));) {
    code = text.charCodeAt(++end);
  }
  if (!(text.charCodeAt(end) > 127)) return end;
  // Patterns of Unicode properties are slow to compile, and most names are ASCII.
  const name = /[\p{L}_][\p{L}\p{N}_]*/uy;
  name.lastIndex = start;
  return name.test(text) ? name.lastIndex : start;
}

export function isName(text: string): boolean {
  return text !== '' && endOfName(text, 0) === text.length;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** `A` to `Z`, `a` to `z`, and `_`. */
function isAsciiLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}
