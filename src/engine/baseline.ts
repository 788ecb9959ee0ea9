import { compareText, FileError, folderOf, parseJson, relativePath, resolvePath, type Host } from '../project/index.js';
import { groupBy } from '../rules/index.js';
import { SourceFile } from '../syntax/index.js';
import { compareFindings, type Finding } from './finding.js';
import { Multiset } from './multiset.js';

const VERSION = 1;
const MAX_EXCERPT = 200;

/** An accepted finding. It is identified by its source text, so that it survives moved lines and reworded messages. */
interface Entry {
  /** From the baseline's folder, with `/`. */
  readonly file: string;
  readonly rule: string;
  /** The line on which the finding starts. */
  readonly line: string;
  /** The part of that line which the finding marks. */
  readonly marked: string;
  readonly count: number;
}

function isEntry(value: unknown): value is Entry {
  const { file, rule, line, marked, count } = (value ?? {}) as Partial<Record<keyof Entry, unknown>>;
  return [file, rule, line, marked].every((field) => typeof field === 'string') && Number.isInteger(count);
}

const keyOf = ({ file, rule, line, marked }: Entry): string => [file, rule, line, marked].join('\0');

/** What git leaves of a failed merge: our side, perhaps the common ancestor, and their side. */
const CONFLICT = /^<{7}.*$(?<ours>[^]*?)(?:^\|{7}[^]*?)?^={7}$(?<theirs>[^]*?)^>{7}.*$/gm;

function entriesIn(source: SourceFile, host: Host): Entry[] {
  const { baseline, findings } = (parseJson(source, host) ?? {}) as { baseline?: unknown; findings?: unknown };
  if (baseline === VERSION && Array.isArray(findings) && findings.every(isEntry)) return findings;
  throw new FileError(source.path, 'is not a baseline that `--write-baseline` has written');
}

/** The findings that a code base has accepted for now. */
export class Baseline {
  private readonly folder: string;
  private readonly byFile: ReadonlyMap<string, readonly Entry[]>;

  constructor(
    readonly file: string,
    private readonly entries: readonly Entry[] = [],
  ) {
    this.folder = folderOf(file);
    this.byFile = groupBy(entries, (entry) => entry.file);
  }

  /** Throws a `FileError` for any other file. */
  static parse(source: SourceFile, host: Host): Baseline {
    const conflict = source.text.search(/^<{7}/m);
    if (conflict < 0) return new Baseline(source.path, entriesIn(source, host));
    const reason = 'has a merge conflict; write the baseline again with `--write-baseline`';
    throw new FileError(source.path, reason, source.positionAt(conflict));
  }

  /** Like `parse`, but keeps the entries of both sides of a merge conflict. */
  static parseMerged({ path: file, text }: SourceFile, host: Host): Baseline {
    const sides = new Set(['$<ours>', '$<theirs>'].map((side) => text.replace(CONFLICT, side)));
    const entries = [...sides].flatMap((side) => entriesIn(new SourceFile(file, side), host));
    if (sides.size === 1) return new Baseline(file, entries);
    const byCount = entries.sort((a, b) => a.count - b.count);
    return new Baseline(file, [...new Map(byCount.map((entry) => [keyOf(entry), entry])).values()]);
  }

  /** The files that have entries. */
  get files(): string[] {
    return [...this.byFile.keys()].map((file) => resolvePath(this.folder, file));
  }

  /**
   * Takes the accepted findings out of those of one file. An entry hides as many as it has counted, and is stale if
   * there are fewer.
   */
  filter(file: string, findings: readonly Finding[]): { shown: Finding[]; staleRules: string[] } {
    const entries = this.byFile.get(relativePath(this.folder, file));
    if (!entries) return { shown: [...findings], staleRules: [] };
    const accepted = new Multiset();
    for (const entry of entries) accepted.add(keyOf(entry), entry.count);
    const shown = findings.toSorted(compareFindings).filter((finding) => !accepted.take(keyOf(this.entryOf(finding))));
    return { shown, staleRules: entries.filter((entry) => accepted.take(keyOf(entry))).map(({ rule }) => rule) };
  }

  staleNotice(cwd: string): string {
    const name = relativePath(cwd, this.file);
    return `${name} has stale entries, for findings that are gone; drop them with \`neva-lint --write-baseline ${name}\``;
  }

  /** The text of a baseline with these findings, and with the old entries of the files that `keeps` accepts. */
  rewrite(findings: readonly Finding[], keeps: (file: string) => boolean): string {
    const fresh = findings.map((finding) => this.entryOf(finding));
    const entries = [
      ...this.entries.filter(({ file }) => keeps(resolvePath(this.folder, file))),
      ...Array.from(groupBy(fresh, keyOf).values(), (equal) => ({ ...equal[0], count: equal.length })),
    ].sort((a, b) => compareText(keyOf(a), keyOf(b)));
    return `${JSON.stringify({ baseline: VERSION, findings: entries }, undefined, 2)}\n`;
  }

  private entryOf({ rule, source, span }: Finding): Entry {
    const line = source.lineSpan(source.positionAt(span.start).line);
    const excerpt = (start: number, end: number): string =>
      source.text
        .slice(start, Math.min(end, line.end, start + 2 * MAX_EXCERPT))
        .replace(/\s+/g, ' ')
        .trim()
        .slice(0, MAX_EXCERPT);
    const file = relativePath(this.folder, source.path);
    return { file, rule, line: excerpt(line.start, line.end), marked: excerpt(span.start, span.end), count: 1 };
  }
}
