// The frame of the page: its tabs, examples, link and theme.
import { messageOf } from '../../../src/project/errors.js';
import type { Program, TypeQuestion } from '../protocol.js';
import { byId, fill } from './dom.js';
import { PROGRAMS, QUESTIONS } from './examples.js';
import { fromFragment, toFragment } from './link.js';
import { LatestOnly, LinterWorker } from './linter-worker.js';
import { notify, warn } from './notice.js';
import { ProgramTab } from './program-tab.js';
import { TypesTab } from './types-tab.js';

const TABS = ['program', 'types'] as const;
type Tab = (typeof TABS)[number];

/** Browsers refuse to change the address very often. */
const ADDRESS_PAUSE_MILLISECONDS = 400;

const worker = new LinterWorker();
const examples = byId<HTMLSelectElement>('example');
const addressChange = new LatestOnly();
const { editor } = new ProgramTab(worker, Object.values(PROGRAMS)[0] as Program, onChange);
const types = new TypesTab(worker, Object.values(QUESTIONS)[0] as TypeQuestion, onChange);
let tab: Tab = 'program';

function onChange(): void {
  listExamples();
  const signal = addressChange.start();
  setTimeout(() => signal.aborted || updateAddress(signal), ADDRESS_PAUSE_MILLISECONDS);
}

/** The address always holds what is on the page, so a reload loses nothing. */
async function updateAddress(signal: AbortSignal): Promise<void> {
  const fragment = await toFragment(tab === 'program' ? { program: editor.program } : { types: types.question });
  if (!signal.aborted) history.replaceState(undefined, '', fragment);
}

async function openLink(): Promise<void> {
  const signal = addressChange.start();
  try {
    const shared = await fromFragment(location.hash);
    if (!shared || signal.aborted) return;
    if ('program' in shared) editor.program = shared.program;
    else types.question = shared.types;
    showTab('program' in shared ? 'program' : 'types');
  } catch (error) {
    warn(`This link cannot be opened: ${messageOf(error)}.`);
  }
}

async function copyLink(): Promise<void> {
  await updateAddress(addressChange.start());
  try {
    await navigator.clipboard.writeText(location.href);
    notify('Copied. The link itself holds the code; nothing is uploaded.');
  } catch {
    notify('The link is in the address bar. Copy it from there.');
  }
}

function showTab(chosen: Tab): void {
  tab = chosen;
  for (const name of TABS) {
    byId(name).hidden = name !== tab;
    Object.assign(byId(`${name}-tab`), { ariaSelected: String(name === tab), tabIndex: name === tab ? 0 : -1 });
  }
  listExamples();
}

/** Selects the example that is on the page, if one is. */
function listExamples(): void {
  const [all, current] = tab === 'program' ? [PROGRAMS, editor.program] : [QUESTIONS, types.question];
  const heading = Object.assign(new Option('Examples…', ''), { disabled: true });
  fill(examples, heading, ...Object.keys(all).map((name) => new Option(name)));
  examples.value = Object.keys(all).find((name) => JSON.stringify(all[name]) === JSON.stringify(current)) ?? '';
}

function openExample(): void {
  if (tab === 'types') {
    types.question = QUESTIONS[examples.value] as TypeQuestion;
    return onChange();
  }
  const wasOwnCode = !Object.values(PROGRAMS).some(({ code }) => code === editor.program.code);
  editor.program = PROGRAMS[examples.value] as Program;
  if (wasOwnCode) notify('The example has replaced your code.', () => editor.undo());
}

function toggleTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
}

for (const [index, name] of TABS.entries()) {
  const control = byId(`${name}-tab`);
  control.addEventListener('click', () => {
    showTab(name);
    onChange();
  });
  control.addEventListener('keydown', ({ key }) => {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    const other = byId(`${TABS[1 - index]}-tab`);
    other.focus();
    other.click();
  });
}
examples.addEventListener('change', openExample);
byId('share').addEventListener('click', copyLink);
byId('theme').addEventListener('click', toggleTheme);
addEventListener('hashchange', openLink);
showTab(tab);
void openLink();
