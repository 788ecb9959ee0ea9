import type { LinterOptions } from '../../src/engine/index.js';
import { linterInMemory, type Files } from '../../src/tester/memory.js';

export * from '../../src/tester/memory.js';

export async function lintInMemory(code: string | Files, options: Partial<LinterOptions> = {}) {
  const linter = linterInMemory(code, options);
  return linter.lint(await linter.select(['.']));
}
