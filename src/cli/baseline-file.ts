import fs from 'node:fs';
import path from 'node:path';
import { Baseline, type LintResult, type Selection } from '../engine/index.js';
import { DISK } from '../node/index.js';
import { FileError, manifestIn, type Workspace } from '../project/index.js';
import { writeOutput } from './output-file.js';

/**
 * Replaces the entries of the files that were checked. Those of other files stay for as long as the files exist.
 * Throws a `FileError` rather than overwrite a file that is no baseline.
 */
export function writeBaseline(workspace: Workspace, given: string, selection: Selection, result: LintResult): void {
  const file = workspace.canonical(path.resolve(given));
  const source = fs.existsSync(file) && fs.statSync(file).size > 0 ? workspace.read(file) : undefined;
  if (source instanceof FileError) throw source;
  const old = source ? Baseline.parseMerged(source, DISK) : new Baseline(file);
  const manifests = [...selection.manifestSettings.keys()].map((root) => manifestIn(workspace, root));
  const checked = new Set([...selection.targets.map((target) => target.path), ...manifests]);
  const isKept = (other: string): boolean => !checked.has(other) && fs.existsSync(other);
  writeOutput(file, old.rewrite(result.findings, isKept));
}
