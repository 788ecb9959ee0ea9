import {
  commands,
  Range,
  window,
  workspace,
  type CodeAction,
  type Disposable,
  type ExtensionContext,
  type TextEditor,
} from 'vscode';
import { FIX_ALL } from '../../../src/lsp/protocol.js';
import { copyAt } from './copies.js';
import { debounce } from './debounce.js';
import { DrawingPanel } from './drawing-panel.js';
import { isNeva, Servers } from './servers.js';
import { showStatus } from './status.js';

/** An installation or a change of branch is a burst of events. */
const PAUSE_MILLISECONDS = 1000;
/** VS Code may not watch `node_modules`, so a lock file is the sign that packages were installed. */
const INSTALLATIONS = '**/{package-lock.json,yarn.lock,pnpm-lock.yaml,node_modules/neva-lint}';

let servers: Servers | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const bundled = copyAt(context.asAbsolutePath('server'));
  if (!bundled) throw new Error('the server is missing from the extension; install the extension again');
  const log = window.createOutputChannel('neva-lint', { log: true });
  const all = (servers = new Servers(bundled, log));
  const panel = new DrawingPanel(all);
  context.subscriptions.push(
    log,
    panel,
    showStatus(all, bundled),
    ...watchWorkspace(() => all.update()),
    editorCommand('neva-lint.draw', (editor) => panel.show(editor)),
    editorCommand('neva-lint.fixAll', fixAll),
    commands.registerCommand('neva-lint.restart', () => all.restart()),
    commands.registerCommand('neva-lint.showLog', () => log.show(true)),
  );
  await all.update();
}

export async function deactivate(): Promise<void> {
  await servers?.stop();
}

/** Listens for all that decides which servers are needed. They watch the code and its configuration themselves. */
function watchWorkspace(update: () => unknown): Disposable[] {
  const updateSoon = debounce(PAUSE_MILLISECONDS, update);
  const sources = workspace.createFileSystemWatcher('**/*.neva', false, true, true);
  const installations = workspace.createFileSystemWatcher(INSTALLATIONS);
  return [
    workspace.onDidGrantWorkspaceTrust(update),
    // If the user adds a folder and does not trust it, VS Code ends the extension. The pause lets that come first.
    workspace.onDidChangeWorkspaceFolders(updateSoon),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('neva-lint') && updateSoon()),
    workspace.onDidOpenTextDocument((document) => isNeva(document) && update()),
    sources,
    sources.onDidCreate(updateSoon),
    installations,
    installations.onDidCreate(updateSoon),
    installations.onDidChange(updateSoon),
    installations.onDidDelete(updateSoon),
  ];
}

function editorCommand(name: string, run: (editor: TextEditor) => Promise<void>): Disposable {
  return commands.registerCommand(name, async () => {
    const editor = window.activeTextEditor;
    if (editor && isNeva(editor.document)) await run(editor);
    else void window.showInformationMessage('neva-lint works on `.neva` files on a disk. Open one, or save this one.');
  });
}

async function fixAll({ document }: TextEditor): Promise<void> {
  const start = new Range(0, 0, 0, 0);
  const provide = 'vscode.executeCodeActionProvider';
  const [action] = await commands.executeCommand<CodeAction[]>(provide, document.uri, start, FIX_ALL);
  if (action?.edit) await workspace.applyEdit(action.edit);
  else void window.showInformationMessage('neva-lint has no safe fix for this file.');
}
