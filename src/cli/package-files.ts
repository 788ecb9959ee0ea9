import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The nearest folder that holds an entry, from this one up. */
export function folderWith(name: string, start: string): string | undefined {
  if (fs.existsSync(path.join(start, name))) return start;
  const parent = path.dirname(start);
  return parent === start ? undefined : folderWith(name, parent);
}

/** Searched for, since this code runs from a bundle as well as from its source. */
export function ownFile(...names: string[]): string {
  const here = path.dirname(fileURLToPath(import.meta.url));
  return path.join(folderWith('rules-docs', here) ?? here, ...names);
}

export function packageVersion(): string {
  return (JSON.parse(fs.readFileSync(ownFile('package.json'), 'utf8')) as { version: string }).version;
}

export function rulePage(id: string): string | undefined {
  const file = ownFile('rules-docs', `${id}.md`);
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
}
