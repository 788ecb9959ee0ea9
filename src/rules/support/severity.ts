import { isResolvedByCompiler, type TypeSite } from '../../semantic/index.js';
import type { Severity } from '../rule.js';

/** A fault that the compiler overlooks, in a program that may still work, is only a warning. */
export const errorIf = (isRefused: boolean): Severity => (isRefused ? 'error' : 'warning');

/** A fault in a written type stops the build only if something needs that type. */
export const severityAt = (site: TypeSite): Severity => errorIf(isResolvedByCompiler(site));
