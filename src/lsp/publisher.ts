import { setImmediate, setTimeout } from 'node:timers/promises';
import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver/node.js';
import type { LiveLinter } from '../engine/live/live-linter.js';
import { messageOf } from '../project/index.js';
import { terminalSafeLine } from '../reporters/index.js';
import { toDiagnostic, type DiagnosticContext } from './diagnostics.js';
import type { OpenFiles } from './open-files.js';

const NO_DIAGNOSTICS = '[]';

/** Drives the linter between the editor's messages, and tells the editor what has changed. */
export class Publisher {
  /** The files that were edited. They go first, and get an answer even if it is the same as before. */
  private readonly edited = new Set<string>();
  /** By file, the diagnostics that the editor shows. */
  private readonly shown = new Map<string, { uri: string; json: string }>();
  private shownMessages = new Set<string>();
  private isRunning = false;
  private hasChanges = false;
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
    this.hasChanges = true;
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
    for (let hasWork = true; hasWork || this.hasChanges;) {
      // The timer lets a backlog of keystrokes arrive, so that only the last is checked.
      await (this.hasChanges ? setTimeout(0) : setImmediate());
      if (this.isStopped) return;
      this.hasChanges = false;
      try {
        hasWork = await this.step();
      } catch (error) {
        hasWork = false;
        this.showError(`internal error: ${messageOf(error)}`);
      }
    }
    this.isRunning = false;
    this.showNewMessages();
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
    for (const file of this.live.findings.takeChangedFiles()) this.publish(file, false);
    return hasWorked;
  }

  private publish(file: string, isForced: boolean): void {
    // The findings of an edited file are out of date. It is published once it has been checked again.
    if (this.edited.has(file)) return;
    const diagnostics = this.live.findings.findingsIn(file).map((finding) => toDiagnostic(finding, this.context));
    const [uri, json] = [this.context.uris.uriOf(file), JSON.stringify(diagnostics)];
    const old = this.shown.get(file) ?? { uri, json: NO_DIAGNOSTICS };
    if (old.uri !== uri) void this.connection.sendDiagnostics({ uri: old.uri, diagnostics: [] });
    else if (old.json === json && !isForced) return;
    this.shown.set(file, { uri, json });
    const version = this.context.client.versionSupport ? this.openFiles.at(file)?.version : undefined;
    void this.connection.sendDiagnostics({ uri, diagnostics, ...(version !== undefined && { version }) });
  }

  /** Says once what keeps files from being checked, and again only if it went away and came back. */
  private showNewMessages(): void {
    const { notices, failures } = this.live.messages;
    const errors = new Set([...this.live.errors.map(messageOf), ...failures]);
    const isNew = (message: string): boolean => !this.shownMessages.has(message);
    for (const error of [...errors].filter(isNew)) this.showError(error);
    for (const notice of notices.filter(isNew)) this.connection.console.info(terminalSafeLine(notice));
    this.shownMessages = new Set([...errors, ...notices]);
  }
}
