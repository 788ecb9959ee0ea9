// The notifications about a copy of neva-lint, each with the way out.
import { commands, window, workspace } from 'vscode';
import type { Copy } from './copies.js';

/** A notification turns `[text](command:name)` into a link, and names of folders are users' text. */
const plain = (text: string): string => text.replaceAll('](', '] (');

const nameOf = ({ version, root }: Copy): string => plain(`neva-lint ${version} in ${workspace.asRelativePath(root)}`);

export async function reportOldCopy(copy: Copy, limit: string): Promise<void> {
  const message = `The project's ${nameOf(copy)} ${limit}. Update it, or use the copy in this extension.`;
  if (await window.showWarningMessage(message, "Use the Extension's Copy"))
    await workspace.getConfiguration('neva-lint').update('useProjectCopy', false);
}

export async function reportFailure(copy: Copy, reason: string, bundled: Copy): Promise<void> {
  const message =
    copy.root === bundled.root
      ? `The server of neva-lint ${reason}.`
      : `The project's ${nameOf(copy)} ${reason}, so the copy in this extension is used.`;
  const choice = await window.showErrorMessage(message, 'Show Log', 'Try Again');
  if (choice) await commands.executeCommand(choice === 'Show Log' ? 'neva-lint.showLog' : 'neva-lint.restart');
}
