// Two types, and what the type engine says of them.
import { messageOf } from '../../../src/project/errors.js';
import type { Relation, TypeAnswer, TypeQuestion } from '../protocol.js';
import { byId, element, fill, prose } from './dom.js';
import { MAX_CHARACTERS } from './link.js';
import { LatestOnly, type LinterWorker } from './linter-worker.js';

const FIELD_NAMES = { sub: 'type A', sup: 'type B', definitions: 'the definitions' };

const RELATIONS: Record<Relation, string> = {
  equal: 'A and B have the same values.',
  inside: 'Every value of A is one of B, and B has more.',
  around: 'It is the other way round: B fits A.',
  overlapping: 'They share some values, and each has its own.',
  apart: 'They have no value in common.',
};

export class TypesTab {
  private readonly fields = {
    sub: byId<HTMLTextAreaElement>('sub'),
    sup: byId<HTMLTextAreaElement>('sup'),
    definitions: byId<HTMLTextAreaElement>('definitions'),
  };
  private readonly work = new LatestOnly();

  constructor(
    private readonly worker: LinterWorker,
    question: TypeQuestion,
    onChange: () => void,
  ) {
    for (const field of Object.values(this.fields)) {
      field.maxLength = MAX_CHARACTERS;
      field.addEventListener('input', () => {
        void this.refresh();
        onChange();
      });
    }
    byId('swap').addEventListener('click', () => {
      const { sub, sup, definitions } = this.question;
      this.question = { sub: sup, sup: sub, definitions };
      onChange();
    });
    this.question = question;
  }

  get question(): TypeQuestion {
    const { sub, sup, definitions } = this.fields;
    return { sub: sub.value, sup: sup.value, definitions: definitions.value };
  }

  set question(question: TypeQuestion) {
    for (const [name, field] of Object.entries(this.fields)) field.value = question[name as keyof TypeQuestion];
    void this.refresh();
  }

  private async refresh(): Promise<void> {
    const signal = this.work.start();
    byId('types').ariaBusy = 'true';
    const answer = await this.worker
      .ask('compare', this.question, signal)
      .catch((error: unknown): TypeAnswer => ({ verdict: 'undecided', reason: messageOf(error) }));
    if (signal.aborted) return;
    this.show(answer);
    byId('types').ariaBusy = 'false';
  }

  private show(answer: TypeAnswer): void {
    for (const [name, field] of Object.entries(this.fields))
      field.ariaInvalid = String(answer.verdict === 'invalid' && answer.field === name);
    const decided = 'relation' in answer ? answer : undefined;
    const [mood, headline] =
      answer.verdict === 'invalid'
        ? ['doubtful', `There is a fault in ${FIELD_NAMES[answer.field]}`]
        : answer.verdict === 'undecided'
          ? ['doubtful', 'This cannot be decided']
          : [answer.verdict === 'fits' ? 'good' : 'bad', `A ${answer.verdict} B`];
    Object.assign(byId('verdict'), { className: mood, textContent: headline });
    byId('sets').dataset.relation = decided?.relation ?? 'unknown';
    byId('relation').textContent = decided?.relation ? RELATIONS[decided.relation] : '';

    const fact = (name: string, ...value: ReturnType<typeof prose>): HTMLElement[] => [
      element('dt', '', name),
      element('dd', '', ...value),
    ];
    const code = (text: string): HTMLElement => element('code', '', text);
    const simplified = (['A', 'B'] as const).flatMap((name, index) => {
      const text = decided?.simplified[index];
      return text && text !== this.fields[index === 0 ? 'sub' : 'sup'].value.trim()
        ? fact(`${name}, simplified`, code(text))
        : [];
    });
    fill(
      byId('facts'),
      ...(decided?.counterexample
        ? fact('Counterexample', code(decided.counterexample), ' is in A, but not in B')
        : []),
      ...(answer.reason ? fact('Reason', ...prose(answer.reason)) : []),
      ...simplified,
    );
  }
}
