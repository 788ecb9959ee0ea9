// Generates the parsers from their grammars and bundles the command and the library into dist/.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import peggy from 'peggy';
import { bundle } from './bundle.js';
import { filesBelow } from './files-below.js';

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

for (const file of filesBelow('src')) {
  if (file.endsWith('.peggy')) generateParser(file);
}

fs.rmSync('dist', { recursive: true, force: true });
fs.mkdirSync('dist');
await bundle().catch((error) => {
  // esbuild has printed the faults of the code already.
  if (!error.errors) throw error;
  process.exitCode = 1;
});
