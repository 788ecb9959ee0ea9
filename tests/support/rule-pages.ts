import fs from 'node:fs';
import { NEWEST_RELEASE } from '../../src/releases/index.js';
import { splitFiles } from './memory.js';

const FOLDER = new URL('../../rules-docs/', import.meta.url);

/** The ids that have a page. */
export const RULE_PAGES = fs
  .readdirSync(FOLDER)
  .filter((name) => name !== 'README.md')
  .map((name) => name.replace(/\.md$/, ''))
  .sort();

export const pageOf = (id: string) => fs.readFileSync(new URL(`${id}.md`, FOLDER), 'utf8');

/** The Neva examples under one heading of a page. */
export function examplesOn(page: string, heading: string) {
  const section = page.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) ?? '';
  return [...section.matchAll(/^```neva(?: release=(\S+))?\n(.*?)^```$/gms)].map(([, release, code]) => ({
    release: release ?? NEWEST_RELEASE.name,
    files: splitFiles(code),
  }));
}
