import {
  createConnection,
  ErrorCodes,
  ResponseError,
  TextDocuments,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type ServerCapabilities,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { LinterOptions } from '../engine/index.js';
import { ACTION_KINDS } from './code-actions.js';
import { Session } from './session.js';

export interface ServerOptions {
  readonly input: NodeJS.ReadableStream;
  readonly output: NodeJS.WritableStream;
  readonly linter: Omit<LinterOptions, 'workspace'>;
  /** The folder of the rules' pages. */
  readonly rulePages: string;
  readonly version: string;
}

function capabilitiesFor({ textDocument }: ClientCapabilities): ServerCapabilities {
  const takesEdits = textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    codeActionProvider: takesEdits && { codeActionKinds: ACTION_KINDS, resolveProvider: true },
  };
}

/** Serves one editor. The process ends when that says so or goes away. */
export function startServer({ input, output, linter, rulePages, version }: ServerOptions): void {
  const connection = createConnection(input, output);
  const documents = new TextDocuments(TextDocument);
  let session: Session | undefined;
  let isShutDown = false;
  const refuseAfterShutdown = (): void => {
    if (isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, 'the server has been shut down');
  };
  const started = (): Session => {
    refuseAfterShutdown();
    if (session) return session;
    throw new ResponseError(ErrorCodes.ServerNotInitialized, 'the server is not initialized');
  };

  connection.onInitialize(({ capabilities: client = {}, initializationOptions }) => {
    refuseAfterShutdown();
    const isTrusted = (initializationOptions as { config?: unknown } | null | undefined)?.config !== false;
    session = new Session(connection, client, isTrusted ? linter : { ...linter, config: false }, rulePages);
    return { capabilities: capabilitiesFor(client), serverInfo: { name: 'neva-lint', version } };
  });
  connection.onShutdown(() => {
    refuseAfterShutdown();
    session?.end();
    session = undefined;
    isShutDown = true;
  });
  connection.onRequest((method) => {
    started();
    throw new ResponseError(ErrorCodes.MethodNotFound, `unhandled method ${method}`);
  });
  documents.onDidChangeContent(({ document }) => session?.update(document));
  documents.onDidClose(({ document }) => session?.close(document.uri));
  documents.onDidSave(({ document }) => session?.changedOnDisk([document.uri]));
  connection.onDidChangeWatchedFiles(({ changes }) => session?.changedOnDisk(changes.map(({ uri }) => uri)));
  connection.onHover((params) => started().hover(params));
  connection.onCodeAction((params) => started().codeActions(params));
  connection.onCodeActionResolve((action) => started().resolve(action));

  documents.listen(connection);
  connection.listen();
}
