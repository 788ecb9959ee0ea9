// Messages as the runtime prints them, and numbers as Go's `strconv` writes and reads them.
import type { Release } from '../release.js';
import { Crash, isKind, NOT_KNOWN, type Message } from './message.js';

/** Throws `NOT_KNOWN` if any part of it is unknown. */
export function printed(message: Message, release: Release): string {
  if (typeof message === 'number') return shortestFloat(message);
  if (typeof message !== 'object') return String(message);
  if (message.kind === 'wrapped') return printed(message.items[0] as Message, release);
  if (message.kind === 'nil') return '<nil>';
  if (message.kind === 'list' || message.kind === 'bytes') return json(message, release);
  if (message.kind !== 'tag') return spaced(json(message, release), release);
  const [payload] = message.items;
  if (payload === undefined) return `{ "tag": "${message.names[0]}" }`;
  const data = release.has('unionsAsJson') ? spaced(json(payload, release), release) : printed(payload, release);
  return `{ "tag": "${message.names[0]}", "data": ${data} }`;
}

/** Compact, with sorted keys. */
function json(message: Message, release: Release): string {
  if (typeof message === 'string') return quoted(message);
  if (typeof message !== 'object') return printed(message, release);
  const { kind, names, items } = message;
  if (kind === 'unknown') throw NOT_KNOWN;
  if (kind === 'nil' || (kind === 'list' && names.length > 0)) return 'null';
  const isPacked = kind === 'list' && release.has('packedLists') && items.every((item) => typeof item === 'number');
  if (isPacked) return `[${items.join()}]`;
  if (kind === 'bytes') return quoted(btoa(String.fromCharCode(...new TextEncoder().encode(items[0] as string))));
  const parts = items.map((item) => nested(item, release));
  if (kind === 'list') return `[${parts.join(',')}]`;
  if (kind !== 'tag') {
    const sorted = names.map((_, index) => index).sort((a, b) => compareText(names[a] as string, names[b] as string));
    return `{${sorted.map((index) => `${quoted(names[index] as string)}:${parts[index]}`).join(',')}}`;
  }
  if (!release.has('unionsAsJson')) return '{}';
  return `{"tag":"${names[0]}"${parts.length > 0 ? `,"data":${parts[0]}` : ''}}`;
}

const STRINGS = /"(?:[^"\\]|\\.)*"/g;

/** An inner struct is spaced and then made compact again, which leaves the blanks that it put into its strings. */
function nested(message: Message, release: Release): string {
  const text = json(message, release);
  const isSpaced = !release.has('unionsAsJson') && (isKind(message, 'struct') || isKind(message, 'dict'));
  return isSpaced ? text.replace(STRINGS, (string) => spaced(string, release)) : text;
}

/** Older releases put a blank after the colons and commas inside strings too. */
const spaced = (text: string, release: Release): string =>
  text.replace(release.has('unionsAsJson') ? /"(?:[^"\\]|\\.)*"|[:,]/g : /[:,]/g, (part) =>
    part.length === 1 ? `${part} ` : part,
  );

const quoted = (text: string): string =>
  JSON.stringify(text).replace(
    /[<>&\u2028\u2029]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Go compares strings by their bytes, which is the order of code points and not that of UTF-16 units. */
export function compareText(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

const withLongExponent = (text: string): string => text.replace(/e([+-])(\d)$/, 'e$10$2');

/** The fewest digits that read back the same, with an exponent if that is below -4 or above 5. */
function shortestFloat(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : value > 0 ? '+Inf' : '-Inf';
  if (Object.is(value, -0)) return '-0';
  const scientific = value.toExponential();
  const exponent = Number(scientific.split('e')[1]);
  return exponent < -4 || exponent >= 6 ? withLongExponent(scientific) : String(value);
}

export function formatFloat(value: number, format: string, precision: number, bits: number): string {
  if (bits !== 32 && bits !== 64) throw new Crash('argument', `gets ${bits} for \`bits\`, which must be 32 or 64`);
  if (!Number.isFinite(value)) return shortestFloat(value);
  const number = bits === 32 ? Math.fround(value) : value;
  const size = Math.abs(number);
  if (precision < 0 && bits === 64) {
    if (format === 'e') return withLongExponent(number.toExponential());
    if (format === 'g' || format === '') return shortestFloat(number);
    if (format === 'f' && (size === 0 || (size >= 1e-6 && size < 1e21))) return String(number);
  }
  if (precision < 0 || precision > 40 || size >= 1e21 || (format !== 'f' && format !== 'e')) throw NOT_KNOWN;
  const write = (digits: number): string => (format === 'f' ? number.toFixed(digits) : number.toExponential(digits));
  // JavaScript rounds an exact half away from zero, and Go to the even digit.
  const [, kept, exponent = ''] = /^(.*[02468])\.?50{59}(e.*)?$/.exec(write(precision + 60)) ?? [];
  return withLongExponent(kept === undefined ? write(precision) : kept + exponent);
}

export type ParseFailure = 'invalid syntax' | 'value out of range';

const BASES: Readonly<Record<string, number>> = { '': 10, '0': 8, '0b': 2, '0o': 8, '0x': 16 };

export function parseInteger(text: string, base: number, bits: number): bigint | ParseFailure {
  const prefix = base === 0 ? /^([+-]?)(0[box]?(?=.)|)([^_]*)$/i.exec(text) : undefined;
  if (prefix) return parseInteger(`${prefix[1]}${prefix[3]}`, BASES[prefix[2]?.toLowerCase() ?? ''] as number, bits);
  // Base 0 also allows underscores, and the other odd arguments have messages of their own.
  if (base < 2 || base > 36 || bits < 0 || bits > 64) throw NOT_KNOWN;
  const digits = [...text.replace(/^[+-]/, '')].map((digit) => Number.parseInt(digit, base));
  if (digits.length === 0 || digits.some(Number.isNaN)) return 'invalid syntax';
  let value = 0n;
  for (const digit of digits) if (value < 2n ** 64n) value = value * BigInt(base) + BigInt(digit);
  if (text.startsWith('-')) value = -value;
  return BigInt.asIntN(bits || 64, value) === value ? value : 'value out of range';
}

export function parseDecimal(text: string, bits: number): number | ParseFailure {
  if (/^[+-]?(inf|nan|0x)/i.test(text)) throw NOT_KNOWN;
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) return 'invalid syntax';
  const value = bits === 32 ? Math.fround(Number(text)) : Number(text);
  return Number.isFinite(value) ? value : 'value out of range';
}
