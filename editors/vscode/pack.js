// Packs the extension into a .vsix beside this file. The project must have been built, as its package goes inside.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { installIfStale, librariesIn, licenceFileIn } from '../../scripts/side-package.js';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));

const PROJECT = '../..';
/** What the .vsix holds is gathered here. */
const STAGE = 'dist';
/** Types, source maps and a code cache for another version of Node. */
const NOT_RUN = /\.(?:d\.[cm]?ts|map|cache)$/;

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
const project = readJson(`${PROJECT}/package.json`);

/** The npm package with its dependencies, laid out as if installed, so that it runs just as a project's copy does. */
function copyServer() {
  const libraries = Object.entries(readJson(`${PROJECT}/package-lock.json`).packages)
    .filter(([folder, { dev, devOptional }]) => folder && !dev && !devOptional)
    .map(([folder]) => folder);
  const own = project.files.filter((name) => !name.startsWith('!'));
  for (const name of ['package.json', 'LICENSE', ...own, ...libraries]) {
    const options = { recursive: true, dereference: true, filter: (file) => !NOT_RUN.test(file) };
    fs.cpSync(path.join(PROJECT, name), path.join(STAGE, 'server', name), options);
  }
}

async function bundleClient() {
  const client = await build({
    absWorkingDir: process.cwd(),
    entryPoints: ['src/extension.ts'],
    outfile: `${STAGE}/extension.cjs`,
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    metafile: true,
    logLevel: 'warning',
  });
  const licences = librariesIn(client)
    .sort()
    .map((folder) => `${path.basename(folder)}\n\n${fs.readFileSync(licenceFileIn(folder), 'utf8')}`);
  fs.writeFileSync(
    `${STAGE}/ThirdPartyNotices.txt`,
    ['extension.cjs includes these libraries.', ...licences].join('\n\n'),
  );
}

function copyManifest() {
  for (const name of ['README.md', 'language']) fs.cpSync(name, path.join(STAGE, name), { recursive: true });
  fs.cpSync(`${PROJECT}/LICENSE`, `${STAGE}/LICENSE`);
  const { dependencies, devDependencies, ...manifest } = readJson('package.json');
  // The extension has the version of the server inside it.
  fs.writeFileSync(
    `${STAGE}/package.json`,
    JSON.stringify({ ...manifest, version: project.version, files: ['**'] }, null, 2),
  );
}

installIfStale();
for (const name of fs.readdirSync('.'))
  if (name === STAGE || name.endsWith('.vsix')) fs.rmSync(name, { recursive: true });
copyServer();
copyManifest();
await bundleClient();
const { createVSIX } = await import('@vscode/vsce');
const packagePath = path.resolve(`neva-lint-${project.version}.vsix`);
await createVSIX({ cwd: path.resolve(STAGE), packagePath, dependencies: false, allowMissingRepository: true });
