// Generates the parsers from their grammars and bundles the three entry points into dist/.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import peggy from 'peggy';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** Writes `name.generated.js` beside `name.peggy`. Rules whose names end in `Start` are its start rules. */
function generateParser(grammarFile) {
  const grammar = fs.readFileSync(grammarFile, 'utf8');
  const allowedStartRules = [...grammar.matchAll(/^\w+Start\b/gm)].map(([name]) => name);
  const options = { output: 'source', format: 'es', allowedStartRules, grammarSource: grammarFile };
  const target = grammarFile.replace(/\.peggy$/, '.generated');
  try {
    fs.writeFileSync(`${target}.js`, peggy.generate(grammar, options));
  } catch (error) {
    throw error.format ? new Error(error.format([{ source: grammarFile, text: grammar }])) : error;
  }
  fs.writeFileSync(`${target}.d.ts`, 'export function parse(text: string, options?: object): unknown;\n');
}

for (const file of fs.readdirSync('src', { recursive: true })) {
  if (file.endsWith('.peggy')) generateParser(path.join('src', file));
}

fs.rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts', typesystem: 'src/typesystem/index.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
}).catch((error) => {
  // esbuild has printed the faults of the code already.
  if (!error.errors) throw error;
  process.exitCode = 1;
});
