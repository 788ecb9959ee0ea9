// Usage: node playground/build.js [--serve] [--port NUMBER]
// Installs the playground's own dependencies if need be, and writes playground/dist/.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { installIfStale, librariesIn, licenceFileIn } from '../scripts/side-package.js';

// A wrong option, a port that is taken or a failed installation needs its cause, and no stack trace.
process.on('uncaughtException', ({ message }) => {
  console.error(`The playground could not be built or served: ${message}`);
  process.exit(1);
});

const { values: options } = parseArgs({ options: { serve: { type: 'boolean' }, port: { type: 'string' } } });
process.chdir(fileURLToPath(new URL('.', import.meta.url)));

function install() {
  if (!fs.existsSync('../src/syntax/parser/grammar.generated.js') || !fs.existsSync('../node_modules/esbuild'))
    execSync('npm install', { cwd: '..', stdio: 'inherit' });
  installIfStale();
}

/** The page of each rule as HTML, by id. */
async function rulePages() {
  const { marked } = await import('marked');
  const names = fs.readdirSync('../rules-docs').filter((name) => name !== 'README.md');
  const render = (name) => marked.parse(fs.readFileSync(`../rules-docs/${name}`, 'utf8'));
  return Object.fromEntries(names.map((name) => [path.basename(name, '.md'), render(name)]));
}

/** The licences of the libraries that went into some bundles. */
function licencesOf(...bundles) {
  return ['..', ...librariesIn(...bundles)].map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(`${folder}/package.json`, 'utf8'));
    const file = licenceFileIn(folder);
    return `${name} ${version} (${license})\n\n${file ? fs.readFileSync(file, 'utf8') : ''}`;
  });
}

install();
const esbuild = await import('esbuild');
const COMMON = { bundle: true, minify: true, platform: 'browser', target: 'es2023', metafile: true, logLevel: 'error' };

// The page holds the worker as text. So it can start another at any time, offline and from a `file:` address.
const worker = await esbuild.build({ ...COMMON, entryPoints: ['src/worker/main.ts'], write: false });
fs.rmSync('dist', { recursive: true, force: true });
const page = await esbuild.build({
  ...COMMON,
  entryPoints: { playground: 'src/page/main.ts', style: 'src/page/style.css', index: 'src/page/index.html' },
  outdir: 'dist',
  loader: { '.neva': 'text', '.html': 'copy' },
  define: {
    WORKER_SCRIPT: JSON.stringify(worker.outputFiles[0].text),
    RULE_PAGES: JSON.stringify(await rulePages()),
  },
});
// Viz.js has no licence file, but a comment that names the programs inside it.
const notices = worker.outputFiles[0].text.match(/^\/\*![^]*?\*\/$/gm) ?? [];
fs.writeFileSync('dist/licences.txt', [...licencesOf(page, worker), ...notices].join('\n\n'));

if (options.serve) {
  const server = await esbuild.context({});
  const { port } = await server.serve({ servedir: 'dist', host: '127.0.0.1', port: options.port && +options.port });
  console.log(`The playground is at http://localhost:${port}/. Ctrl+C stops it.`);
} else {
  console.log('Wrote playground/dist/. Open its index.html, or put the folder on any web server.');
}
