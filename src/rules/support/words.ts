// Small pieces of wording that all messages share.

const MAX_CODE = 120;
const MAX_LISTED = 8;

/** Neva text in backticks, on one line and of a readable length. */
export function code(text: string): string {
  if (text.length <= MAX_CODE && !text.includes('\n') && !text.includes('\r')) return `\`${text}\``;
  // A comment would swallow the lines after it, once they are joined.
  const withoutComments = text
    .slice(0, MAX_CODE * 8)
    .replace(/'[^']*'|\/\/.*/g, (match) => (match[0] === "'" ? match : ''));
  const line = withoutComments.replace(/(?<=\[)\s*\n\s*|,?\s*\n\s*(?=\])/g, '').replace(/\s*[\r\n]\s*/g, ' ');
  return `\`${line.length > MAX_CODE ? `${line.slice(0, MAX_CODE - 1).replace(/[\uD800-\uDBFF]$/, '')}…` : line}\``;
}

/** "a, b and c", cut short if there are many. */
export function listOf(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  const shown =
    items.length > MAX_LISTED ? [...items.slice(0, MAX_LISTED - 1), `${items.length - MAX_LISTED + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export const codeList = (items: readonly string[], conjunction?: 'and' | 'or'): string =>
  listOf(items.map(code), conjunction);

/** "no slots", "1 slot", "2 slots" */
export const counted = (count: number, noun: string): string => `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;

/** "a `Float` node", "an `Int` node" */
export const aNode = (component: string): string =>
  `${/^[aeio]/i.test(component) ? 'an' : 'a'} ${code(component)} node`;
