import fs from 'node:fs';
import path from 'node:path';
import { Baseline, type LintResult, type Selection } from '../engine/index.js';
import { decode, fileError, manifestIn, type Workspace } from '../project/index.js';
import { writeOutput } from './output-file.js';

/** Not through the workspace, as the baseline of a large code base may pass the limit for a source file. */
export function readBaseline(workspace: Workspace, given: string): Baseline {
  const file = workspace.canonical(path.resolve(given));
  try {
    return Baseline.parse(decode(file, fs.readFileSync(file)));
  } catch (error) {
    throw fileError(file, 'read', error);
  }
}

/** Replaces the entries of the files that were checked. Those of other files stay for as long as the files exist. */
export function writeBaseline(workspace: Workspace, given: string, selection: Selection, result: LintResult): void {
  const file = workspace.canonical(path.resolve(given));
  const hasContent = fs.existsSync(file) && fs.statSync(file).size > 0;
  const old = hasContent ? readBaseline(workspace, file) : new Baseline(file);
  const manifests = [...selection.manifestSettings.keys()].map((root) => manifestIn(workspace, root));
  const checked = new Set([...selection.targets.map((target) => target.path), ...manifests]);
  writeOutput(
    file,
    old.rewrite(result.findings, (other) => !checked.has(other) && fs.existsSync(other)),
  );
}
