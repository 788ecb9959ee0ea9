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
import { DRAW_REQUEST, type DrawParams, type ExtraCapabilities, type InitializationOptions } from './protocol.js';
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
    experimental: { checksFolders: true, drawingProvider: true } satisfies ExtraCapabilities,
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
    const { config, trusted, folders = [] } = (initializationOptions ?? {}) as InitializationOptions;
    if (!Array.isArray(folders)) throw new ResponseError(ErrorCodes.InvalidParams, '`folders` must be a list of URIs');
    const options = { ...linter, ...(config === false && { config }), ...(trusted === false && { trusted }) };
    session = new Session(connection, client, options, rulePages, folders);
    return { capabilities: capabilitiesFor(client), serverInfo: { name: 'neva-lint', version } };
  });
  connection.onInitialized(() => session?.start());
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
  connection.onRequest(DRAW_REQUEST, (params: DrawParams) => started().draw(params));

  documents.listen(connection);
  connection.listen();
}
