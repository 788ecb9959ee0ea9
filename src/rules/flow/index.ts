import type { Rule } from '../rule.js';
import { backPressure } from './back-pressure.js';
import { constantCondition } from './constant-condition.js';
import { deadNode } from './dead-node.js';
import { deadlock } from './deadlock.js';
import { joinedBranches } from './joined-branches.js';
import { lostStreamEnd } from './lost-stream-end.js';
import { oneShotInput } from './one-shot-input.js';
import { receiveOrder } from './receive-order.js';
import { singleUseNode } from './single-use-node.js';
import { slippingPair } from './slipping-pair.js';
import { unreachableCase } from './unreachable-case.js';

export const FLOW_RULES: readonly Rule[] = [
  backPressure,
  constantCondition,
  deadNode,
  deadlock,
  joinedBranches,
  lostStreamEnd,
  oneShotInput,
  receiveOrder,
  singleUseNode,
  slippingPair,
  unreachableCase,
];
