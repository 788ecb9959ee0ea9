import { concatMap, type Network } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { comparisonLimits } from './limits/comparisons.js';
import { constantLimits } from './limits/constants.js';
import { dependencyLimits } from './limits/dependencies.js';
import { formLimits } from './limits/forms.js';
import { nestingLimits } from './limits/nesting.js';
import { overloadLimits } from './limits/overloads.js';
import { scopeLimits } from './limits/scopes.js';
import { sharingLimits } from './limits/sharing.js';
import { structLimits } from './limits/structs.js';
import { unbuildableConstants } from './limits/unbuildable-constants.js';
import { wireNameLimits } from './limits/wire-names.js';

export default defineRule({
  id: 'compiler-limit',
  group: 'compile',
  severity: 'error',
  summary: 'A well-formed program that the chosen release refuses or crashes on.',
  fix: 'safe',
  check(file) {
    const inNetworks = (limits: (network: Network) => Report[]): Report[] => concatMap(file.networks, limits);
    return nestingLimits(file).concat(
      constantLimits(file),
      unbuildableConstants(file),
      scopeLimits(file),
      dependencyLimits(file),
      sharingLimits(file),
      inNetworks(comparisonLimits),
      inNetworks(overloadLimits),
      inNetworks(formLimits),
      inNetworks(structLimits),
      inNetworks(wireNameLimits),
    );
  },
});
