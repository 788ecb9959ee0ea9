// Compiles the tests and the source that they import into one module. Node loads that several times faster than it loads
// hundreds of files through a TypeScript loader, and needs no loader hooks, which differ between its versions.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const STRICT_UVU = new URL('strict-uvu.js', import.meta.url).href;

const asIfUnbundled = {
  name: 'as-if-unbundled',
  setup(bundler) {
    // Files find their neighbours by `import.meta.url`, which would otherwise be the bundle's.
    bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
      const url = JSON.stringify(pathToFileURL(file).href);
      return { loader: 'ts', contents: fs.readFileSync(file, 'utf8').replaceAll('import.meta.url', () => url) };
    });
  },
};

const strictUvu = {
  name: 'strict-uvu',
  setup: (bundler) => bundler.onResolve({ filter: /^uvu$/ }, () => ({ path: STRICT_UVU, external: true })),
};

/** A new folder from which the project's packages can be imported. It is removed when the process ends. */
function temporaryFolder() {
  const cache = fileURLToPath(new URL('../../node_modules/.cache', import.meta.url));
  fs.mkdirSync(cache, { recursive: true });
  const folder = fs.mkdtempSync(path.join(cache, 'tests-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  // Node runs no `exit` handler when Ctrl-C ends it.
  process.on('SIGINT', () => process.exit(130));
  return folder;
}

/** Returns the path of a module whose default export maps each test file to a function that loads it. */
export async function compile(files) {
  const loaders = files.map((file) => `${JSON.stringify(file)}: () => import(${JSON.stringify(`./${file}`)})`);
  const outfile = path.join(temporaryFolder(), 'tests.mjs');
  await build({
    stdin: { contents: `export default { ${loaders.join(', ')} };`, resolveDir: process.cwd() },
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    sourcemap: true,
    sourcesContent: false,
    logLevel: 'error',
    plugins: [asIfUnbundled, strictUvu],
  });
  return outfile;
}
