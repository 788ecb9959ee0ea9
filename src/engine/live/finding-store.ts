import { getOrInsert } from '../../project/index.js';
import { compareFindings, type Finding } from '../finding.js';

/** The latest findings of every file. */
export class FindingStore {
  private readonly byFile = new Map<string, Set<Finding>>();
  private readonly changed = new Set<string>();

  replace(old: readonly Finding[], fresh: readonly Finding[]): void {
    for (const finding of old) this.touch(finding.source.path).delete(finding);
    for (const finding of fresh) this.touch(finding.source.path).add(finding);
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

  private touch(file: string): Set<Finding> {
    this.changed.add(file);
    return getOrInsert(this.byFile, file, () => new Set());
  }
}
