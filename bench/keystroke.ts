// The time from a keystroke to its diagnostics, as an editor sees it: over the protocol, from the built command.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMessageConnection, type PublishDiagnosticsParams } from 'vscode-languageserver/node.js';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
/** It passes through syntax errors and unknown names, and ends with a finding that proves a real check. */
const TYPED = 'pub def Typed(data int) (res string) {\n\t:data -> :res\n}';
const BETWEEN_KEYS = 30;

/** In milliseconds. */
export interface KeystrokeTimes {
  /** From opening the file to its first diagnostics. */
  readonly open: number;
  /** From opening the file until the whole module has been checked. */
  readonly module: number;
  readonly median: number;
  readonly slowest: number;
  readonly keystrokes: number;
}

/** Types a component at the end of `file`, which is given from `folder`. Nothing is written to disk. */
export async function measureKeystrokes(folder: string, file: string): Promise<KeystrokeTimes> {
  const server = spawn(process.execPath, [CLI, 'lsp'], { cwd: folder, stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const ended = new Promise<never>((_, fail) => server.on('exit', () => fail(new Error('the server has ended'))));
  ended.catch(() => undefined);
  const uri = pathToFileURL(path.resolve(folder, file)).href;
  let version = 0;

  /** Sends a notification, and waits for the diagnostics of that version. */
  async function timed(method: string, params: object): Promise<{ time: number; rules: unknown[] }> {
    const start = performance.now();
    const answer = new Promise<PublishDiagnosticsParams>((resolve) =>
      connection.onNotification('textDocument/publishDiagnostics', (published: PublishDiagnosticsParams) => {
        if (published.uri === uri && published.version === version) resolve(published);
      }),
    );
    await connection.sendNotification(method, params);
    const { diagnostics } = await Promise.race([answer, ended]);
    return { time: performance.now() - start, rules: diagnostics.map(({ code }) => code) };
  }

  try {
    connection.listen();
    const checked = new Promise((resolve) => connection.onNotification('$/logTrace', () => resolve(undefined)));
    const capabilities = { textDocument: { publishDiagnostics: { versionSupport: true } } };
    await connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: null,
      capabilities,
      trace: 'messages',
    });
    let text = `${fs.readFileSync(new URL(uri), 'utf8')}\n`;
    const start = performance.now();
    const opened = await timed('textDocument/didOpen', { textDocument: { uri, languageId: 'neva', version, text } });
    await Promise.race([checked, ended]);
    const module = performance.now() - start;

    const answers = [];
    for (const key of TYPED) {
      await setTimeout(BETWEEN_KEYS);
      const params = { textDocument: { uri, version: ++version }, contentChanges: [{ text: (text += key) }] };
      answers.push(await timed('textDocument/didChange', params));
    }
    if (!answers.at(-1)?.rules.includes('type-mismatch')) throw new Error('the typed fault was not reported');
    const times = answers.map(({ time }) => time).sort((a, b) => a - b);
    const median = times[times.length >> 1] as number;
    return { open: opened.time, module, median, slowest: Math.max(...times), keystrokes: times.length };
  } finally {
    connection.dispose();
    server.kill();
  }
}
