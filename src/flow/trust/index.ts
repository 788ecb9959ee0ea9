// Which networks the analysis may speak about. A fault in one is reported elsewhere, and its behaviour is then unknown.
import { remembered, type Network } from '../../semantic/index.js';
import { isWellTyped } from './types.js';
import { isWellWired } from './wiring.js';

export const isTrusted = remembered((network: Network): boolean => isWellWired(network) && isWellTyped(network));
