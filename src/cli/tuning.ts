// V8 is tuned for servers that run for hours, and a lint run is over in a blink or in seconds. docs/performance.md says
// what each setting here saves.
import fs from 'node:fs';
import os from 'node:os';
import type * as V8 from 'node:v8';
import type { Selection } from '../engine/index.js';
import { lazyLibrary } from '../node/index.js';
import { FileError, type Workspace } from '../project/index.js';

const v8 = lazyLibrary<typeof V8>('node:v8');

const MANY_FILES = 50;
/** In characters. */
const LITTLE_TEXT = 16_000;
/** The threads on which Node lets V8 optimise and collect garbage. */
const HELPERS = 4;
/** At this niceness, all of them together weigh about half as much as the main thread. */
const HELPER_NICENESS = 10;

/** The flags were measured on V8 11, that of Node 20. Any other keeps its defaults. */
function setFlag(flag: string): void {
  if (process.versions.v8.startsWith('11.')) v8().setFlagsFromString(flag);
}

/** How much bytecode a function runs before it is optimised, and how many times its own size before it is profiled. */
const DEFAULT_BUDGETS = { optimising: 67_584, profiling: 8 };
const PATIENT_BUDGETS = { optimising: 2_000_000, profiling: 30 };

function setBudgets({ optimising, profiling }: typeof DEFAULT_BUDGETS): void {
  setFlag(`--interrupt-budget=${optimising} --interrupt-budget-factor-for-feedback-allocation=${profiling}`);
}

/** Checks a selection, under other flags if that will be quick. */
export async function withShortRunTuning<Result>(
  selection: Selection,
  workspace: Workspace,
  check: (selection: Selection) => Result | Promise<Result>,
): Promise<Result> {
  if (!isShortSimulation(selection, workspace)) return check(selection);
  // Optimised code would come too late to help, and the process cannot end while it is being compiled.
  setBudgets(PATIENT_BUDGETS);
  try {
    return await check(selection);
  } finally {
    // Node loads its own modules quickly only under the flags that it started with.
    setBudgets(DEFAULT_BUDGETS);
  }
}

/** On little text, only the simulator runs long enough to be optimised. Without it, loading `node:v8` is a loss. */
function isShortSimulation({ targets }: Selection, workspace: Workspace): boolean {
  if (targets.length >= MANY_FILES) return false;
  const texts = targets
    .map(({ path }) => workspace.read(path))
    .map((one) => (one instanceof FileError ? '' : one.text));
  return (
    texts.reduce((sum, { length }) => sum + length, 0) < LITTLE_TEXT && texts.some((text) => text.includes('Main'))
  );
}

export function tuneForLongRun(fileCount: number): void {
  if (fileCount < MANY_FILES) return;
  // V8 inlines so eagerly that it would spend longer optimising than we spend linting.
  setFlag('--max-inlined-bytecode-size-cumulative=60');
  setFlag('--no-turbo-inline-array-builtins');
  // It takes the history of the first long simulation, which survives, as a sign that all later ones will.
  setFlag('--no-allocation-site-pretenuring');
  if (process.platform === 'linux' && os.availableParallelism() <= HELPERS && !isMachineBusy()) lowerHelperPriority();
}

/** Whether this process has had less than one core so far. Other work would then starve helpers of low priority. */
function isMachineBusy(): boolean {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6 < process.uptime();
}

/** With fewer cores than threads, V8's helpers push the main thread off its core. Only Linux has a priority for each. */
function lowerHelperPriority(): void {
  try {
    const niceness = Math.min(os.getPriority() + HELPER_NICENESS, os.constants.priority.PRIORITY_LOW);
    for (const thread of fs.readdirSync('/proc/self/task').map(Number))
      if (thread !== process.pid) os.setPriority(thread, niceness);
  } catch {
    // A sandbox may forbid it, which costs only time.
  }
}
