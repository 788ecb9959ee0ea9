// Which networks the analysis may speak about. A fault in one is reported elsewhere, and its behaviour is then unknown.
import type { Network } from '../../semantic/index.js';
import { isWellTyped } from './types.js';
import { isWellWired } from './wiring.js';

const verdicts = new WeakMap<Network, boolean>();

export function isTrusted(network: Network): boolean {
  let verdict = verdicts.get(network);
  if (verdict === undefined) verdicts.set(network, (verdict = isWellWired(network) && isWellTyped(network)));
  return verdict;
}
