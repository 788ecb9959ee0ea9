import type {
  ClientCapabilities,
  CodeAction,
  CodeActionParams,
  Connection,
  Hover,
  HoverParams,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Linter, type LinterOptions } from '../engine/index.js';
import { LiveLinter } from '../engine/live/live-linter.js';
import { Workspace } from '../project/index.js';
import { WatchedDisk } from '../node/watched-disk.js';
import { CodeActions } from './code-actions.js';
import { toDiagnostic } from './diagnostics.js';
import { Drawings } from './drawings.js';
import { hoverAt } from './hover.js';
import { OpenFiles } from './open-files.js';
import type { Drawing, DrawParams } from './protocol.js';
import { Publisher } from './publisher.js';
import { Uris } from './uris.js';

/** Everything that the server knows after the `initialize` request. */
export class Session {
  private readonly disk: WatchedDisk;
  private readonly live: LiveLinter;
  private readonly uris: Uris;
  private readonly openFiles: OpenFiles;
  private readonly publisher: Publisher;
  private readonly actions: CodeActions;
  private readonly drawings: Drawings;

  /** Throws a `UsageError` for bad options. */
  constructor(
    connection: Connection,
    private readonly client: ClientCapabilities,
    options: Omit<LinterOptions, 'workspace'>,
    rulePages: string,
    folderUris: readonly string[],
  ) {
    // Many editors watch no files for a server, and the others only those inside the project.
    this.disk = new WatchedDisk({
      changed: (paths) => this.forget(paths),
      failed: (error) => this.publisher.showError(error.describe(linter.cwd)),
    });
    const workspace = new Workspace(this.disk);
    const linter = new Linter({ ...options, workspace });
    this.live = new LiveLinter(linter, () => this.openFiles.paths().map((path) => [path]));
    this.uris = new Uris(workspace);
    const { live, uris } = this;
    const isOpen = (file: string): boolean => this.openFiles.at(file) !== undefined;
    const context = { client: client.textDocument?.publishDiagnostics ?? {}, uris, isOpen, rulePages };
    const folders = folderUris.flatMap((uri) => uris.learnFolder(uri) ?? []);
    this.openFiles = new OpenFiles(workspace, live, uris, folders);
    this.drawings = new Drawings(live, linter);
    this.publisher = new Publisher(connection, live, this.openFiles, context);
    this.actions = new CodeActions({
      live,
      client,
      get catalogue() {
        return linter.catalogue;
      },
      toDiagnostic: (finding) => toDiagnostic(finding, context),
    });
  }

  /** Checks the folders. A server may say nothing before the editor is ready. */
  start(): void {
    this.publisher.wake();
  }

  update(document: TextDocument): void {
    const file = this.openFiles.update(document);
    if (file) this.publisher.wake(file.path);
  }

  close(uri: string): void {
    this.openFiles.close(uri);
    this.publisher.wake();
  }

  /** Changes that the editor reports are used too, because some file systems cannot be watched. */
  changedOnDisk(uris: readonly string[]): void {
    this.forget(uris.flatMap((uri) => this.uris.pathOf(uri) ?? []));
  }

  async hover({ textDocument, position }: HoverParams): Promise<Hover | null> {
    const file = this.openFiles.get(textDocument.uri);
    const model = file && (await this.live.modelOf(file.path, this.openFiles.dependencyOf(file.path)));
    return model ? hoverAt(model, position, this.client.textDocument?.hover) : null;
  }

  async codeActions(params: CodeActionParams): Promise<CodeAction[]> {
    const file = this.openFiles.get(params.textDocument.uri);
    return file ? this.actions.at(file, params) : [];
  }

  /** Only "fix all" is handed out without its edit. */
  async resolve(action: CodeAction): Promise<CodeAction> {
    const file = this.openFiles.get((action.data as { uri?: string } | undefined)?.uri ?? '');
    return file ? { ...action, edit: await this.actions.fixAll(file) } : action;
  }

  async draw({ textDocument, position }: DrawParams): Promise<Drawing> {
    const file = this.openFiles.get(textDocument.uri);
    if (!file) return { reason: 'this is not an open `.neva` file' };
    return this.drawings.at(file, position, this.openFiles.dependencyOf(file.path));
  }

  end(): void {
    this.publisher.stop();
    this.disk.close();
  }

  private forget(paths: readonly string[]): void {
    for (const path of paths) this.live.forget(path);
    this.publisher.wake();
  }
}
