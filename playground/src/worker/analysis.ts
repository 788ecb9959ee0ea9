// The editor's text as a module in memory, and what the engine says of it.
import {
  definitionsIn,
  fitsFile,
  Linter,
  tracesIn,
  type Finding as EngineFinding,
  type LintResult,
  type ProgramTrace,
  type Selection,
} from '../../../src/engine/index.js';
import { BARE_HOST, Workspace } from '../../../src/project/index.js';
import { NEWEST_RELEASE } from '../../../src/releases/index.js';
import { draw, pictureOf } from '../../../src/reporters/graph/index.js';
import { arrowText, joined, toLabel } from '../../../src/reporters/graph/labels.js';
import type { Arrow, ArrowEnd } from '../../../src/reporters/graph/picture.js';
import { terminalSafe } from '../../../src/reporters/text.js';
import type { Network } from '../../../src/semantic/index.js';
import { SourceFile } from '../../../src/syntax/index.js';
import { hasOldForms } from '../../../src/upgrade/index.js';
import type { Drawing, Finding, Program, Report } from '../protocol.js';

const FILE = '/main/main.neva';
const MAX_FINDINGS = 100;
const MAX_COMPONENTS = 200;
const MAX_TEXT = 2000;

/** The manifest names the program's release. `target` is what `--neva-version` would be. */
async function open({ code, release }: Program, target: string): Promise<{ linter: Linter; selection: Selection }> {
  const workspace = new Workspace(BARE_HOST);
  workspace.overlay(new SourceFile('/neva.yml', `neva: ${release}.0\n`));
  workspace.overlay(new SourceFile(FILE, code));
  const linter = new Linter({ workspace, config: false, nevaVersion: target });
  return { linter, selection: await linter.select([FILE]) };
}

/** What `--fix --unsafe-fixes` makes of the code. For a later release, that is the upgrade. */
export async function fixed(program: Program, target: string): Promise<string> {
  const { linter, selection } = await open(program, target);
  return linter.fix(selection, { unsafe: true }).find(({ after }) => after.path === FILE)?.after.text ?? program.code;
}

export class Analysis {
  private readonly result: LintResult;
  private readonly networks: readonly Network[];

  private constructor(
    readonly program: Program,
    private readonly linter: Linter,
    private readonly selection: Selection,
  ) {
    this.result = linter.lint(selection);
    this.networks = definitionsIn(linter.workspace, selection).flatMap(({ component }) => component?.network ?? []);
  }

  static async of(program: Program): Promise<Analysis> {
    const { linter, selection } = await open(program, program.release);
    return new Analysis(program, linter, selection);
  }

  report(): Report {
    const findings = this.result.findings.filter(({ source }) => source.path === FILE);
    const errors = findings.filter(({ severity }) => severity === 'error').length;
    return {
      findings: findings.slice(0, MAX_FINDINGS).map(toPlainFinding),
      errors,
      warnings: findings.length - errors,
      failures: this.result.failures.map(shown),
      components: this.networks.slice(0, MAX_COMPONENTS).map(({ component }) => toLabel(component.name)),
      canUpgrade: this.program.release !== NEWEST_RELEASE.name || this.networks.some(hasOldForms),
    };
  }

  trace(): ProgramTrace | undefined {
    return tracesIn(this.linter.workspace, this.selection, this.result.findings)[0];
  }

  async draw(index: number): Promise<Drawing> {
    const network = this.networks[index] as Network;
    const picture = pictureOf(network, this.result.findings);
    return {
      component: network.component.decl.start,
      svg: await draw({ ...picture, isCompact: true }, 'svg'),
      boxes: picture.boxes.map(({ span }) => span && { start: span.start, end: span.end }),
      legend: picture.legend,
      description: picture.arrows.map(describeArrow).join('; '),
    };
  }
}

const shown = (text: string): string => terminalSafe(text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text);

function toPlainFinding({ rule, severity, message, hint, notes, source, span, fix }: EngineFinding): Finding {
  const lineOf = (start: number): string => `line ${source.positionAt(start).line}`;
  const edits = fix?.edits.map(({ start, end, text }) => ({ start, end, text })) ?? [];
  return {
    rule,
    severity,
    message: shown(message),
    hint: hint && shown(hint),
    notes: notes.map(({ message: note, location }) =>
      shown(location?.source.path === FILE ? `${note} (${lineOf(location.span.start)})` : note),
    ),
    span,
    position: source.positionAt(span.start),
    fix: fix && fitsFile(fix, source) ? { title: shown(fix.title), safe: fix.safe, edits } : undefined,
  };
}

function describeArrow(arrow: Arrow): string {
  const nameOf = ({ box, cell }: ArrowEnd): string => joined(box.title, cell?.label);
  return joined(nameOf(arrow.from), 'to', nameOf(arrow.to), arrowText(arrow).fault);
}
