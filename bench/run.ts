// Usage: npm run bench [-- modules | shapes | types | typescript | editor]
// Times the built command on input that it generates. docs/performance.md has the method and the current figures.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { leastCpuTime } from './cpu-time.js';
import { FAULTY_FILE, IMPORTED_FILE, moduleOf, writeModule } from './module.js';
import { SHAPES } from './shapes.js';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const HEAP_CAP = '--max-old-space-size=512';
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'neva-lint-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

const memoryProbe = path.join(scratch, 'memory.cjs');
fs.writeFileSync(memoryProbe, "process.on('exit', () => console.error(process.resourceUsage().maxRSS));");

/** Runs Node, and fails unless it ends with the status that a correct run has. */
function node(args: readonly string[], status: number): { milliseconds: number; stderr: string } {
  // Loading extra certificates would double Node's start-up.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const run = spawnSync(process.execPath, args, { env, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (run.status !== status)
    throw new Error(`node ${args.join(' ')} ended with ${run.status}: ${run.stderr.slice(0, 500)}`);
  return { milliseconds: performance.now() - start, stderr: run.stderr };
}

const best = (rounds: number, measure: () => number): number => Math.min(...Array.from({ length: rounds }, measure));

function lint(target: string, status: number, rounds: number): { ms: number; MB: number } {
  const { stderr } = node([HEAP_CAP, '--require', memoryProbe, CLI, target], status);
  const ms = best(rounds, () => node([CLI, target], status).milliseconds);
  return { ms: Math.round(ms), MB: Math.round(Number(stderr.trim().split('\n').at(-1)) / 1000) };
}

const moduleWith = (lines: number): string => writeModule(path.join(scratch, `lines-${lines}`), moduleOf(lines));

const SECTIONS: Record<string, () => object | Promise<object>> = {
  modules() {
    const large = moduleWith(100_000);
    return {
      'an empty Node process': { ms: Math.round(best(9, () => node(['-e', '0'], 0).milliseconds)) },
      '300 lines': lint(moduleWith(300), 1, 9),
      '10,000 lines': lint(moduleWith(10_000), 1, 5),
      '100,000 lines': lint(large, 1, 5),
      'one file of those': lint(path.join(large, FAULTY_FILE), 1, 9),
    };
  },
  shapes: () =>
    Object.fromEntries(
      SHAPES.map(({ name, size, source, status }, index) => {
        const [tenth, whole] = [size / 10, size].map((count) =>
          lint(
            writeModule(path.join(scratch, `shape-${index}-${count}`), { 'main/main.neva': source(count) }),
            status,
            2,
          ),
        );
        return [`${size.toLocaleString('en')} ${name}`, { ...whole, 'ms at a tenth': tenth?.ms }];
      }),
    ),
  async editor() {
    const { measureKeystrokes } = await import('./keystroke.js');
    const large = moduleWith(100_000);
    const { open, median, slowest } = await measureKeystrokes(large, IMPORTED_FILE);
    const rows = { 'opening a file': open, 'a keystroke, median': median, 'a keystroke, slowest': slowest };
    return Object.fromEntries(Object.entries(rows).map(([name, ms]) => [name, { ms: Math.round(ms) }]));
  },
  async types() {
    const { typeBenchmarks } = await import('./types.js');
    return Object.fromEntries(typeBenchmarks.map(({ name, run }) => [name, { ms: Math.round(leastCpuTime(run)) }]));
  },
  async typescript() {
    const { compareWithTypeScript } = await import('./typescript.js');
    return compareWithTypeScript();
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
for (const name of chosen) {
  const section = SECTIONS[name];
  if (section) {
    console.log(name);
    console.table(await section());
  } else {
    console.error(`there is no section ${name}; there are ${Object.keys(SECTIONS).join(', ')}`);
    process.exitCode = 2;
  }
}
