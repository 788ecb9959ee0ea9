// An editor that talks to the built command over the real protocol.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node.js';
import type { CodeAction, Diagnostic, Hover, InitializeResult } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { MANIFEST } from '../support/samples.js';
import { CLI, Scratch } from '../support/scratch.js';

export const CAPABLE = {
  workspace: { workspaceEdit: { documentChanges: true } },
  textDocument: {
    publishDiagnostics: {
      relatedInformation: true,
      versionSupport: true,
      codeDescriptionSupport: true,
      tagSupport: { valueSet: [1] },
    },
    hover: { contentFormat: ['markdown'] },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'source'] } },
      isPreferredSupport: true,
      dataSupport: true,
      resolveSupport: { properties: ['edit'] },
    },
  },
};

interface Options {
  args?: string[];
  capabilities?: object;
  initializationOptions?: object;
  /** The script of another installation than the built one. */
  command?: string;
}

/** Only so that a test which can never pass ends with a reason. */
const PATIENCE = 120_000;

export class Editor {
  readonly process;
  readonly connection;
  readonly diagnostics = new Map<string, Diagnostic[]>();
  readonly versions = new Map<string, number | undefined>();
  readonly messages: string[] = [];
  server!: InitializeResult;
  stderr = '';
  private readonly documents = new Map<string, TextDocument>();
  private readonly news = new EventEmitter();

  constructor(
    readonly scratch: Scratch,
    args: string[],
    command = CLI,
  ) {
    this.process = spawn(process.execPath, [command, 'lsp', ...args], { cwd: scratch.root, env: scratch.env });
    this.process.stderr.on('data', (chunk) => this.news.emit('news', (this.stderr += chunk)));
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification('textDocument/publishDiagnostics', ({ uri, version, diagnostics }) => {
      this.diagnostics.set(uri, diagnostics);
      this.versions.set(uri, version);
      this.news.emit('news');
    });
    this.connection.onNotification('window/showMessage', ({ message }) =>
      this.news.emit('news', this.messages.push(message)),
    );
    this.connection.listen();
  }

  uri(name: string) {
    return pathToFileURL(this.scratch.path(name)).href;
  }

  async until(isDone: () => unknown, what: string) {
    const signal = AbortSignal.timeout(PATIENCE);
    while (!isDone()) {
      await once(this.news, 'news', { signal }).catch(() => {
        throw new Error(`never saw ${what}: ${JSON.stringify([...this.diagnostics, this.messages, this.stderr])}`);
      });
    }
  }

  /** Waits until the server has said that a file has the findings of just these rules. */
  async shows(name: string, rules: string[]) {
    const shown = () => this.diagnostics.get(this.uri(name));
    await this.until(
      () =>
        shown()
          ?.map(({ code }) => code)
          .join() === rules.join(),
      `[${rules}] in ${name}`,
    );
    return shown()!;
  }

  async says(pattern: RegExp) {
    await this.until(() => this.messages.some((message) => pattern.test(message)), `a message ${pattern}`);
  }

  text(name: string) {
    return this.documents.get(name)!.getText();
  }

  /** Opens a file, or replaces its text, and gives the server's answer. */
  async type(name: string, text = this.scratch.read(name)) {
    const uri = this.uri(name);
    const version = (this.documents.get(name)?.version ?? 0) + 1;
    const old = this.diagnostics.get(uri);
    this.documents.set(name, TextDocument.create(uri, 'neva', version, text));
    await (version === 1
      ? this.notify('didOpen', { textDocument: { uri, languageId: 'neva', version, text } })
      : this.notify('didChange', { textDocument: { uri, version }, contentChanges: [{ text }] }));
    const isAnswered = () => this.diagnostics.get(uri) !== old && (this.versions.get(uri) ?? version) === version;
    await this.until(isAnswered, `an answer for ${name}`);
    return this.diagnostics.get(uri)!;
  }

  async close(name: string) {
    this.documents.delete(name);
    await this.notify('didClose', { textDocument: { uri: this.uri(name) } });
  }

  notify(method: string, params: object) {
    return this.connection.sendNotification(`textDocument/${method}`, params);
  }

  /** At the start of the last occurrence of a word. */
  positionOf(name: string, word: string) {
    return this.documents.get(name)!.positionAt(this.text(name).lastIndexOf(word));
  }

  hover(name: string, word: string) {
    const params = { textDocument: { uri: this.uri(name) }, position: this.positionOf(name, word) };
    return this.connection.sendRequest<Hover | null>('textDocument/hover', params);
  }

  draw(name: string, word: string) {
    const params = { textDocument: { uri: this.uri(name) }, position: this.positionOf(name, word) };
    return this.connection.sendRequest<{ name?: string; svg?: string; reason?: string }>('neva-lint/draw', params);
  }

  actions(name: string, word: string, only?: string[]) {
    const start = this.positionOf(name, word);
    return this.connection.sendRequest<CodeAction[]>('textDocument/codeAction', {
      textDocument: { uri: this.uri(name) },
      range: { start, end: start },
      context: { diagnostics: [], only },
    });
  }

  /** The text after an action. */
  applied(name: string, { edit }: CodeAction) {
    const edits = edit!.changes?.[this.uri(name)] ?? (edit!.documentChanges![0] as any).edits;
    return TextDocument.applyEdits(this.documents.get(name)!, edits);
  }
}

/** Runs a test with a server in a module of these files. */
export async function withEditor(
  files: Record<string, string> | Scratch,
  use: (editor: Editor) => Promise<void>,
  { args = ['--stdio'], capabilities = CAPABLE, initializationOptions, command }: Options = {},
) {
  const editor = new Editor(
    files instanceof Scratch ? files : new Scratch({ 'neva.yml': MANIFEST, ...files }),
    args,
    command,
  );
  try {
    const params = { processId: null, rootUri: editor.uri('.'), capabilities, initializationOptions };
    editor.server = await editor.connection.sendRequest('initialize', params);
    await editor.connection.sendNotification('initialized', {});
    await use(editor);
  } finally {
    editor.connection.dispose();
    editor.process.kill();
  }
}

/** The initialization option that has these folders checked as a whole. */
export const checking = (scratch: Scratch, ...folders: string[]) => ({
  folders: folders.map((folder) => pathToFileURL(scratch.path(folder)).href),
});
