import { isUtf8 } from 'node:buffer';
import { BOM, FileError } from '../project/index.js';
import { SourceFile, type Encoding } from '../syntax/index.js';

const UTF8_BOM = Buffer.from(BOM);
const UTF32_BOMS = [0xfffe0000, 0x0000feff];

/** UTF-16 shows in its byte order mark, or else in the zero half of a first ASCII character. */
function encodingOf(bytes: Buffer): Encoding {
  const [first, second] = [bytes[0], bytes[1]];
  const isEven = bytes.length % 2 === 0;
  if ((first === 0xff && second === 0xfe) || (isEven && first && second === 0)) return 'utf16le';
  if ((first === 0xfe && second === 0xff) || (isEven && first === 0 && second)) return 'utf16be';
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

/** Makes text of bytes so that `encode` gives the same bytes back. */
export function decode(path: string, bytes: Buffer): SourceFile {
  if (bytes.length >= 4 && UTF32_BOMS.includes(bytes.readUInt32BE()))
    throw new FileError(path, 'is UTF-32; save it as UTF-8');
  const encoding = encodingOf(bytes);
  if (encoding === 'utf8') return new SourceFile(path, bytes.toString('utf8'));
  if (encoding === 'latin1') {
    const hasBom = UTF8_BOM.equals(bytes.subarray(0, UTF8_BOM.length));
    const text = hasBom ? BOM + bytes.toString('latin1', UTF8_BOM.length) : bytes.toString('latin1');
    return new SourceFile(path, text, encoding);
  }
  if (bytes.length % 2 === 1) throw new FileError(path, 'is UTF-16 that ends in half a character; save it as UTF-8');
  const littleEndian = encoding === 'utf16le' ? bytes : Buffer.from(bytes).swap16();
  return new SourceFile(path, littleEndian.toString('utf16le'), encoding);
}

export function encode({ text, encoding }: Pick<SourceFile, 'text' | 'encoding'>): Buffer {
  if (encoding === 'utf16be') return Buffer.from(text, 'utf16le').swap16();
  if (encoding === 'latin1' && text.startsWith(BOM)) {
    return Buffer.concat([UTF8_BOM, Buffer.from(text.slice(1), 'latin1')]);
  }
  return Buffer.from(text, encoding);
}
