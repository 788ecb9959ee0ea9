export const EXIT = {
  clean: 0,
  /** Errors, or too many warnings. */
  findings: 1,
  /** Wrong use, bad configuration or a crash. */
  trouble: 2,
} as const;
