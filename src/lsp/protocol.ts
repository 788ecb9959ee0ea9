// What the server adds to the protocol. The VS Code extension imports this file, so it imports only types.
import type { TextDocumentPositionParams } from 'vscode-languageserver';

export interface InitializationOptions {
  /** With `false`, no configuration is read or run. */
  readonly config?: false;
  /** With `false`, no configuration script or plugin runs. Configurations that are only data still count. */
  readonly trusted?: boolean;
  /** The URIs of folders to check as a whole, whether or not a file of theirs is open. */
  readonly folders?: readonly string[];
}

/** The server's `experimental` capabilities. A client may meet an older server, which has none. */
export interface ExtraCapabilities {
  readonly checksFolders?: boolean;
  readonly drawingProvider?: boolean;
}

/** The kind of the code action that applies all safe fixes. */
export const FIX_ALL = 'source.fixAll.neva-lint';

export const DRAW_REQUEST = 'neva-lint/draw';

export type DrawParams = TextDocumentPositionParams;

/** A component's network with its findings, or the reason why there is none to show. */
export type Drawing = { readonly name: string; readonly svg: string } | { readonly reason: string };
