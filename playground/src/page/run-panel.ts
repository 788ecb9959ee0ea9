// The simulated run: its outcome, its output, and the controls to step through it.
import { counted } from '../../../src/reporters/text.js';
import type { Run, RunStep } from '../protocol.js';
import { byId, element, fill, prose, scrollWithin, setEnabled } from './dom.js';

const STEP_MILLISECONDS = 750;

const MOODS = { stops: 'good', panics: 'bad', hangs: 'bad', crashes: 'bad', refused: 'bad', unknown: 'doubtful' };

/** It is told of no step at the end of the run. */
export type StepListener = (step: RunStep | 'start' | undefined) => void;

export class RunPanel {
  private readonly slider = byId<HTMLInputElement>('position');
  private readonly list = byId('steps');
  private readonly playButton = byId('play');
  private run: Run | undefined;
  /** 0 is the start, 1 the first step, and the one after the last step the end. */
  private position = 0;
  private player: number | undefined;
  /** Whether the steps are those of the code as it is. */
  private isCurrent = false;

  constructor(private readonly listener: StepListener) {
    const moves = {
      first: () => 0,
      back: () => this.position - 1,
      forward: () => this.position + 1,
      last: () => this.end,
    };
    for (const [id, target] of Object.entries(moves)) byId(id).addEventListener('click', () => this.jump(target()));
    this.slider.addEventListener('input', () => this.jump(this.slider.valueAsNumber));
    this.playButton.addEventListener('click', () => (this.player === undefined ? this.play() : this.pause()));
    this.list.addEventListener('click', ({ target }) => {
      const row = (target as Element).closest('li');
      if (row) this.jump([...this.list.children].indexOf(row));
    });
    const keys: Partial<Record<string, () => number>> = {
      Home: moves.first,
      ArrowUp: moves.back,
      ArrowDown: moves.forward,
      End: moves.last,
    };
    this.list.addEventListener('keydown', (event) => {
      const target = keys[event.key];
      if (!target) return;
      event.preventDefault();
      this.jump(target());
    });
  }

  private get end(): number {
    return (this.run?.steps.length ?? 0) + 1;
  }

  expire(): void {
    this.pause();
    this.isCurrent = false;
    this.listener(undefined);
  }

  show(run: Run): void {
    const { outcome, headline, steps, skipped } = run;
    if (outcome === 'refused') return this.showInstead(`The program ${headline}, so there is no run yet.`, outcome);
    this.run = run;
    this.isCurrent = true;
    this.setOutcome(outcome);
    byId('no-run').hidden = true;
    byId('run-body').hidden = false;
    const rows = [
      element(
        'li',
        'milestone',
        skipped > 0 ? `${counted(skipped, 'earlier step')}, not listed` : 'The program starts.',
      ),
      ...steps.map(({ from, to, message }, index) =>
        element(
          'li',
          '',
          element('span', 'number', String(skipped + index + 1)),
          element('span', 'way', `${from} → ${to}`),
          element('span', 'message', message),
        ),
      ),
      element('li', `milestone ${MOODS[outcome]}`, `The program ${headline}.`),
    ];
    rows.forEach((row, index) => Object.assign(row, { id: `step-${index}`, role: 'option' }));
    fill(this.list, ...rows);
    this.slider.max = String(this.end);
    this.moveTo(this.end);
  }

  showInstead(text: string, outcome?: Run['outcome']): void {
    this.run = undefined;
    this.setOutcome(outcome);
    byId('run-body').hidden = true;
    byId('no-run').hidden = false;
    fill(byId('no-run'), ...prose(text));
  }

  private setOutcome(outcome: Run['outcome'] | undefined): void {
    Object.assign(byId('outcome'), { className: outcome ? `badge ${MOODS[outcome]}` : '', textContent: outcome ?? '' });
  }

  private play(): void {
    const advance = (): void => {
      this.moveTo(this.position + 1);
      if (this.position === this.end) this.pause();
    };
    if (this.position === this.end) this.moveTo(0);
    this.player = setInterval(advance, STEP_MILLISECONDS);
    this.playButton.textContent = 'Pause';
    advance();
  }

  private pause(): void {
    clearInterval(this.player);
    this.player = undefined;
    this.playButton.textContent = 'Play';
  }

  private jump(position: number): void {
    this.pause();
    this.moveTo(position);
  }

  private moveTo(wanted: number): void {
    const { run, end } = this;
    if (!run || !this.isCurrent) return;
    const position = (this.position = Math.max(0, Math.min(wanted, end)));
    const row = this.list.children[position] as HTMLElement;
    this.list.querySelector('[aria-selected]')?.removeAttribute('aria-selected');
    row.ariaSelected = 'true';
    this.list.setAttribute('aria-activedescendant', row.id);
    this.slider.valueAsNumber = position;
    this.slider.ariaValueText = [...row.childNodes].map(({ textContent }) => textContent).join(' ');
    for (const id of ['first', 'back']) setEnabled(byId(id), position > 0);
    for (const id of ['forward', 'last']) setEnabled(byId(id), position < end);

    // A step shows what it has led to: all that is printed before the next one.
    const output = byId('output');
    output.textContent = run.printed.slice(0, run.steps[position]?.printedBefore);
    output.scrollTop = output.scrollHeight;
    byId('output-note').textContent = (position === end && run.printedNote) || '';
    byId('standstill').hidden = position < end || run.waiting.length === 0;
    fill(
      byId('waiting'),
      ...run.waiting.flatMap(({ node, state }) => [element('dt', '', node), element('dd', '', state)]),
    );
    scrollWithin(this.list, row);
    this.listener(position === 0 ? 'start' : run.steps[position - 1]);
  }
}
