// Keeps the findings, the picture and the run in step with the editor.
import { messageOf } from '../../../src/project/errors.js';
import { NEWEST_RELEASE, RELEASES } from '../../../src/releases/release.js';
import type { Program } from '../protocol.js';
import { byId, fill, isEnabled, setEnabled } from './dom.js';
import { Editor } from './editor.js';
import { FindingsPanel } from './findings-panel.js';
import { LatestOnly, type LinterWorker } from './linter-worker.js';
import { NetworkPanel } from './network-panel.js';
import { dismissNotice, notify, warn } from './notice.js';
import { RunPanel } from './run-panel.js';

const TYPING_PAUSE_MILLISECONDS = 120;

export class ProgramTab {
  readonly editor: Editor;
  private readonly findings: FindingsPanel;
  private readonly network: NetworkPanel;
  private readonly run: RunPanel;
  private readonly release = byId<HTMLSelectElement>('release');
  private readonly upgradeButton = byId('upgrade');
  private readonly work = new LatestOnly();

  constructor(
    private readonly worker: LinterWorker,
    program: Program,
    onChange: () => void,
  ) {
    const editor = new Editor(byId('editor'), program, {
      changed: () => {
        // Its Undo would now take back something else.
        dismissNotice();
        void this.refresh();
        onChange();
      },
      fixAt: (offset) => this.findings.fixAt(offset),
    });
    this.editor = editor;
    this.findings = new FindingsPanel(editor);
    this.network = new NetworkPanel({
      chosen: () => void this.draw(this.work.signal),
      clicked: (box) => editor.select(box),
    });
    this.run = new RunPanel((step) => {
      this.network.showStep(step);
      editor.showStep(typeof step === 'object' ? step.spans : []);
    });

    fill(this.release, ...RELEASES.toReversed().map(({ name }) => new Option(`Neva ${name}`, name)));
    this.release.addEventListener(
      'change',
      () => (editor.program = { ...editor.program, release: this.release.value }),
    );
    this.upgradeButton.textContent = `Upgrade to ${NEWEST_RELEASE.name}`;
    this.upgradeButton.addEventListener('click', () => {
      if (isEnabled(this.upgradeButton)) void this.rewrite('upgrade', NEWEST_RELEASE.name);
      else notify('There is nothing to upgrade. Choose the release that the code was written for first.');
    });
    byId('fix-all').addEventListener('click', () => void this.rewrite('fix', editor.program.release));
    void this.refresh();
  }

  private async refresh(): Promise<void> {
    const signal = this.work.start();
    const tab = byId('program');
    tab.ariaBusy = 'true';
    this.findings.expire();
    // The editor takes no change while it reports one.
    queueMicrotask(() => this.run.expire());
    const { program } = this.editor;
    this.release.value = program.release;
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MILLISECONDS));
    try {
      const report = await this.worker.ask('check', program, signal);
      this.findings.show(report);
      this.network.offer(report.components);
      setEnabled(this.upgradeButton, report.canUpgrade);
      await this.draw(signal);
      await this.simulate(signal);
    } catch (error) {
      if (signal.aborted) return;
      this.findings.fail(messageOf(error));
      this.network.offer([]);
      this.network.showInstead('There is no picture of code that could not be checked.');
      this.run.showInstead('There is no run of code that could not be checked.');
    }
    if (!signal.aborted) tab.ariaBusy = 'false';
  }

  private async draw(signal: AbortSignal): Promise<void> {
    const { index } = this.network;
    if (index < 0) return this.network.showInstead('Write a `def` with connections, and its network appears here.');
    try {
      this.network.show(await this.worker.ask('draw', { ...this.editor.program, index }, signal));
    } catch (error) {
      // What follows a `;` is advice for the command line.
      if (!signal.aborted) this.network.showInstead(`There is no picture: ${messageOf(error).split(';')[0]}.`);
    }
  }

  private async simulate(signal: AbortSignal): Promise<void> {
    try {
      const run = await this.worker.ask('run', this.editor.program, signal);
      if (run) this.run.show(run);
      else this.run.showInstead('Write `def Main(start any) (stop any)`, and its run appears here.');
    } catch (error) {
      if (!signal.aborted) this.run.showInstead(`There is no run: ${messageOf(error)}.`);
    }
  }

  private async rewrite(service: 'fix' | 'upgrade', release: string): Promise<void> {
    const { editor } = this;
    const { signal } = this.work;
    const before = editor.program;
    try {
      const code = await this.worker.ask(service, before, signal);
      if (code === before.code && release === before.release)
        return notify('Nothing could be changed. The findings say what to write.');
      editor.program = { code, release };
      // It has refused code that is too long, and said so.
      if (editor.program.code !== code) return;
      if (service === 'fix') editor.select({ start: 0, end: 0 });
      const done =
        service === 'fix'
          ? 'Applied the fixes.'
          : `Upgraded to Neva ${release}. What could not be rewritten stays as a finding.`;
      notify(code === before.code ? `Switched to Neva ${release}. The code is unchanged.` : done, () => editor.undo());
    } catch (error) {
      if (!signal.aborted) warn(`The code was not changed: ${messageOf(error)}.`);
    }
  }
}
