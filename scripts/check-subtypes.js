// Usage: node scripts/check-subtypes.js FILE
// Checks the built type engine against a file with one JSON object to a line: `sub` and `sup` are types, `declarations`
// are the definitions that they use, and `holds` says whether the first fits the second.
import fs from 'node:fs';
import { explainError, loadDefinitions, loadType, Subtyping } from '../dist/typesystem.mjs';

const [file] = process.argv.slice(2);
if (!file || !fs.existsSync(file)) {
  console.error(file ? `${file} does not exist` : 'usage: node scripts/check-subtypes.js FILE');
  process.exit(2);
}

/** `yes`, `no`, `undecided`, or why the types cannot be read. */
function verdictOn({ declarations, sub, sup }) {
  const scope = loadDefinitions(declarations);
  if (!scope.ok) return explainError(scope.error);
  const types = [sub, sup].map((text) => loadType(text, { scope: scope.value }));
  const failure = types.find(({ ok }) => !ok);
  return failure ? explainError(failure.error) : new Subtyping().decide(types[0].value, types[1].value);
}

const lines = fs.readFileSync(file, 'utf8').split('\n');
const pairs = lines.filter((line) => line.trim() !== '').map((line) => JSON.parse(line));
let failed = 0;
for (const pair of pairs) {
  const [verdict, expected] = [verdictOn(pair), pair.holds ? 'yes' : 'no'];
  if (verdict === expected) continue;
  failed++;
  console.log(`FAIL does \`${pair.sub}\` fit \`${pair.sup}\`? expected ${expected}, got ${verdict}`);
}
console.log(`${pairs.length - failed} passed, ${failed} failed`);
if (failed > 0 || pairs.length === 0) process.exitCode = 1;
