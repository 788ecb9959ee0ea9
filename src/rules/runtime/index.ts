import type { Rule } from '../rule.js';
import ineffectiveBypass from './ineffective-bypass.js';
import injectionMismatch from './injection-mismatch.js';
import missingInjection from './missing-injection.js';
import printfMismatch from './printf-mismatch.js';
import slotCountMismatch from './slot-count-mismatch.js';
import surplusInjection from './surplus-injection.js';
import unimplementedComponent from './unimplemented-component.js';

export const RUNTIME_RULES: readonly Rule[] = [
  ineffectiveBypass,
  injectionMismatch,
  missingInjection,
  printfMismatch,
  slotCountMismatch,
  surplusInjection,
  unimplementedComponent,
];
