import { baseName, getOrInsert, parentOf, type Workspace } from '../../project/index.js';
import type { Settings } from '../config/settings.js';
import { ReadSet } from '../read-set.js';
import type { FileOutcome, Job, RuleRunner } from '../rule-runner.js';
import { Inputs, type Input } from './inputs.js';
import { RecordingRunner } from './recording-runner.js';
import { restoreFinding, storeFinding, type StoredFinding } from './stored-finding.js';

/**
 * A package is checked by itself, to learn exactly what it depends on. That repeats the work on what it imports, so
 * packages that read more files and folders than this are checked together, and depend on all that any of them reads.
 */
export const MAX_READS_ALONE = 100;

/** The check of one package. */
interface Entry<Reads> {
  /** The package's place in its module, the release, the files and their settings. */
  readonly request: string;
  readonly reads: Reads;
  /** For each file. */
  readonly findings: readonly (readonly StoredFinding[])[];
}

/** Read sets share inputs, and entries share read sets. So each is stored once, and named by its index. */
interface Stored {
  readonly inputs: readonly Input[];
  readonly readSets: readonly (readonly number[])[];
  readonly entries: readonly (readonly [folder: string, entry: Entry<number>])[];
}

/** What lasts for one run of a module, during which the workspace stands still. */
interface RunState {
  readonly jointRunner: RecordingRunner;
  readonly isCurrent: Map<readonly Input[], boolean>;
}

/**
 * The findings of packages, from earlier runs of the same rules. An entry counts only if everything that its check read
 * is still the same. That is decided by content alone, never by a file's size or time.
 */
export class ResultCache {
  /** By the package's folder. A new entry has its `ReadSet`, which may still grow if it is a joint one. */
  private readonly entries = new Map<string, Entry<readonly Input[] | ReadSet>>();
  private readonly visited = new Set<string>();
  private readonly inputs: Inputs;
  private readonly inputsOfNew = new Map<ReadSet, Input[]>();
  private readonly settingsDigests = new Map<Settings, string>();
  private readonly runs = new WeakMap<RuleRunner, RunState>();
  private hasChanged = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly hash: (text: string) => string,
    /** What `serialize` gave. */
    text?: string,
  ) {
    this.inputs = new Inputs(workspace, hash);
    if (text === undefined) return;
    const { inputs, readSets, entries } = JSON.parse(text) as Stored;
    const reads = readSets.map((indexes) => indexes.map((index) => inputs[index] as Input));
    for (const [folder, entry] of entries) this.entries.set(folder, { ...entry, reads: reads[entry.reads] as Input[] });
  }

  /** `runner.checkEach` for files of one package. */
  checkEach(runner: RuleRunner, jobs: readonly [Job, ...Job[]]): FileOutcome[] {
    const folder = parentOf(jobs[0].file.source.path) as string;
    const request = this.requestOf(runner, jobs);
    const run = this.stateOf(runner);
    const entry = this.entries.get(folder);
    this.visited.add(folder);
    if (entry?.request === request && this.isCurrent(this.inputsOf(entry.reads), run)) {
      return jobs.map(({ file }, index) => ({
        findings: entry.findings[index]?.map((stored) => restoreFinding(stored, file.source, this.workspace)) ?? [],
        crashes: [],
        isTruncated: false,
      }));
    }

    const { used, outcomes } = this.check(runner, jobs, run);
    runner.module.unreadable.push(...used.unreadable);
    // A failure is not stored, so that every run reports it.
    if (used.unreadable.length > 0 || outcomes.some(({ crashes, isTruncated }) => crashes.length > 0 || isTruncated))
      return outcomes;
    const findings = outcomes.map((outcome) => outcome.findings.map((finding) => storeFinding(finding, used.reads)));
    this.entries.set(folder, { request, reads: used.reads, findings });
    this.hasChanged = true;
    return outcomes;
  }

  /** Undefined if there is nothing new. Packages that this run did not check are kept for as long as they exist. */
  serialize(): string | undefined {
    if (!this.hasChanged) return undefined;
    const inputs = new Map<Input, number>();
    const readSets = new Map<readonly Input[], number>();
    const entries = [...this.entries]
      .filter(([folder]) => this.visited.has(folder) || this.workspace.kindOf(folder))
      .map(([folder, entry]) => [folder, { ...entry, reads: indexIn(readSets, this.inputsOf(entry.reads)) }] as const);
    const indexes = Array.from(readSets.keys(), (reads) => reads.map((input) => indexIn(inputs, input)));
    return JSON.stringify({ inputs: [...inputs.keys()], readSets: indexes, entries } satisfies Stored);
  }

  private check(
    runner: RuleRunner,
    jobs: readonly Job[],
    { jointRunner }: RunState,
  ): { used: RecordingRunner; outcomes: FileOutcome[] } {
    const alone = new RecordingRunner(this.workspace, runner, jobs.length + MAX_READS_ALONE);
    const outcomes = alone.checkEach(jobs);
    return alone.reads.isExceeded
      ? { used: jointRunner, outcomes: jointRunner.checkEach(jobs) }
      : { used: alone, outcomes };
  }

  /** The baseline is left out, as it is applied to the findings afterwards. */
  private requestOf({ release }: RuleRunner, jobs: readonly [Job, ...Job[]]): string {
    let request = `${jobs[0].file.packagePath}//${release.name}`;
    for (const { file, settings } of jobs) {
      const digest = getOrInsert(this.settingsDigests, settings, () => this.hash(JSON.stringify([...settings.rules])));
      request += `/${baseName(file.source.path)}/${digest}`;
    }
    return request;
  }

  private stateOf(runner: RuleRunner): RunState {
    const state = this.runs.get(runner) ?? {
      jointRunner: new RecordingRunner(this.workspace, runner),
      isCurrent: new Map(),
    };
    this.runs.set(runner, state);
    return state;
  }

  private inputsOf(reads: readonly Input[] | ReadSet): readonly Input[] {
    return reads instanceof ReadSet ? getOrInsert(this.inputsOfNew, reads, () => this.inputs.of(reads)) : reads;
  }

  private isCurrent(reads: readonly Input[], run: RunState): boolean {
    return getOrInsert(run.isCurrent, reads, () => reads.every((input) => this.inputs.isCurrent(input)));
  }
}

/** Numbers items in the order in which they are first met. */
function indexIn<Item>(indexes: Map<Item, number>, item: Item): number {
  const index = indexes.get(item) ?? indexes.size;
  indexes.set(item, index);
  return index;
}
