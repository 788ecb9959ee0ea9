import type { Rule } from '../rule.js';
import divisionByZero from './division-by-zero.js';
import droppedOutcome from './dropped-outcome.js';
import fanInCase from './fan-in-case.js';
import floodingConstant from './flooding-constant.js';
import indexOutOfRange from './index-out-of-range.js';
import ineffectiveBypass from './ineffective-bypass.js';
import injectionMismatch from './injection-mismatch.js';
import missingBoundField from './missing-bound-field.js';
import missingInjection from './missing-injection.js';
import nonExhaustiveSwitch from './non-exhaustive-switch.js';
import printfMismatch from './printf-mismatch.js';
import slotCountMismatch from './slot-count-mismatch.js';
import slowReducer from './slow-reducer.js';
import surplusInjection from './surplus-injection.js';
import unawaitedEffect from './unawaited-effect.js';
import unawaitedStream from './unawaited-stream.js';
import undrainedOutports from './undrained-outports.js';
import unimplementedComponent from './unimplemented-component.js';
import unwiredError from './unwired-error.js';

export const RUNTIME_RULES: readonly Rule[] = [
  divisionByZero,
  droppedOutcome,
  fanInCase,
  floodingConstant,
  indexOutOfRange,
  ineffectiveBypass,
  injectionMismatch,
  missingBoundField,
  missingInjection,
  nonExhaustiveSwitch,
  printfMismatch,
  slotCountMismatch,
  slowReducer,
  surplusInjection,
  unawaitedEffect,
  unawaitedStream,
  undrainedOutports,
  unimplementedComponent,
  unwiredError,
];
