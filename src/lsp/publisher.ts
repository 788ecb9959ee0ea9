import { setImmediate, setTimeout } from 'node:timers/promises';
import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver/node.js';
import type { LiveLinter } from '../engine/live/index.js';
import { messageOf } from '../project/index.js';
import { terminalSafeLine } from '../reporters/index.js';
import { toDiagnostic, type DiagnosticContext } from './diagnostics.js';
import type { OpenFiles } from './open-files.js';

const NOTHING = '[]';

/** Drives the linter between the editor's messages, and tells the editor what has changed. */
export class Publisher {
  /** The files that were edited. They go first, and get an answer even if it is the same as before. */
  private readonly edited = new Set<string>();
  /** By file, the diagnostics that the editor shows. */
  private readonly shown = new Map<string, { uri: string; json: string }>();
  private remarks = new Set<string>();
  private isRunning = false;
  private hasNews = false;
  private isStopped = false;

  constructor(
    private readonly connection: Connection,
    private readonly live: LiveLinter,
    private readonly openFiles: OpenFiles,
    private readonly context: DiagnosticContext,
  ) {}

  /** To be called after every change that the linter has been told of. */
  wake(editedFile?: string): void {
    if (editedFile !== undefined) this.edited.add(editedFile);
    this.hasNews = true;
    if (!this.isRunning) void this.run();
  }

  stop(): void {
    this.isStopped = true;
  }

  /** A notification and not the library's request, which some editors turn into a prompt. */
  showError(text: string): void {
    const message = `neva-lint: ${terminalSafeLine(text)}`;
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    for (let hasWork = true; hasWork || this.hasNews;) {
      // The timer lets a backlog of keystrokes arrive, so that only the last is checked.
      await (this.hasNews ? setTimeout(0) : setImmediate());
      if (this.isStopped) return;
      this.hasNews = false;
      try {
        hasWork = await this.step();
      } catch (error) {
        hasWork = false;
        this.showError(`internal error: ${messageOf(error)}`);
      }
    }
    this.isRunning = false;
    this.remark();
    this.connection.tracer.log('all findings are up to date');
  }

  /** False once the editor is up to date. */
  private async step(): Promise<boolean> {
    const [edited] = this.edited;
    if (edited !== undefined) {
      this.edited.delete(edited);
      await this.live.check(edited);
      this.publish(edited, true);
    }
    const hasWorked = edited !== undefined || (await this.live.step());
    for (const file of this.live.board.takeChangedFiles()) this.publish(file, false);
    return hasWorked;
  }

  private publish(file: string, isAwaited: boolean): void {
    // Its findings are those of older text, and it has its turn soon.
    if (this.edited.has(file)) return;
    const diagnostics = this.live.board.findingsIn(file).map((finding) => toDiagnostic(finding, this.context));
    const [uri, json] = [this.context.uris.uriOf(file), JSON.stringify(diagnostics)];
    const old = this.shown.get(file) ?? { uri, json: NOTHING };
    if (old.uri !== uri) void this.connection.sendDiagnostics({ uri: old.uri, diagnostics: [] });
    else if (old.json === json && !isAwaited) return;
    this.shown.set(file, { uri, json });
    const version = this.context.client.versionSupport ? this.openFiles.at(file)?.version : undefined;
    void this.connection.sendDiagnostics({ uri, diagnostics, ...(version !== undefined && { version }) });
  }

  /** Says once what keeps files from being checked, and again only if it was mended in between. */
  private remark(): void {
    const { notices, failures } = this.live.remarks;
    const errors = new Set([...this.live.errors.map(messageOf), ...failures]);
    const isNew = (remark: string): boolean => !this.remarks.has(remark);
    for (const error of [...errors].filter(isNew)) this.showError(error);
    for (const notice of notices.filter(isNew)) this.connection.console.info(terminalSafeLine(notice));
    this.remarks = new Set([...errors, ...notices]);
  }
}
