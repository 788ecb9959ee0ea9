// What the builds of the playground and of the VS Code extension share. Each calls these from its own folder.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** Each has a lock file of its own, so that only those who build it install what it needs. */
export function installIfStale() {
  const installedAt = fs.statSync('node_modules/.package-lock.json', { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (installedAt < fs.statSync('package-lock.json').mtimeMs)
    execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
}

/** The folders of the libraries that went into some results of esbuild. */
export function librariesIn(...bundles) {
  const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  return [...new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []))];
}

/** Undefined if the library has none. */
export function licenceFileIn(folder) {
  const name = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return name && path.join(folder, name);
}
