import path from 'node:path';
import { decode, DISK, diskWithout } from '../node/index.js';
import { childPath, isSourceName, MAX_FILE_BYTES, tooLarge, Workspace } from '../project/index.js';

const DEFAULT_NAME = 'stdin.neva';

async function readAll(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) throw tooLarge(file);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A workspace in which standard input stands in for a file. */
export async function workspaceWithInput(name: string | undefined): Promise<{ workspace: Workspace; file: string }> {
  const cwd = DISK.realPath(process.cwd());
  // Text without a name is a package of its own, so it must not clash with the files of the working folder.
  const isNeighbour = (file: string): boolean => isSourceName(file) && path.dirname(file) === cwd;
  const workspace = new Workspace(name === undefined ? diskWithout(isNeighbour) : DISK);
  const file = name === undefined ? childPath(cwd, DEFAULT_NAME) : workspace.canonical(path.resolve(name));
  workspace.overlay(decode(file, await readAll(file)));
  return { workspace, file };
}
