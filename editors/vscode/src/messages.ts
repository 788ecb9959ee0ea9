// The notifications about a copy of neva-lint, each with the way out.
import { commands, ConfigurationTarget, Uri, window, workspace } from 'vscode';
import type { Copy } from './copies.js';
import type { Server } from './server.js';

/** A notification turns `[text](command:name)` into a link, and names of folders are users' text. */
const plain = (text: string): string => text.replaceAll('](', '] (');

const nameOf = ({ version, root }: Copy): string => plain(`neva-lint ${version} in ${workspace.asRelativePath(root)}`);

export async function reportOldCopy({ copy, folders }: Server, limit: string): Promise<void> {
  const message = `The project's ${nameOf(copy)} ${limit}. Update it, or use the copy in this extension.`;
  if (!(await window.showWarningMessage(message, "Use the Extension's Copy"))) return;
  for (const folder of folders) {
    const settings = workspace.getConfiguration('neva-lint', Uri.file(folder));
    await settings.update('useProjectCopy', false, ConfigurationTarget.WorkspaceFolder);
  }
}

export async function reportFailure(copy: Copy, reason: string, bundled: Copy): Promise<void> {
  const message =
    copy.root === bundled.root
      ? `The server of neva-lint ${reason}.`
      : `The project's ${nameOf(copy)} ${reason}, so the copy in this extension is used.`;
  const choice = await window.showErrorMessage(message, 'Show Log', 'Try Again');
  if (choice) await commands.executeCommand(choice === 'Show Log' ? 'neva-lint.showLog' : 'neva-lint.restart');
}
