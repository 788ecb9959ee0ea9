import {
  EventEmitter,
  languages,
  RelativePattern,
  workspace,
  type LogOutputChannel,
  type TextDocument,
  type Uri,
  type WorkspaceFolder,
} from 'vscode';
import type { Copy } from './copies.js';
import { reportFailure, reportOldCopy } from './messages.js';
import { copyFor, makePlan, type Folder, type Plan } from './plan.js';
import { NEVA_FILES, Server } from './server.js';

export const isNeva = (document: TextDocument): boolean => languages.match(NEVA_FILES, document) > 0;

async function describeFolder(folder: WorkspaceFolder): Promise<Folder> {
  const sources = await workspace.findFiles(new RelativePattern(folder, '**/*.neva'), '**/node_modules/**', 1);
  const useProjectCopy = workspace.getConfiguration('neva-lint', folder).get('useProjectCopy', true);
  return { path: folder.uri.fsPath, hasCode: sources.length > 0, useProjectCopy };
}

/** Keeps one server running for each copy of neva-lint that the workspace needs. */
export class Servers {
  private readonly changes = new EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  private plan: Plan | undefined;
  /** By the root of the copy. */
  private readonly running = new Map<string, Server>();
  private readonly failed = new Set<string>();
  private readonly reportedAsOld = new Set<string>();
  private readonly openedFiles = new Set<string>();
  private lastTask: Promise<void> = Promise.resolve();
  private waitingUpdate: Promise<void> | undefined;

  constructor(
    private readonly bundled: Copy,
    private readonly log: LogOutputChannel,
  ) {}

  /** Undefined if it has failed. */
  async serverFor(uri: Uri): Promise<Server | undefined> {
    await this.lastTask;
    return this.plan && this.running.get(copyFor(this.plan, uri.fsPath).root);
  }

  /** To be called when the plan may have changed. If it has not, the servers go on. */
  update(): Promise<void> {
    // Replacing across files opens hundreds at once, and one look at the workspace serves them all.
    return (this.waitingUpdate ??= this.enqueue(() => {
      this.waitingUpdate = undefined;
      return this.followPlan();
    }));
  }

  /** Also gives the copies that have failed another chance. */
  restart(): Promise<void> {
    return this.enqueue(async () => {
      await this.stopAll();
      this.failed.clear();
      await this.followPlan();
    });
  }

  stop(): Promise<void> {
    return this.enqueue(() => this.stopAll());
  }

  /** One task at a time, since a server cannot be stopped while it starts. */
  private enqueue(task: () => Promise<void>): Promise<void> {
    return (this.lastTask = this.lastTask
      .then(task)
      .catch((error: Error) => this.log.error(error))
      .then(() => this.changes.fire()));
  }

  private async followPlan(): Promise<void> {
    const { bundled, failed, openedFiles } = this;
    const onDisk = (workspace.workspaceFolders ?? []).filter(({ uri }) => uri.scheme === 'file');
    const folders = await Promise.all(onDisk.map(describeFolder));
    const openFiles = workspace.textDocuments.filter(isNeva).map(({ uri }) => uri.fsPath);
    for (const file of openFiles) openedFiles.add(file);
    const plan = makePlan({ isTrusted: workspace.isTrusted, bundled, folders, files: openedFiles, failed });
    if (JSON.stringify(plan) !== JSON.stringify(this.plan)) await this.stopAll();
    this.plan = plan;
    const needed = [
      ...plan.territories.filter(({ hasCode }) => hasCode).map(({ copy }) => copy),
      ...openFiles.map((file) => copyFor(plan, file)),
    ];
    for (const copy of needed) if (!this.running.has(copy.root) && !failed.has(copy.root)) await this.start(copy, plan);
  }

  private async start(copy: Copy, plan: Plan): Promise<void> {
    this.log.info(`Starting neva-lint ${copy.version} from ${copy.root}${plan.isTrusted ? '' : ' in Restricted Mode'}`);
    const server = new Server(copy, plan, this.log, () => this.giveUp(copy, 'keeps crashing'));
    try {
      await server.start();
    } catch {
      return this.giveUp(copy, 'could not be started');
    }
    this.running.set(copy.root, server);
    if (server.extras.checksFolders || server.folders.length === 0 || this.reportedAsOld.has(copy.root)) return;
    this.reportedAsOld.add(copy.root);
    void reportOldCopy(server, 'checks a module only once you open one of its files, and cannot draw components');
  }

  /** The bundled copy takes over from a project's. */
  private giveUp(copy: Copy, reason: string): void {
    this.running.delete(copy.root);
    this.failed.add(copy.root);
    void reportFailure(copy, reason, this.bundled);
    void this.update();
  }

  private async stopAll(): Promise<void> {
    const servers = [...this.running.values()];
    this.running.clear();
    // The library ends the process of a server that does not answer.
    await Promise.allSettled(servers.map((server) => server.dispose()));
  }
}
