import type { LintResult } from '../../engine/index.js';
import { counted } from '../text.js';
import type { Palette } from './palette.js';

/** The closing count, and what the fixes would mend. */
export function summarize({ findings, filesChecked, failures }: LintResult, palette: Palette): string[] {
  // "No findings" would read as a pass.
  if (filesChecked + findings.length === 0 && failures.length > 0) return [];
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.length - errors;
  const counts = [
    errors > 0 && palette.error(counted(errors, 'error')),
    warnings > 0 && palette.warning(counted(warnings, 'warning')),
  ].filter(Boolean);
  const lines = [`Checked ${counted(filesChecked, 'file')}: ${counts.join(' and ') || palette.help('no findings')}.`];

  const safe = findings.filter(({ fix }) => fix?.safe).length;
  const unsafe = findings.filter(({ fix }) => fix && !fix.safe).length;
  const fixes = [
    safe > 0 && `${safe} with \`--fix\``,
    unsafe > 0 && `${unsafe}${safe > 0 ? ' more' : ''} with \`--fix --unsafe-fixes\``,
  ].filter(Boolean);
  return fixes.length > 0 ? [...lines, `Fixable: ${fixes.join(', ')}.`] : lines;
}
