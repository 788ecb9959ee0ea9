// Builds everything that is shipped. npm runs this after `npm install` in a clone, before `npm pack`, and when it
// installs from git. It writes nothing to standard output, where pre-commit expects only the name of the tarball.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function node(...args) {
  const { status, error } = spawnSync(process.execPath, args, { stdio: ['ignore', process.stderr, process.stderr] });
  if (status === 0) return;
  console.error(`neva-lint could not be built: \`node ${args.join(' ')}\` failed${error ? ` (${error.message})` : ''}`);
  process.exit(1);
}

const TOOLS = ['acorn', 'commander', 'dts-bundle-generator', 'esbuild', 'peggy'];
// A global installation from git gives this script no dependencies at all under npm 10 and 11.
if (!TOOLS.every((tool) => fs.existsSync(`node_modules/${tool}`))) {
  node(process.env.npm_execpath, 'install', '--global=false', '--include=dev', '--ignore-scripts', '--no-save');
}
node('scripts/build.js');
// `npx neva-lint` in a clone comes here too, and should not wait for types that it has no use for.
if (process.env.npm_command !== 'exec') node('scripts/declarations.js');
