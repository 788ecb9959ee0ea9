// SARIF's message strings have a syntax: `{0}` is a placeholder and `[text](1)` is a link.
import { terminalSafe } from '../text.js';

const escapeBrackets = (text: string): string => text.replace(/[\\[\]]/g, '\\$&');

export function escapeBraces(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}

/** Brackets are escaped only in text that could hold a link, so that `ports[0]` reads well in every viewer. */
export function plainText(text: string): string {
  return escapeBraces(terminalSafe(text.includes('](') ? escapeBrackets(text) : text));
}

/** A link to one of the result's related locations. */
export function link(text: string, id: number): string {
  return `[${escapeBraces(terminalSafe(escapeBrackets(text)))}](${id})`;
}
