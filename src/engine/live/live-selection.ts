import type { Linter } from '../linter.js';
import type { Selection } from '../selection.js';
import { UsageError } from '../usage-error.js';
import { ReadSet, type PathChange } from '../read-set.js';

/** What some paths stand for, while files and configuration come and go. */
export class LiveSelection {
  /** The last that could be made, so that a mistake in the configuration does not take the findings away. */
  selection: Selection | undefined;
  /** Why the latest attempt failed. */
  error: UsageError | undefined;
  private reads: ReadSet | undefined;

  constructor(
    private readonly linter: Linter,
    private readonly paths: readonly string[],
  ) {}

  get isStale(): boolean {
    return !this.reads;
  }

  invalidate(change: PathChange): void {
    if (this.reads?.isAffectedBy(change)) this.reads = undefined;
  }

  async refresh(): Promise<void> {
    this.reads = new ReadSet();
    const stop = this.reads.observe(this.linter.workspace);
    try {
      this.selection = await this.linter.select(this.paths);
      this.error = undefined;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.error = error;
    } finally {
      stop();
    }
  }
}
