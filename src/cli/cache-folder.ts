// Keeps the engine's `ResultCache` on disk between runs.
import type * as Crypto from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { ResultCache } from '../engine/index.js';
import { DISK, lazyLibrary, writeAtomically } from '../node/index.js';
import { CACHE_FOLDER, dependencyStore, reasonOf, type Workspace } from '../project/index.js';
import { ownFile } from './package-files.js';
import { printMessage } from './terminal.js';

const crypto = lazyLibrary<typeof Crypto>('node:crypto');

/** The one-shot function, which Node has from 20.12 on, is several times as fast on small files. */
function hash(data: string | Buffer): string {
  const { hash: oneShot, createHash } = crypto();
  return (oneShot?.('sha256', data, 'base64') ?? createHash('sha256').update(data).digest('base64')).slice(0, 22);
}

/**
 * The file's first line is a checksum of the rest and of this installation. So a file that is damaged, or that another
 * version wrote, is simply not used.
 */
export class CacheFolder {
  readonly cache: ResultCache;
  private readonly file = path.resolve(CACHE_FOLDER, 'results');
  /** The code itself counts, as installations from different commits may have one version number. */
  private readonly installation = [
    ...[ownFile('package.json'), ownFile('dist', 'command.js')].map((file) => hash(fs.readFileSync(file))),
    process.version,
    dependencyStore(DISK),
  ].join('\0');

  constructor(workspace: Workspace) {
    this.cache = new ResultCache(workspace, hash, this.read());
  }

  /** The file is replaced in one step, so of two runs at once the later simply wins. */
  save(): void {
    const text = this.cache.serialize();
    if (text === undefined) return;
    const body = Buffer.from(text);
    try {
      const gitignore = path.resolve(CACHE_FOLDER, '.gitignore');
      fs.mkdirSync(CACHE_FOLDER, { recursive: true });
      if (!fs.lstatSync(gitignore, { throwIfNoEntry: false })) fs.writeFileSync(gitignore, '*\n');
      // A link that came with a checkout must not lead the write to some other file.
      if (fs.lstatSync(this.file, { throwIfNoEntry: false })?.isSymbolicLink()) fs.rmSync(this.file, { force: true });
      writeAtomically(this.file, Buffer.concat([Buffer.from(`${this.checksum(body)}\n`), body]), { fsync: false });
    } catch (error) {
      printMessage('note', `${CACHE_FOLDER} cannot be written: ${reasonOf(error)}`);
    }
  }

  private read(): string | undefined {
    try {
      if (!fs.lstatSync(this.file).isFile()) return undefined;
      const bytes = fs.readFileSync(this.file);
      const body = bytes.subarray(bytes.indexOf('\n') + 1);
      const firstLine = bytes.toString('latin1', 0, bytes.length - body.length);
      return firstLine === `${this.checksum(body)}\n` ? body.toString() : undefined;
    } catch {
      return undefined;
    }
  }

  private checksum(body: Buffer): string {
    return hash(this.installation + hash(body));
  }
}
