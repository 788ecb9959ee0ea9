import { languages, LanguageStatusSeverity, window, workspace, Disposable } from 'vscode';
import type { Copy } from './copies.js';
import { NEVA_FILES } from './server.js';
import { isNeva, type Servers } from './servers.js';

const SHOW_LOG = { title: 'Show Log', command: 'neva-lint.showLog' };
const RESTART = { title: 'Restart', command: 'neva-lint.restart' };
const MANAGE_TRUST = { title: 'Manage Trust', command: 'workbench.trust.manage' };

/** Says, beside the language in the status bar, which copy checks the active file. */
export function showStatus(servers: Servers, bundled: Copy): Disposable {
  const item = languages.createLanguageStatusItem('neva-lint', NEVA_FILES);
  item.name = item.text = 'neva-lint';
  const refresh = async (): Promise<void> => {
    const document = window.activeTextEditor?.document;
    if (!document || !isNeva(document)) return;
    const copy = (await servers.serverFor(document.uri))?.copy;
    item.text = `neva-lint ${copy?.version ?? 'is not running'}`;
    item.severity = copy ? LanguageStatusSeverity.Information : LanguageStatusSeverity.Error;
    if (!copy) [item.detail, item.command] = ['', RESTART];
    else if (!workspace.isTrusted) [item.detail, item.command] = ['no scripts or plugins', MANAGE_TRUST];
    else [item.detail, item.command] = [`the ${copy.root === bundled.root ? 'extension' : 'project'}'s copy`, SHOW_LOG];
  };
  return Disposable.from(item, servers.onDidChange(refresh), window.onDidChangeActiveTextEditor(refresh));
}
