// The state of the page as the fragment of a link. A browser sends a fragment to no server.
import { matchRelease, NEWEST_RELEASE } from '../../../src/releases/release.js';
import type { Program, TypeQuestion } from '../protocol.js';

/** Of the code, and of each text in the tab for types. */
export const MAX_CHARACTERS = 100_000;
export const TOO_LONG = `more than ${MAX_CHARACTERS.toLocaleString('en')} characters`;

export type Shared = { readonly program: Program } | { readonly types: TypeQuestion };

/** Has a checksum, so a link that was cut short or mistyped does not open as some other program. */
const FORMAT = 'deflate';

async function pack(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream(FORMAT));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Stops once the text is too long, since a few bytes can unpack to gigabytes. */
async function unpack(packed: string): Promise<string> {
  let text = '';
  try {
    const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    const reader = inPieces(binary).pipeThrough(new DecompressionStream(FORMAT)).getReader();
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    for (let piece = await reader.read(); !piece.done && text.length <= MAX_CHARACTERS; piece = await reader.read())
      text += decoder.decode(piece.value, { stream: true });
  } catch {
    throw new Error('it is damaged, or was cut short');
  }
  if (text.length > MAX_CHARACTERS) throw new Error(`it holds ${TOO_LONG}`);
  return text;
}

/** A browser unpacks all of a piece at once, which makes it up to a thousand times as large. */
function inPieces(binary: string): ReadableStream<Uint8Array<ArrayBuffer>> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= binary.length) return controller.close();
      controller.enqueue(Uint8Array.from(binary.slice(at, (at += 1024)), (character) => character.charCodeAt(0)));
    },
  });
}

export async function toFragment(shared: Shared): Promise<string> {
  if ('program' in shared) return `#neva=${shared.program.release}&code=${await pack(shared.program.code)}`;
  const { sub, sup, definitions } = shared.types;
  return `#defs=${await pack(definitions)}&sub=${await pack(sub)}&super=${await pack(sup)}`;
}

/** Undefined if there is no fragment. Rejects with the reason why it cannot be read. */
export async function fromFragment(fragment: string): Promise<Shared | undefined> {
  if (fragment.length <= 1) return undefined;
  const fields = new URLSearchParams(fragment.slice(1));
  const textOf = (name: string): Promise<string> => unpack(fields.get(name) ?? '');
  if (fields.has('defs'))
    return { types: { definitions: await textOf('defs'), sub: await textOf('sub'), sup: await textOf('super') } };
  const code = await textOf('code');
  const match = matchRelease(fields.get('neva') ?? NEWEST_RELEASE.name);
  if (match?.fit !== 'exact') throw new Error('it names a release of Neva that this playground does not know');
  return { program: { code, release: match.release.name } };
}
