import type { SourceFile } from '../syntax/index.js';

export const BOM = '\uFEFF';

export const withoutBom = (text: string): string => (text.startsWith(BOM) ? text.slice(1) : text);

/** False for Latin-1 text that has gained a character beyond it. */
export const isEncodable = ({ text, encoding }: SourceFile): boolean =>
  encoding !== 'latin1' || !/[\u0100-\uffff]/.test(withoutBom(text));

export const isSameText = (a: SourceFile, b: SourceFile): boolean => a.text === b.text && a.encoding === b.encoding;
