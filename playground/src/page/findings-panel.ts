// The findings, as a list and as marks in the editor.
import type { Diagnostic } from '@codemirror/lint';
import { counted } from '../../../src/reporters/text.js';
import type { Finding, Report } from '../protocol.js';
import { button, byId, element, fill, prose } from './dom.js';
import type { Editor } from './editor.js';
import { notify } from './notice.js';
import { showRule } from './rule-dialog.js';

export class FindingsPanel {
  private readonly list = byId('findings');
  private readonly summary = byId('summary');
  private readonly fixAll = byId('fix-all');
  /** Those of the code as it is. A fix for any other code would garble it. */
  private current: readonly Finding[] = [];

  constructor(private readonly editor: Editor) {}

  /** The list stays until there is a new one, so that it does not flicker. */
  expire(): void {
    this.current = [];
  }

  show({ findings, errors, warnings, failures }: Report): void {
    this.current = findings;
    const counts = [errors > 0 && counted(errors, 'error'), warnings > 0 && counted(warnings, 'warning')];
    const isClean = errors + warnings + failures.length === 0;
    this.setSummary(
      errors > 0 ? 'bad' : isClean ? 'good' : 'doubtful',
      counts.filter(Boolean).join(', ') || (isClean ? 'none' : 'incomplete'),
    );
    this.fixAll.hidden = findings.filter(({ fix }) => fix).length < 2;
    const more = errors + warnings - findings.length;
    fill(
      this.list,
      ...failures.map((failure) => element('li', 'remark', ...prose(failure))),
      ...findings.map((finding) => this.itemOf(finding)),
      more > 0 && element('li', 'remark', `And ${more} more.`),
      isClean && element('li', 'remark', 'No findings. The code is checked as you type.'),
    );
    this.editor.showFindings(findings.map((finding) => this.diagnosticOf(finding)));
  }

  fail(reason: string): void {
    this.setSummary('doubtful', 'not checked');
    this.fixAll.hidden = true;
    fill(this.list, element('li', 'remark', `This code could not be checked: ${reason}.`));
    this.editor.showFindings([]);
  }

  /** Applies the fix of the finding at an offset, or else of the nearest one. */
  fixAt(offset: number): void {
    const distance = ({ span }: Finding): number => Math.max(0, span.start - offset, offset - span.end);
    const [nearest] = this.current.filter(({ fix }) => fix).sort((a, b) => distance(a) - distance(b));
    if (nearest) this.fix(nearest);
    else notify('There is no fix to apply.');
  }

  private fix(finding: Finding): void {
    if (!finding.fix || !this.current.includes(finding)) return;
    this.editor.apply(finding.fix);
    notify(`Fixed line ${finding.position.line}.`, () => this.editor.undo());
  }

  private setSummary(mood: string, text: string): void {
    this.summary.className = `badge ${mood}`;
    this.summary.textContent = text;
  }

  private itemOf(finding: Finding): HTMLElement {
    const { severity, rule, span, position } = finding;
    const why = button('link', () => showRule(rule), rule);
    why.title = 'What this rule is about';
    const place = button('link', () => this.editor.select(span), `line ${position.line}`);
    const head = element('div', 'finding-head', element('strong', '', severity), place, why);
    return element('li', `finding ${severity}`, head, this.bodyOf(finding));
  }

  private bodyOf(finding: Finding): HTMLElement {
    const { message, notes, hint, fix } = finding;
    const aside = (kind: string, text: string): HTMLElement =>
      element('p', 'aside', element('b', '', `${kind}: `), ...prose(text));
    return element(
      'div',
      'finding-body',
      element('p', '', ...prose(message)),
      fix &&
        element(
          'p',
          'aside',
          button('fix', () => this.fix(finding), 'Fix: ', ...prose(fix.title)),
          !fix.safe && ' may change what the code does',
        ),
      hint && aside('help', hint),
      ...notes.map((note) => aside('note', note)),
    );
  }

  private diagnosticOf(finding: Finding): Diagnostic {
    const { span, severity, message } = finding;
    return { from: span.start, to: span.end, severity, message, renderMessage: () => this.bodyOf(finding) };
  }
}
