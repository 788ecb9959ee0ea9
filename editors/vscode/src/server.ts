import { Uri, type LogOutputChannel } from 'vscode';
import {
  CloseAction,
  ErrorAction,
  LanguageClient,
  RevealOutputChannelOn,
  State,
  TransportKind,
} from 'vscode-languageclient/node';
import type { ExtraCapabilities, InitializationOptions } from '../../../src/lsp/protocol.js';
import type { Copy } from './copies.js';
import { copyFor, foldersOf, type Plan } from './plan.js';

export const NEVA_FILES = { scheme: 'file', language: 'neva' };

const MAX_RESTARTS = 3;
const MAX_START_MILLISECONDS = 30_000;

/** One running copy of neva-lint. It is shown only the files that the plan gives it, and speaks only of those. */
export class Server extends LanguageClient {
  /** Those that it checks as a whole. */
  readonly folders: readonly string[];

  constructor(
    readonly copy: Copy,
    plan: Plan,
    log: LogOutputChannel,
    onCrash: () => void,
  ) {
    const folders = foldersOf(plan, copy);
    const serves = (uri: Uri): boolean => copyFor(plan, uri.fsPath).root === copy.root;
    let restarts = 0;
    super(
      'neva-lint',
      'neva-lint',
      // A module runs on VS Code's own Node. Paths in its messages start at `cwd`.
      { module: copy.command, args: ['lsp'], transport: TransportKind.stdio, options: { cwd: folders[0] } },
      {
        documentSelector: [NEVA_FILES],
        diagnosticCollectionName: 'neva-lint',
        outputChannel: log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        initializationOptions: {
          trusted: plan.isTrusted,
          folders: folders.map((folder) => Uri.file(folder).toString()),
        } satisfies InitializationOptions,
        initializationFailedHandler: () => false,
        errorHandler: {
          error: () => ({ action: ErrorAction.Continue }),
          closed: () => {
            // If it never ran, `start` fails.
            if (restarts === 0 && this.state !== State.Running) return { action: CloseAction.DoNotRestart };
            if (restarts++ < MAX_RESTARTS) return { action: CloseAction.Restart };
            onCrash();
            return { action: CloseAction.DoNotRestart };
          },
        },
        middleware: {
          // A server passes over changes to a document that it has not seen opened, and requests about one.
          didOpen: async (document, next) => (serves(document.uri) ? next(document) : undefined),
          handleDiagnostics: (uri, diagnostics, next) => next(uri, serves(uri) ? diagnostics : []),
        },
      },
    );
    this.folders = folders;
  }

  /** Fails if the process does not answer, since the other servers wait for this one. */
  override async start(): Promise<void> {
    const timer = setTimeout(() => this.serverProcess?.kill('SIGKILL'), MAX_START_MILLISECONDS);
    await super.start().finally(() => clearTimeout(timer));
  }

  get extras(): ExtraCapabilities {
    return (this.initializeResult?.capabilities.experimental as ExtraCapabilities | undefined) ?? {};
  }

  /** The library would show several notifications in its own terms. We log those, and show one that says what to do. */
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}
