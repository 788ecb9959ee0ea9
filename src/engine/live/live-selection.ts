import type { Linter } from '../linter.js';
import type { Selection } from '../selection.js';
import { UsageError } from '../usage-error.js';
import { Footprint, type PathChange } from './footprint.js';

/** What some paths stand for, while files and configuration come and go. */
export class LiveSelection {
  /** The last that could be made, so that a slip in the configuration does not take the findings away. */
  selection: Selection | undefined;
  /** Why the latest attempt failed. */
  error: UsageError | undefined;
  private footprint: Footprint | undefined;

  constructor(
    private readonly linter: Linter,
    private readonly paths: readonly string[],
  ) {}

  get isDue(): boolean {
    return !this.footprint;
  }

  notice(change: PathChange): void {
    if (this.footprint?.isTouchedBy(change)) this.footprint = undefined;
  }

  async renew(): Promise<void> {
    const stop = (this.footprint = new Footprint()).observe(this.linter.workspace);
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
