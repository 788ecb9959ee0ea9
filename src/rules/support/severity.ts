import {
  isInProgram,
  isResolvedByCompiler,
  type Component,
  type Instance,
  type TypeSite,
} from '../../semantic/index.js';
import type { Severity } from '../rule.js';

/** A fault that the compiler overlooks, in a program that may still work, is only a warning. */
export const errorIf = (isRefused: boolean): Severity => (isRefused ? 'error' : 'warning');

/** A fault in a written type stops the build only if something needs that type. */
export const severityAt = (site: TypeSite): Severity => errorIf(isResolvedByCompiler(site));

/** For a fault that keeps every program from starting that holds this component, or this node of it. */
export const severityAtLaunch = (component: Component, node?: Instance): Severity =>
  errorIf(isInProgram(component, node));
