// The CodeMirror editor. Its state holds the release too, so that undoing an upgrade takes back both.
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentWithTab,
  invertedEffects,
  isolateHistory,
  undo,
} from '@codemirror/commands';
import { bracketMatching, indentOnInput, indentService, indentUnit } from '@codemirror/language';
import { lintGutter, nextDiagnostic, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { EditorState, StateEffect, StateField, type Extension, type TransactionSpec } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type DecorationSet,
} from '@codemirror/view';
import type { Fix, Span } from '../../../src/syntax/index.js';
import type { Program } from '../protocol.js';
import { colour } from './highlight.js';
import { MAX_CHARACTERS, TOO_LONG } from './link.js';
import { warn } from './notice.js';

const TAB_SIZE = 2;
const ONE_DAY = 24 * 60 * 60 * 1000;

const setRelease = StateEffect.define<string>();
const releaseField = StateField.define<string>({
  create: () => '',
  update: (release, { effects }) => effects.findLast((effect) => effect.is(setRelease))?.value ?? release,
  provide: (field) =>
    invertedEffects.of(({ effects, startState }) =>
      effects.some((effect) => effect.is(setRelease)) ? [setRelease.of(startState.field(field))] : [],
    ),
});

/** Where the message of the current step comes from and goes to. */
const setStep = StateEffect.define<readonly Span[]>();
const stepMark = Decoration.mark({ class: 'in-step' });
const stepField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged }) {
    const spans = effects.find((effect) => effect.is(setStep))?.value;
    if (!spans) return docChanged ? Decoration.none : marks;
    return Decoration.set(
      spans.flatMap(({ start, end }) => (start < end ? stepMark.range(start, end) : [])),
      true,
    );
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

const neva: Extension = [
  EditorView.decorations.compute(['doc'], ({ doc }) =>
    Decoration.set(
      colour(doc.toString()).map(({ start, end, className }) =>
        Decoration.mark({ class: className }).range(start, end),
      ),
    ),
  ),
  EditorState.languageData.of(() => [{ commentTokens: { line: '//' }, indentOnInput: /^\s*[\]})]$/ }]),
  EditorState.tabSize.of(TAB_SIZE),
  indentUnit.of('\t'),
  indentService.of((context, position) => {
    const { from, text } = context.lineAt(position, -1);
    const opens = /[[{(]\s*$/.test(text.slice(0, position - from).slice(-100));
    const closes = /^\s*[\]})]/.test(context.textAfterPos(position));
    return Math.max(0, context.lineIndent(position, -1) + (Number(opens) - Number(closes)) * TAB_SIZE);
  }),
  indentOnInput(),
  bracketMatching(),
];

const lengthLimit = EditorState.transactionFilter.of((transaction) => {
  if (transaction.newDoc.length <= MAX_CHARACTERS) return transaction;
  warn(`The change was not made: the code would have ${TOO_LONG}.`);
  return [];
});

/** Tab indents. But whoever only passes through with it gets out again, until they press another key. */
const tabKey: Extension = [
  keymap.of([indentWithTab]),
  EditorView.domEventHandlers({
    focus: (_, view) => view.setTabFocusMode(ONE_DAY),
    mouseup: (_, view) => view.setTabFocusMode(false),
  }),
];

export interface EditorListener {
  changed(): void;
  /** The key for a quick fix was pressed with the cursor here. */
  fixAt(offset: number): void;
}

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, { code, release }: Program, listener: EditorListener) {
    const fixHere = ({ state }: EditorView): boolean => {
      listener.fixAt(state.selection.main.head);
      return true;
    };
    this.view = new EditorView({
      parent,
      doc: code,
      extensions: [
        releaseField.init(() => release),
        stepField,
        neva,
        lengthLimit,
        tabKey,
        lintGutter(),
        lineNumbers(),
        EditorView.lineWrapping,
        highlightActiveLineGutter(),
        highlightSpecialChars(),
        history(),
        keymap.of([
          { key: 'Mod-.', run: fixHere },
          { key: 'F8', run: nextDiagnostic },
          ...defaultKeymap,
          ...historyKeymap,
        ]),
        EditorView.contentAttributes.of({ 'aria-label': 'Neva code', 'aria-describedby': 'editor-keys' }),
        EditorView.updateListener.of(({ docChanged, state, startState }) => {
          if (docChanged || state.field(releaseField) !== startState.field(releaseField)) listener.changed();
        }),
      ],
    });
  }

  get program(): Program {
    const { state } = this.view;
    return { code: state.doc.toString(), release: state.field(releaseField) };
  }

  /** As one change that can be undone. */
  set program({ code, release }: Program) {
    const isSameCode = code === this.program.code;
    const replacement = {
      changes: { from: 0, to: this.view.state.doc.length, insert: code },
      selection: { anchor: 0 },
    };
    this.change({ ...(!isSameCode && replacement), effects: setRelease.of(release) });
  }

  apply({ edits }: Fix): void {
    const changes = this.view.state.changes(
      edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
    );
    this.change({ changes, selection: { anchor: changes.mapPos(edits[0]?.end ?? 0, 1) }, scrollIntoView: true });
    this.view.focus();
  }

  undo(): void {
    undo(this.view);
    this.view.focus();
  }

  select({ start, end }: Span): void {
    const limit = this.view.state.doc.length;
    this.view.dispatch({
      selection: { anchor: Math.min(start, limit), head: Math.min(end, limit) },
      scrollIntoView: true,
    });
    this.view.focus();
  }

  showFindings(diagnostics: readonly Diagnostic[]): void {
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  showStep(spans: readonly Span[]): void {
    this.view.dispatch({ effects: setStep.of(spans) });
    const last = spans.at(-1);
    if (!last) return;
    const { top, bottom } = this.view.lineBlockAt(last.start);
    const { scrollDOM } = this.view;
    if (top < scrollDOM.scrollTop || bottom > scrollDOM.scrollTop + scrollDOM.clientHeight)
      scrollDOM.scrollTop = top - scrollDOM.clientHeight / 2;
  }

  private change(spec: TransactionSpec): void {
    this.view.dispatch({ ...spec, annotations: isolateHistory.of('full') });
  }
}
