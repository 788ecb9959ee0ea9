import type { LintResult } from '../engine/index.js';
import type { Host } from '../project/index.js';

/** What a reporter needs to know beyond the findings. */
export interface ReportContext {
  readonly host: Host;
  /** People and the JSON format get paths from here. */
  readonly cwd: string;
  /** Code hosts get paths from here. */
  readonly repositoryRoot: string;
  readonly version: string;
  readonly colorLevel: 0 | 1 | 2 | 3;
  /** The width of the terminal, if the output goes to one. */
  readonly columns?: number | undefined;
  /** A rule's page, in Markdown. */
  rulePage(id: string): string | undefined;
}

/**
 * Gives the whole output, which is empty or ends with a line end. Await it: a reporter may load a library only once
 * it sees that the findings need it.
 */
export type Reporter = (result: LintResult, context: ReportContext) => string | Promise<string>;
