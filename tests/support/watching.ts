import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as assert from 'uvu/assert';
import { CLI, type Scratch } from './scratch.js';

/** `sees` waits for a text in the output, and gives what has come since it last did. */
export async function watching(scratch: Scratch, args: string[], use: (sees, child) => Promise<void>) {
  const child = spawn(process.execPath, [CLI, '--watch', ...args], { cwd: scratch.root, env: scratch.env });
  const unread = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (chunk) => (unread[stream] += chunk));
  async function sees(stream: keyof typeof unread, text: string) {
    const signal = AbortSignal.timeout(120_000);
    while (!unread[stream].includes(text)) {
      await once(child[stream], 'data', { signal }).catch(() => assert.unreachable(`no ${text} in ${unread[stream]}`));
    }
    const read = unread[stream].slice(0, unread[stream].indexOf(text) + text.length);
    unread[stream] = unread[stream].slice(read.length);
    return read;
  }
  await use(sees, child).finally(() => child.kill());
}
