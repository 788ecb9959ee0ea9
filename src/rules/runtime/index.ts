import type { Rule } from '../rule.js';
import backPressure from './back-pressure.js';
import deadNode from './dead-node.js';
import deadlock from './deadlock.js';
import divisionByZero from './division-by-zero.js';
import droppedOutcome from './dropped-outcome.js';
import fanInCase from './fan-in-case.js';
import floodingConstant from './flooding-constant.js';
import indexOutOfRange from './index-out-of-range.js';
import ineffectiveBypass from './ineffective-bypass.js';
import injectionMismatch from './injection-mismatch.js';
import joinedBranches from './joined-branches.js';
import lostStreamEnd from './lost-stream-end.js';
import missingBoundField from './missing-bound-field.js';
import missingInjection from './missing-injection.js';
import nonExhaustiveSwitch from './non-exhaustive-switch.js';
import oneShotInput from './one-shot-input.js';
import printfMismatch from './printf-mismatch.js';
import receiveOrder from './receive-order.js';
import singleUseNode from './single-use-node.js';
import slippingPair from './slipping-pair.js';
import slotCountMismatch from './slot-count-mismatch.js';
import slowReducer from './slow-reducer.js';
import surplusInjection from './surplus-injection.js';
import unawaitedEffect from './unawaited-effect.js';
import unawaitedStream from './unawaited-stream.js';
import undrainedOutports from './undrained-outports.js';
import unimplementedComponent from './unimplemented-component.js';
import unwiredError from './unwired-error.js';

export const RUNTIME_RULES: readonly Rule[] = [
  backPressure,
  deadNode,
  deadlock,
  divisionByZero,
  droppedOutcome,
  fanInCase,
  floodingConstant,
  indexOutOfRange,
  ineffectiveBypass,
  injectionMismatch,
  joinedBranches,
  lostStreamEnd,
  missingBoundField,
  missingInjection,
  nonExhaustiveSwitch,
  oneShotInput,
  printfMismatch,
  receiveOrder,
  singleUseNode,
  slippingPair,
  slotCountMismatch,
  slowReducer,
  surplusInjection,
  unawaitedEffect,
  unawaitedStream,
  undrainedOutports,
  unimplementedComponent,
  unwiredError,
];
