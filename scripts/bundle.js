// Bundles the command and the library. What a plain run needs is one small script with a code cache, since loading is
// most of a small run. The library and whatever the command imports lazily are ES modules.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';

const { dependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies),
  logLevel: 'warning',
};

export async function bundle() {
  const entryPoints = { index: 'src/index.ts', typesystem: 'src/typesystem/index.ts', ...(await bundleCommand()) };
  await build({
    ...COMMON,
    entryPoints,
    outdir: 'dist',
    outExtension: { '.js': '.mjs' },
    splitting: true,
    format: 'esm',
  });
  writeCodeCache();
}

/** Writes one function, which `launcher.cjs` calls. Returns the modules that it imports lazily, by output name. */
async function bundleCommand() {
  const lazyModules = {};
  const setup = (bundler) => {
    bundler.onResolve({ filter: /^\./ }, ({ kind, resolveDir, path: target }) => {
      if (kind !== 'dynamic-import') return undefined;
      const file = path.relative('.', path.join(resolveDir, target)).replace(/\.js$/, '');
      const name = file.split(path.sep).slice(1).join('-');
      lazyModules[name] = `${file}.ts`;
      return { path: `./${name}.mjs`, external: true };
    });
    // commander needs it only for subcommands that are other programs, and it takes Node a while to load.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes('commander') ? { path: 'unused', namespace: 'empty' } : undefined,
    );
    bundler.onLoad({ filter: /^/, namespace: 'empty' }, () => ({ contents: '' }));
  };
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: ['src/cli/main.ts'],
    format: 'cjs',
    write: false,
    // Profiles need the names.
    minify: !process.env.NEVA_LINT_READABLE,
    define: { 'import.meta.url': 'bundleUrl' },
    plugins: [{ name: 'command', setup }],
  });
  // A cached script cannot use `import()`, so it is handed a function for that. It is read as Latin-1, which is quick.
  const code = outputFiles[0].text
    .replace(/(?<=await )import\(/g, 'importModule(')
    .replace(/[\x80-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const licence = fs.readFileSync('node_modules/commander/LICENSE', 'latin1');
  const head = `/* This file includes commander.\n\n${licence}*/\n(function (require, bundleUrl, importModule) {\n`;
  fs.writeFileSync('dist/command.js', `${head}${code}})\n`);
  fs.writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
  fs.writeFileSync('dist/cli.js', fs.readFileSync('src/cli/launcher.cjs'), { mode: 0o755 });
  return lazyModules;
}

/** The cache holds the functions that have run, so it is written after a run on the fixtures and the good examples. */
function writeCodeCache() {
  const examples = fs.mkdtempSync(path.join(os.tmpdir(), 'neva-lint-build-'));
  for (const page of fs.readdirSync('rules-docs')) {
    const [, example] = /^## Good\s+```neva\r?\n(.*?)^```/ms.exec(fs.readFileSync(`rules-docs/${page}`, 'utf8')) ?? [];
    fs.mkdirSync(path.join(examples, page));
    fs.writeFileSync(path.join(examples, page, 'example.neva'), example ?? '');
  }
  const run = `process.argv = ['', '', '--no-config', 'fixtures', ${JSON.stringify(examples)}];
    const { writeCache } = require('./dist/cli.js');
    process.on('exit', () => (writeCache(), (process.exitCode = 0)));`;
  execFileSync(process.execPath, ['--eval', run], { stdio: 'ignore' });
  fs.rmSync(examples, { recursive: true });
}
