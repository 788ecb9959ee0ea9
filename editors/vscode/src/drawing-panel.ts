import {
  commands,
  Disposable,
  languages,
  ViewColumn,
  window,
  workspace,
  type TextEditor,
  type WebviewPanel,
} from 'vscode';
import { DRAW_REQUEST, type Drawing } from '../../../src/lsp/protocol.js';
import { debounce } from './debounce.js';
import { drawingPage, TOGGLE_FIT, type Picture } from './drawing-page.js';
import { reportOldCopy } from './messages.js';
import { isNeva, type Servers } from './servers.js';

const PAUSE_MILLISECONDS = 250;

/** Shows the component under the cursor beside the editor, and follows the cursor, the text and the findings. */
export class DrawingPanel {
  private panel: WebviewPanel | undefined;
  /** The one that was used last. */
  private editor: TextEditor | undefined;
  /** The last picture, and the editor that it is of. */
  private shown: { picture: Picture; editor: TextEditor } | undefined;
  private fits = true;
  /** Counts the requests, so that a late answer does not replace a newer one. */
  private requests = 0;

  constructor(private readonly servers: Servers) {}

  async show(editor: TextEditor): Promise<void> {
    const server = await this.servers.serverFor(editor.document.uri);
    if (server && !server.extras.drawingProvider) return void reportOldCopy(server, 'cannot draw components');
    this.editor = editor;
    if (this.panel) this.panel.reveal(undefined, true);
    else this.panel = this.open();
    await this.redraw();
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private open(): WebviewPanel {
    const place = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    const options = { enableScripts: false, enableCommandUris: [TOGGLE_FIT], localResourceRoots: [] };
    const panel = window.createWebviewPanel('neva-lint.drawing', 'Network', place, options);
    const redrawSoon = debounce(PAUSE_MILLISECONDS, () => this.redraw());
    const follow = (editor: TextEditor | undefined): void => {
      if (!editor || !isNeva(editor.document)) return;
      this.editor = editor;
      redrawSoon();
    };
    const listeners = Disposable.from(
      window.onDidChangeActiveTextEditor(follow),
      window.onDidChangeTextEditorSelection(({ textEditor }) => follow(textEditor)),
      workspace.onDidChangeTextDocument(({ document }) => isNeva(document) && redrawSoon()),
      languages.onDidChangeDiagnostics(redrawSoon),
      this.servers.onDidChange(redrawSoon),
      panel.onDidChangeViewState(redrawSoon),
      commands.registerCommand(TOGGLE_FIT, () => {
        this.fits = !this.fits;
        return this.redraw();
      }),
    );
    panel.onDidDispose(() => {
      listeners.dispose();
      this.panel = this.editor = this.shown = undefined;
    });
    return panel;
  }

  private async redraw(): Promise<void> {
    const { panel, editor } = this;
    if (!panel?.visible || !editor || editor.document.isClosed) return;
    const request = ++this.requests;
    const drawing = await this.drawingAt(editor);
    if (request !== this.requests || panel !== this.panel) return;
    // While a keystroke leaves the component unreadable, its last picture stays.
    if ('svg' in drawing) this.shown = { picture: drawing, editor };
    else if (this.shown?.editor !== editor) this.shown = undefined;
    panel.title = this.shown ? `Network of ${this.shown.picture.name}` : 'Network';
    const reason = 'reason' in drawing ? drawing.reason : undefined;
    panel.webview.html = drawingPage({ picture: this.shown?.picture, reason, fits: this.fits });
  }

  private async drawingAt({ document, selection }: TextEditor): Promise<Drawing> {
    const server = await this.servers.serverFor(document.uri);
    if (!server) return { reason: 'the server is not running' };
    if (!server.extras.drawingProvider) return { reason: `the project's neva-lint ${server.copy.version} cannot draw` };
    const params = server.code2ProtocolConverter.asTextDocumentPositionParams(document, selection.active);
    return server.sendRequest<Drawing>(DRAW_REQUEST, params).catch(({ message }: Error) => ({ reason: message }));
  }
}
