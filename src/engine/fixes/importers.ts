import { parse } from '../../syntax/index.js';
import type { RuleRunner } from '../rule-runner.js';

/** Which packages of a module import which. */
export class Importers {
  private readonly direct = new Map<string, Set<string>>();

  constructor(runner: RuleRunner) {
    for (const { path: packagePath, files } of runner.module.ownPackages()) {
      for (const source of files.filter(({ text }) => text.includes('@'))) {
        // Asking for the file's model would keep the whole module in memory.
        const { importBlocks } = parse(source, runner.release);
        for (const entry of importBlocks.flatMap(({ imports }) => imports)) {
          if (entry.kind !== 'import' || entry.module?.text !== '@') continue;
          this.direct.set(entry.path.text, (this.direct.get(entry.path.text) ?? new Set<string>()).add(packagePath));
        }
      }
    }
  }

  /** Some packages, and all that a change to them can affect. */
  affectedBy(packagePaths: readonly string[]): string[] {
    const reached = new Set(packagePaths);
    for (const imported of reached) for (const importer of this.direct.get(imported) ?? []) reached.add(importer);
    return [...reached];
  }
}
