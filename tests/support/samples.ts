// Small programs with one known finding each.
export const MANIFEST = 'neva: 0.41.0\n';

export const CLEAN = 'pub def Relay(data int) (res int) {\n\t:data -> :res\n}\n';

/** A `type-mismatch` error on line 2. */
export const MISMATCH = 'pub def Convert(data int) (res string) {\n\t:data -> :res\n}\n';

/** An `unused-suppression` warning on line 1. */
export const WARNING = '// neva-lint-disable-next-line compile\npub const limit int = 3\n';

/** For Neva 0.31: a `redundant-comparison` on line 2, with a safe fix. */
export const COMPARISON = 'pub def Same(flag bool) (res bool) {\n\t(:flag == true) -> :res\n}\n';
export const COMPARISON_FIXED = 'pub def Same(flag bool) (res bool) {\n\t:flag -> :res\n}\n';
