// Where a rule knows several ways to mend a fault, finds the one that works by trying them in memory.
import { getOrInsert, type ModuleSource } from '../../project/index.js';
import { RULES, type Advice, type Report, type Rule } from '../../rules/index.js';
import { Program, type FileModel } from '../../semantic/index.js';
import type { Fix, SourceFile } from '../../syntax/index.js';
import { toFinding, type Finding } from '../finding.js';
import { applyEdits, fitsFile } from './edits.js';
import { addedErrors, losesComment, survivors } from './harm.js';

/** Each trial checks the file once more, so a file gets only so many, and fewer if it is long. */
const MAX_TRIALS = 48;
const MAX_TRIED_TEXT = 400_000;

/** The rules that judge a trial. They are the same for every configuration, so that a hint does not depend on it. */
const ERROR_RULES = RULES.filter(({ severity }) => severity === 'error');
const COMPILE_RULES = ERROR_RULES.filter(({ group }) => group === 'compile');

/** The trials of one file. */
export class Trials {
  private left: number;
  private readonly errors = new Map<readonly Rule[], Finding[]>();

  constructor(private readonly file: FileModel) {
    this.left = Math.min(MAX_TRIALS, Math.floor(MAX_TRIED_TEXT / file.source.text.length));
  }

  /** The report with the first advice that works. If none does, it keeps its own. */
  choose(rule: Rule, report: Report): Report {
    const ways = [report, ...(report.alternatives ?? [])];
    const finding = findingOf(rule, this.file, report);
    const giving = ({ hint, fix, isHintOnly, notes = report.notes }: Advice): Report => ({
      ...report,
      hint,
      notes,
      fix: isHintOnly ? undefined : fix,
    });
    for (const way of ways) {
      // A guess that could not be tried is still worth reading, but not applying.
      if (!way.fix || this.left <= 0) return giving({ ...way, fix: undefined });
      if (this.mends(way.fix, finding)) return giving(way);
    }
    return giving(report);
  }

  private mends(fix: Fix, finding: Finding): boolean {
    const { file } = this;
    if (!fitsFile(fix, file.source)) return false;
    this.left--;
    const { module, release } = file.program;
    const source = applyEdits(file.source, fix.edits);
    const edited = new Program(withFile(module, source), release).file(file.package.path, source);
    // A program that did not build may well hang once it does, but the fix of a warning must not make it hang.
    const judges = finding.severity === 'error' ? COMPILE_RULES : ERROR_RULES;
    const after = findingsIn(edited, judges);
    return (
      addedErrors(
        getOrInsert(this.errors, judges, () => findingsIn(file, judges)),
        after,
      ).length === 0 &&
      survivors([finding], after, () => fix.edits).length === 0 &&
      !losesComment(file.tree, fix.edits, edited.tree)
    );
  }
}

const findingOf = (rule: Rule, { source }: FileModel, report: Report): Finding =>
  toFinding(rule, { severity: undefined, options: {}, isFixable: true }, source, report);

const findingsIn = (file: FileModel, rules: readonly Rule[]): Finding[] =>
  rules.flatMap((rule) => Array.from(rule.check(file, {}), (report) => findingOf(rule, file, report)));

/** A module in which one file has another text. */
function withFile(module: ModuleSource, source: SourceFile): ModuleSource {
  return {
    root: module.root,
    dependencyKeys: module.dependencyKeys,
    dependency: (key) => module.dependency(key),
    packagePaths: () => module.packagePaths(),
    packageAt(path) {
      const found = module.packageAt(path);
      return found && { ...found, files: found.files.map((file) => (file.path === source.path ? source : file)) };
    },
  };
}
