/** The words of a name in any casing: `parseHTTPUrl2` and `parse_HTTP_Url2` give `parse`, `HTTP` and `Url2`. */
export const wordsOf = (name: string): string[] => name.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z\d]+/g) ?? [];

/** What is left of a name without its casing. */
export const lettersOf = (name: string): string => name.replaceAll('_', '').toLowerCase();

export const toSnakeCase = (name: string): string => wordsOf(name).join('_').toLowerCase();

export function toCamelCase(name: string): string {
  // Capitals are kept as an abbreviation, unless the whole name is shouted.
  const words = wordsOf(/[a-z]/.test(name) ? name : name.toLowerCase());
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

export const toLowerCamelCase = (name: string): string =>
  toCamelCase(name).replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (head) => head.toLowerCase());
