import { WorkspaceModule, type FileError, type Listing, type Workspace } from '../../project/index.js';
import type { SourceFile } from '../../syntax/index.js';
import { ReadSet } from '../read-set.js';
import { RuleRunner, type FileOutcome, type Job } from '../rule-runner.js';

/** Stops a check that reads too much. The rules that it interrupts count as crashed. */
class LimitedReadSet extends ReadSet {
  constructor(private readonly limit: number) {
    super();
  }

  get isExceeded(): boolean {
    return this.files.size + this.listings.size > this.limit;
  }

  override read(file: string, source: SourceFile | FileError): void {
    super.read(file, source);
    if (this.isExceeded) throw new Error('the check reads too much');
  }

  override listed(folder: string, listing: Listing | FileError): void {
    super.listed(folder, listing);
    if (this.isExceeded) throw new Error('the check reads too much');
  }
}

/** Runs the rules as another runner would, and records what they read. It starts empty, so no cache hides a read. */
export class RecordingRunner {
  readonly reads: LimitedReadSet;
  private runner: RuleRunner | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly model: RuleRunner,
    /** How many files and folders it may read. Past that, its outcomes are of no use. */
    limit = Infinity,
  ) {
    this.reads = new LimitedReadSet(limit);
  }

  /** The files of the module that it needed and could not read. */
  get unreadable(): readonly FileError[] {
    return this.runner?.module.unreadable ?? [];
  }

  checkEach(jobs: readonly Job[]): FileOutcome[] {
    const { catalogue, module, release } = this.model;
    const stop = this.reads.observe(this.workspace);
    try {
      for (const { file } of jobs) this.reads.read(file.source.path, file.source);
      this.runner ??= new RuleRunner(catalogue, new WorkspaceModule(this.workspace, module.root), release);
      return this.runner.checkEach(jobs);
    } finally {
      stop();
    }
  }
}
