import {
  CodeActionKind,
  type ClientCapabilities,
  type CodeAction,
  type CodeActionParams,
  type Diagnostic,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node.js';
import { fitsFile, type Catalogue, type Finding } from '../engine/index.js';
import type { LiveLinter } from '../engine/live/live-linter.js';
import { suppressionFor } from '../engine/suppressions/suppress.js';
import { terminalSafeLine } from '../reporters/index.js';
import type { FileModel } from '../semantic/index.js';
import type { Fix } from '../syntax/index.js';
import type { OpenFile } from './open-files.js';
import { offsetAt } from './positions.js';
import { FIX_ALL } from './protocol.js';
import { editsOfChange, editsOfFix } from './text-edits.js';

export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL];

/** More would not fit a menu, and each suppression costs a parse. */
const MAX_FINDINGS = 20;

export interface ActionContext {
  readonly live: LiveLinter;
  readonly catalogue: Catalogue;
  readonly client: ClientCapabilities;
  readonly toDiagnostic: (finding: Finding) => Diagnostic;
}

/** Works from the range, since the diagnostics that a client sends along may be stale. */
export class CodeActions {
  constructor(private readonly context: ActionContext) {}

  async at(file: OpenFile, { range, context: { only } }: CodeActionParams): Promise<CodeAction[]> {
    const { live } = this.context;
    const isWanted = (kind: string): boolean => !only || only.some((prefix) => `${kind}.`.startsWith(`${prefix}.`));
    const findings = (await live.check(file.path)).filter(({ source }) => source.text === file.text);
    const here = findings.filter(
      ({ source, span }) => span.start <= offsetAt(source, range.end) && offsetAt(source, range.start) <= span.end,
    );
    const model = here.length > 0 && isWanted(CodeActionKind.QuickFix) ? await live.modelOf(file.path) : undefined;
    const actions = model?.source.text === file.text ? this.quickFixes(file, here.slice(0, MAX_FINDINGS), model) : [];
    if (!isWanted(FIX_ALL) || !findings.some(({ fix }) => fix?.safe)) return actions;

    // Editors ask at every move of the cursor, and fixing checks the importers too, so that waits until it is chosen.
    const fixAll = { title: 'Apply all safe fixes in this file', kind: FIX_ALL };
    const { dataSupport, resolveSupport } = this.context.client.textDocument?.codeAction ?? {};
    const canWait = !only && dataSupport && resolveSupport?.properties.includes('edit');
    if (canWait) return [...actions, { ...fixAll, data: { uri: file.uri } }];
    const edit = await this.fixAll(file);
    return edit ? [...actions, { ...fixAll, edit }] : actions;
  }

  async fixAll(file: OpenFile): Promise<WorkspaceEdit | undefined> {
    const change = await this.context.live.fix(file.path);
    return change?.before.text === file.text ? this.editOf(file, editsOfChange(change)) : undefined;
  }

  private quickFixes(file: OpenFile, findings: readonly Finding[], model: FileModel): CodeAction[] {
    const actionOf = (finding: Finding, fix: Fix): CodeAction => ({
      title: terminalSafeLine(fix.safe ? fix.title : `${fix.title} (unsafe)`),
      kind: CodeActionKind.QuickFix,
      diagnostics: [this.context.toDiagnostic(finding)],
      edit: this.editOf(file, editsOfFix(finding.source, fix)),
    });
    const prefers = this.context.client.textDocument?.codeAction?.isPreferredSupport;
    const fixes = findings.flatMap((finding) => {
      const { fix, source } = finding;
      if (!fix || !fitsFile(fix, source)) return [];
      return { ...actionOf(finding, fix), ...(prefers && fix.safe && { isPreferred: true }) };
    });
    const suppressions = findings.flatMap((finding) => {
      // Hiding a syntax error would only hide why the code around it is not checked.
      const fix = finding.rule === 'syntax' ? undefined : suppressionFor(finding, model, this.context.catalogue);
      return fix ? actionOf(finding, fix) : [];
    });
    return [...new Map([...fixes, ...suppressions].map((action) => [JSON.stringify(action.edit), action])).values()];
  }

  /** With the version if the client takes one, so that it refuses an edit that comes too late. */
  private editOf({ uri, version }: OpenFile, edits: TextEdit[]): WorkspaceEdit {
    return this.context.client.workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  }
}
