/** What the package exports, by the name of each in dist/. */
export const ENTRY_POINTS = { index: 'src/index.ts', rule: 'src/rule.ts', typesystem: 'src/typesystem/index.ts' };
