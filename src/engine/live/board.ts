import type { Finding } from '../finding.js';
import { compareFindings } from '../findings.js';

/** The latest findings of every file. */
export class Board {
  private readonly byFile = new Map<string, Set<Finding>>();
  private readonly changed = new Set<string>();

  replace(old: readonly Finding[], fresh: readonly Finding[]): void {
    for (const finding of old) this.change(finding.source.path).delete(finding);
    for (const finding of fresh) this.change(finding.source.path).add(finding);
  }

  findingsIn(file: string): Finding[] {
    return [...(this.byFile.get(file) ?? [])].sort(compareFindings);
  }

  all(): Finding[] {
    return [...this.byFile.values()].flatMap((findings) => [...findings]).sort(compareFindings);
  }

  /** The files whose findings may have changed since the last call. */
  takeChangedFiles(): string[] {
    const files = [...this.changed];
    this.changed.clear();
    return files;
  }

  private change(file: string): Set<Finding> {
    const findings = this.byFile.get(file) ?? new Set();
    this.byFile.set(file, findings);
    this.changed.add(file);
    return findings;
  }
}
