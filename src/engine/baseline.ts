import path from 'node:path';
import { compareText, FileError, relativePath, withoutBom } from '../project/index.js';
import { groupBy } from '../rules/index.js';
import type { SourceFile } from '../syntax/index.js';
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

/** The findings that a code base has accepted for now. */
export class Baseline {
  private readonly folder: string;
  private readonly byFile: ReadonlyMap<string, readonly Entry[]>;

  constructor(
    file: string,
    private readonly entries: readonly Entry[] = [],
  ) {
    this.folder = path.dirname(file);
    this.byFile = groupBy(entries, (entry) => entry.file);
  }

  /** Throws a `FileError` for any other file, which also keeps that from being overwritten. */
  static parse({ path: file, text }: SourceFile): Baseline {
    let content: { baseline?: unknown; findings?: unknown } | null;
    try {
      content = JSON.parse(withoutBom(text)) as typeof content;
    } catch {
      throw new FileError(file, 'is not a baseline: it is not valid JSON');
    }
    const findings = content?.findings;
    if (content?.baseline === VERSION && Array.isArray(findings) && findings.every(isEntry))
      return new Baseline(file, findings);
    throw new FileError(file, 'is not a baseline that `--write-baseline` has written');
  }

  /** The new ones among the findings of one file. An entry hides as many as it has counted. */
  filter(findings: readonly Finding[]): Finding[] {
    const [first] = findings;
    const accepted = new Multiset();
    const entries = first && this.byFile.get(relativePath(this.folder, first.source.path));
    if (!entries) return [...findings];
    for (const entry of entries) accepted.add(keyOf(entry), entry.count);
    return findings.toSorted(compareFindings).filter((finding) => !accepted.take(keyOf(this.entryOf(finding))));
  }

  /** The text of a baseline with these findings, and with the old entries of the files that `keeps` accepts. */
  rewrite(findings: readonly Finding[], keeps: (file: string) => boolean): string {
    const fresh = findings.map((finding) => this.entryOf(finding));
    const entries = [
      ...this.entries.filter(({ file }) => keeps(path.resolve(this.folder, file))),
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
