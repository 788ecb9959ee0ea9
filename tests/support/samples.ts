// Small programs with one known finding each.
import { neva } from './neva.js';

export const MANIFEST = 'neva: 0.41.0\n';

export const CLEAN = neva`
  pub def Relay(data int) (res int) {
    :data -> :res
  }
`;

/** A `type-mismatch` error on line 2. */
export const MISMATCH = neva`
  pub def Convert(data int) (res string) {
    :data -> :res
  }
`;

/** An `unused-suppression` warning on line 1. */
export const WARNING = '// neva-lint-disable-next-line compile\npub const limit int = 3\n';

/** For Neva 0.31: a `redundant-comparison` on line 2, with a safe fix. */
export const COMPARISON = neva`
  pub def Same(flag bool) (res bool) {
    (:flag == true) -> :res
  }
`;
export const COMPARISON_FIXED = neva`
  pub def Same(flag bool) (res bool) {
    :flag -> :res
  }
`;
