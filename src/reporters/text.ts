// Users' text must stay text: it may not move the cursor, reorder a line or hide in it.

const CONTROLS = String.raw`\0-\x08\v-\x1f\x7f-\x9f`;
const BIDI_CONTROLS = String.raw`\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069`;
/** The joiners U+200C and U+200D are not among them, as emoji and several scripts need them. */
const INVISIBLES = String.raw`\xad\u200b\u2028\u2029\u2060\ufeff`;
const LONE_SURROGATES = String.raw`\ud800-\udfff`;
const UNSAFE = new RegExp(`[${CONTROLS}${BIDI_CONTROLS}${INVISIBLES}${LONE_SURROGATES}]`, 'gu');

const hex = (character: string): string => character.charCodeAt(0).toString(16).padStart(4, '0');
const spellOut = (character: string): string => `<U+${hex(character).toUpperCase()}>`;

/** Spells out control and invisible characters, as in `<U+001B>`. Tabs and line feeds stay. */
export function terminalSafe(text: string): string {
  return text.replace(UNSAFE, spellOut);
}

/** Also spells out tabs and line feeds, so that a file name or a headline cannot forge a line of output. */
export function terminalSafeLine(text: string): string {
  return terminalSafe(text).replace(/[\t\n]/g, spellOut);
}

/** JSON that parses to the same value and is safe to print: `JSON.stringify` escapes only the controls of ASCII. */
export function terminalSafeJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2).replace(UNSAFE, (character) => `\\u${hex(character)}`)}\n`;
}

/** Breaks a line at blanks, and within a word only if that is too long. */
export function wrapped(text: string, width: number): string[] {
  return text.match(new RegExp(String.raw`\S.{0,${width - 1}}(?= |$)|\S{1,${width}}`, 'gu')) ?? [];
}

/** `1 error`, `2 errors` */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
