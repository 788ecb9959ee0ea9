import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CLI } from './support/scratch.js';

const lint = (target: string) => spawnSync(process.execPath, [CLI, '--no-color', target], { encoding: 'utf8' });

test("the README shows its first command's real output", () => {
  const readme = fs.readFileSync('README.md', 'utf8');
  const [, target] = /node dist\/cli\.js (\S+)/.exec(readme)!;
  assert.fixture(lint(target).stdout, /^```text\n(.*?)^```$/ms.exec(readme)![1]);
});

test('a realistic module without faults gets no finding', () => {
  assert.match(lint('fixtures/sensors').stdout, /^Checked 2 files: no findings/);
});

test('every link between pages leads to a file, and to a heading in it', () => {
  const pages = [
    'README.md',
    'CONTRIBUTING.md',
    ...['docs', 'rules-docs'].flatMap((folder) => fs.readdirSync(folder).map((name) => `${folder}/${name}`)),
  ];
  const anchorsOf = (file: string) =>
    [...fs.readFileSync(file, 'utf8').matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) => {
      const prose = fs.readFileSync(page, 'utf8').replace(/^```.*?^```$|`[^`\n]*`/gms, '');
      return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(([link, name, anchor]) => {
        const file = name ? path.join(path.dirname(page), name) : page;
        return fs.existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)) ? [] : `${page}: ${link}`;
      });
    });
  assert.equal(broken, []);
});

test.run();
