// Bundles the command and the library. What a plain run needs is one small script with a code cache, since loading is
// most of a small run. The library and whatever the command imports lazily are ES modules.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build, transform } from 'esbuild';
import { ENTRY_POINTS } from './entry-points.js';
import { lowerIteration } from './lower-iteration.js';

const { dependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies),
  logLevel: 'warning',
};

const MINIFY = { minify: true, format: 'cjs', target: COMMON.target };

export async function bundle() {
  const entryPoints = { ...ENTRY_POINTS, ...(await bundleCommand()) };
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

/** Leaves the project's own `import()`s out of the bundle, and lists them in `entryPoints` by output name. */
const lazyImports = (entryPoints) => ({
  name: 'lazy-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, resolveDir, path: target }) => {
      if (kind !== 'dynamic-import') return undefined;
      const file = path.relative('src', path.join(resolveDir, target)).replace(/\.js$/, '');
      const name = file.replaceAll(path.sep, '-');
      entryPoints[name] = `src/${file}.ts`;
      return { path: `./${name}.mjs`, external: true };
    });
  },
});

/** Each of these saves a few milliseconds of every run. */
const quickStart = {
  name: 'quick-start',
  setup(bundler) {
    const standIn = (contents) => ({ path: contents, namespace: 'stand-in' });
    bundler.onLoad({ filter: /^/, namespace: 'stand-in' }, ({ path: contents }) => ({ contents }));
    bundler.onResolve({ filter: /^node:/ }, ({ path: name, kind, importer }) => {
      // commander needs it only for subcommands that are other programs.
      if (name === 'node:child_process' && importer.includes('commander')) return standIn('module.exports = {}');
      // esbuild would copy every property of these modules for each file that imports them.
      const isLarge = (name === 'node:fs' || name === 'node:path') && kind === 'import-statement';
      return isLarge ? standIn(`export default require('${name}')`) : undefined;
    });
    // V8 reads JSON faster than it builds an object literal.
    bundler.onLoad({ filter: /\.json$/ }, ({ path: file }) => ({
      contents: `export default JSON.parse(${JSON.stringify(fs.readFileSync(file, 'utf8'))})`,
    }));
  },
};

/** Writes one function, which `launcher.cjs` calls. Returns the modules that it imports lazily. */
async function bundleCommand() {
  const lazyModules = {};
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: ['src/cli/main.ts'],
    format: 'cjs',
    write: false,
    define: { 'import.meta.url': 'bundleUrl' },
    plugins: [lazyImports(lazyModules), quickStart],
  });
  const lowered = lowerIteration(outputFiles[0].text);
  // Profiles need the names.
  const script = process.env.NEVA_LINT_READABLE ? lowered : (await transform(lowered, MINIFY)).code;
  // A cached script cannot use `import()`, so it is handed a function for that. It is read as Latin-1, which is quick.
  const code = script
    .replace(/(?<=await )import\(/g, 'importModule(')
    .replace(/[\x80-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const licence = fs.readFileSync('node_modules/commander/LICENSE', 'latin1');
  const head = `/* This file includes commander.\n\n${licence}*/\n(function (require, bundleUrl, importModule) {\n`;
  fs.writeFileSync('dist/command.js', `${head}${code}})\n`);
  fs.writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
  fs.writeFileSync('dist/cli.js', fs.readFileSync('src/cli/launcher.cjs'), { mode: 0o755 });
  return lazyModules;
}

/**
 * The cache holds the functions that have run, so it is written after a typical run: a working program, and the most common
 * mistake. More would slow every start down. V8 rejects a cache that was written under other flags than it started
 * with, so this run may set none.
 */
function writeCodeCache() {
  const run = `process.argv = ['', '', '--no-config', 'fixtures/sensors', 'scripts/warm-up'];
    require('node:v8').setFlagsFromString = () => {};
    const { script, cacheFile } = require('./dist/cli.js');
    process.on('exit', () => {
      require('node:fs').writeFileSync(cacheFile, script.createCachedData());
      process.exitCode = 0;
    });`;
  execFileSync(process.execPath, ['--eval', run], { stdio: 'ignore' });
}
