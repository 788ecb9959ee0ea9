// A finding links to its rule's page, a Markdown file. VS Code would open that as source text.
import { commands, Uri, type Diagnostic } from 'vscode';

export const SHOW_RULE_PAGE = 'neva-lint.showRulePage';

export async function showRulePage(file: string): Promise<void> {
  await commands.executeCommand('markdown.showPreviewToSide', Uri.file(file));
}

export function linkToPreview(diagnostic: Diagnostic): Diagnostic {
  const { code } = diagnostic;
  if (typeof code !== 'object' || code.target.scheme !== 'file' || !code.target.path.endsWith('.md')) return diagnostic;
  // VS Code decodes the query of a command once more before it reads the arguments.
  const query = encodeURIComponent(JSON.stringify([code.target.fsPath]));
  diagnostic.code = { value: code.value, target: Uri.from({ scheme: 'command', path: SHOW_RULE_PAGE, query }) };
  return diagnostic;
}
