import path from 'node:path';
import {
  FileError,
  getOrInsert,
  isToolFolder,
  WorkspaceModule,
  type EntryKind,
  type Listing,
  type Workspace,
} from '../../project/index.js';
import type { SourceFile } from '../../syntax/index.js';
import type { Settings } from '../config/settings.js';
import { ReadSet } from '../read-set.js';
import { RuleRunner, type FileOutcome, type Job } from '../rule-runner.js';
import { restoreFinding, storeFinding, type StoredFinding } from './stored-finding.js';

/** One access to the workspace, and a digest of the answer. */
type Input = readonly [access: 'read' | 'list' | 'probe', path: string, digest: string];

/** The check of one package. */
interface Entry<Inputs = readonly Input[]> {
  /** The package's place in its module, the release, the files and their settings. */
  readonly request: string;
  readonly inputs: Inputs;
  /** For each file. */
  readonly findings: readonly (readonly StoredFinding[])[];
}

/** Many packages read the same files, so each input is stored once and named by its index. */
interface Stored {
  readonly inputs: readonly Input[];
  readonly entries: readonly (readonly [folder: string, entry: Entry<readonly number[]>])[];
}

/**
 * The findings of packages, from earlier runs of the same rules. An entry counts only if everything that its check read
 * is still the same. That is decided by content alone, never by a file's size or time.
 */
export class ResultCache {
  /** By the package's folder. */
  private readonly entries = new Map<string, Entry>();
  private readonly visited = new Set<string>();
  private readonly newInputs = new Map<string, Input>();
  private readonly digests = new Map<object, string>();
  private hasChanged = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly hash: (text: string) => string,
    /** What `serialize` gave. */
    text?: string,
  ) {
    if (text === undefined) return;
    const { inputs, entries } = JSON.parse(text) as Stored;
    for (const [folder, entry] of entries) {
      this.entries.set(folder, { ...entry, inputs: entry.inputs.map((index) => inputs[index] as Input) });
    }
  }

  /** `runner.checkEach` for files of one package. */
  checkEach(runner: RuleRunner, jobs: readonly [Job, ...Job[]]): FileOutcome[] {
    const { packagePath, source } = jobs[0].file;
    const folder = path.dirname(source.path);
    let request = `${packagePath}//${runner.release.name}`;
    for (const { file, settings } of jobs)
      request += `${file.source.path.slice(folder.length)}/${this.settingsDigest(settings)}`;
    const entry = this.entries.get(folder);
    this.visited.add(folder);
    if (entry?.request === request && entry.inputs.every((input) => this.isCurrent(input))) {
      return jobs.map(({ file }, index) => ({
        findings: entry.findings[index]?.map((stored) => restoreFinding(stored, file.source, this.workspace)) ?? [],
        crashes: [],
        isTruncated: false,
      }));
    }
    const { outcomes, reads } = this.checkAlone(runner, jobs);
    // A failure is not stored, so that every run reports it.
    const hasFailed =
      outcomes.some(({ crashes, isTruncated }) => crashes.length > 0 || isTruncated) ||
      [...reads.files.values(), ...reads.listings.values()].some((answer) => answer instanceof FileError);
    if (hasFailed) return outcomes;
    const findings = outcomes.map((outcome) => outcome.findings.map((finding) => storeFinding(finding, reads)));
    this.entries.set(folder, { request, inputs: this.inputsOf(reads), findings });
    this.hasChanged = true;
    return outcomes;
  }

  /** Undefined if there is nothing new. Packages that this run did not check are kept for as long as they exist. */
  serialize(): string | undefined {
    if (!this.hasChanged) return undefined;
    const indexes = new Map<Input, number>();
    const indexOf = (input: Input): number => getOrInsert(indexes, input, () => indexes.size);
    const entries = [...this.entries]
      .filter(([folder]) => this.visited.has(folder) || this.kindOf(folder))
      .map(([folder, entry]) => [folder, { ...entry, inputs: entry.inputs.map(indexOf) }] as const);
    return JSON.stringify({ inputs: [...indexes.keys()], entries } satisfies Stored);
  }

  /** With a module and a runner of its own: the caches of shared ones would hide what the check depends on. */
  private checkAlone(shared: RuleRunner, jobs: readonly Job[]): { outcomes: FileOutcome[]; reads: ReadSet } {
    const reads = new ReadSet();
    const stop = reads.observe(this.workspace);
    try {
      for (const { file } of jobs) reads.read(file.source.path, file.source);
      const module = new WorkspaceModule(this.workspace, shared.module.root);
      const outcomes = new RuleRunner(shared.catalogue, module, shared.release).checkEach(jobs);
      shared.module.unreadable.push(...module.unreadable);
      return { outcomes, reads };
    } finally {
      stop();
    }
  }

  private inputsOf({ files, listings, kinds }: ReadSet): Input[] {
    const inputs: Input[] = [
      ...Array.from(files, ([file, source]): Input => ['read', file, this.fileDigest(source)]),
      ...Array.from(listings, ([folder, listing]): Input => ['list', folder, this.listingDigest(listing)]),
      ...Array.from(kinds, ([target, kind]): Input => ['probe', target, kind ?? '']),
    ];
    return inputs.map((input) => getOrInsert(this.newInputs, input.join('\0'), () => input));
  }

  private isCurrent([access, target, digest]: Input): boolean {
    if (access === 'read') return digest === this.fileDigest(this.workspace.read(target));
    if (access === 'list') return digest === this.listingDigest(this.workspace.list(target));
    return digest === (this.kindOf(target) ?? '');
  }

  private kindOf(target: string): EntryKind | undefined {
    return this.workspace.kindIn(path.dirname(target), path.basename(target));
  }

  private fileDigest(source: SourceFile | FileError): string {
    if (source instanceof FileError) return 'unreadable';
    return getOrInsert(this.digests, source, () => source.encoding + this.hash(source.text));
  }

  private listingDigest(listing: Listing | FileError): string {
    if (listing instanceof FileError) return 'unreadable';
    return getOrInsert(this.digests, listing, () => {
      let digest = '';
      for (const [name, kind] of listing) if (!isToolFolder(name)) digest += `${kind} ${name}/`;
      return digest;
    });
  }

  /** The baseline is left out, as it is applied to the findings afterwards. */
  private settingsDigest(settings: Settings): string {
    return getOrInsert(this.digests, settings, () => this.hash(JSON.stringify([...settings.rules])));
  }
}
